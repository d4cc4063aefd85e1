package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSearch.CostedPlan;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.solvers.allocation.bound.DualAscent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves a small plan, or finds a better one, by column generation (Krau, 1997). A column is a set
 * of points with its best site. Where the covering programme's solution is fractional, the search
 * branches on whether two points share a site. Payments start in a box round those of the dual
 * ascent, which is widened whenever it binds (du Merle and others, 1999).
 */
public final class BranchAndPrice {
  /** The simplex method takes the cube of the number of points, or worse. */
  private static final int MOST_POINTS = 300;

  /** At effort 1 the search ends after work of about so many nanoseconds. */
  private static final double MOST_NANOS = 2e9;

  /** The box's first half width, as a share of each payment, and the factor by which it grows. */
  private static final double FIRST_BOX = 0.01;

  private static final double WIDENING = 3;

  /** A column's use within this of a whole number is that number, but for the perturbation. */
  private static final double NEARLY_WHOLE = 1e-4;

  /** The share of the proof's tolerance that pricing may use up. */
  static final double PRICING_SHARE = 0.2;

  /** The sums that make a bound may err by this share of the payments. */
  static final double ROUNDING = 1e-14;

  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      Branch branch, double bound, double[] payments, List<CoveringColumn> columns) {}

  private final AllocationSearch search;
  private final Demand demand;
  private final WorkLimit work;
  private final SolvedColumns solved;
  private final SiteTable table;
  private final double tolerance;
  private CostedPlan plan;

  /** Starts from the best plan so far. */
  public BranchAndPrice(AllocationSearch search, CostedPlan plan, double effort) {
    this.search = search;
    this.plan = plan;
    demand = search.plane().points();
    work = new WorkLimit(search, effort * MOST_NANOS);
    solved = new SolvedColumns(search, work, plan.cost());
    table = new SiteTable(search.plane(), solved, work);
    tolerance =
        PRICING_SHARE * Math.min(search.tolerance(), NEARLY_WHOLE) * plan.cost() / search.count();
  }

  /** Returns whether a problem is small enough, and its distances well enough known. */
  public static boolean applies(SearchPlane plane) {
    return plane.hasTightTangents() && plane.points().size() <= MOST_POINTS;
  }

  /** Returns the best plan, which may have been improved. */
  public CostedPlan plan() {
    return plan;
  }

  /** Returns a cost that no plan can beat. It is the best bound so far if the budget ends first. */
  public double run(DualAscent.Prices start) {
    start.sites().forEach(site -> table.add(site.place()));
    plan.sites().forEach(table::add);
    double[] payments =
        IntStream.range(0, demand.size())
            .mapToDouble(i -> demand.weight(i) * start.prices()[i])
            .toArray();
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    open.add(
        new Node(Branch.root(demand.size()), start.bound(search.count()), payments, List.of()));
    double closed = Double.POSITIVE_INFINITY;
    try {
      while (!open.isEmpty() && open.element().bound() < goal()) {
        List<Node> children = new ArrayList<>();
        double bound = solve(open.element(), children);
        open.remove();
        open.addAll(children);
        closed = children.isEmpty() ? Math.min(closed, bound) : closed;
      }
    } catch (SearchStoppedException spent) {
      return Math.min(closed, open.element().bound());
    }
    return open.isEmpty() ? closed : Math.min(closed, open.element().bound());
  }

  /** A little of the tolerance is kept back, so that rounding cannot reopen a closed gap. */
  private double goal() {
    return plan.cost() * (1 - 0.9 * search.tolerance());
  }

  /** Returns a node's bound, and adds its children unless it is closed or cannot be split. */
  private double solve(Node node, List<Node> children) {
    Branch branch = node.branch();
    CoveringProgramme programme =
        new CoveringProgramme(demand.size(), search.count(), tolerance / 4, work);
    node.columns().stream().filter(column -> branch.allows(column.set)).forEach(programme::add);
    double bound = node.bound();
    double box = FIRST_BOX;
    setLimits(programme, node, box);
    while (true) {
      programme.solve();
      if (table.offerTo(programme, branch) || solveUsedColumns(programme)) {
        continue;
      }
      double[] payments = programme.payments();
      double revenue = Arrays.stream(payments).sum() * (1 - ROUNDING);
      // No gain below this stands in the way of closing the node.
      double harmless = (revenue - goal()) / search.count() - 2 * tolerance;
      if (harmless < programme.greatestGain() && boxBinds(programme, branch)) {
        box *= WIDENING;
        setLimits(programme, node, box);
        continue;
      }
      ExactPricing pricing = new ExactPricing(search, solved, work, branch, payments, tolerance);
      bound =
          Math.max(
              bound,
              revenue - search.count() * pricing.run(Math.max(harmless, programme.greatestGain())));
      if (bound >= goal()) {
        return bound;
      }
      if (pricing.better().stream().filter(programme::offer).toList().isEmpty()) {
        break;
      }
    }
    List<Branch> branches = split(programme, branch);
    if (branches.isEmpty()) {
      submitUsedColumns(programme);
    }
    for (Branch child : branches) {
      children.add(new Node(child, bound, programme.payments(), programme.columns()));
    }
    return bound;
  }

  private boolean solveUsedColumns(CoveringProgramme programme) {
    List<CoveringColumn> unsolved =
        programme.used(-1).keySet().stream().filter(column -> !column.isSolved).toList();
    unsolved.forEach(solved::solve);
    return !unsolved.isEmpty();
  }

  /** No point pays more than an existing site would charge it, or than the whole plan costs. */
  private double cap(int point, Branch branch) {
    double existing = demand.weight(point) * search.distanceToExisting(point);
    return branch.needsNewSite(point) || Double.isInfinite(existing) ? 2 * plan.cost() : existing;
  }

  private void setLimits(CoveringProgramme programme, Node node, double box) {
    double mean = Arrays.stream(node.payments()).average().orElseThrow();
    for (int i = 0; i < demand.size(); i++) {
      double cap = cap(i, node.branch());
      double centre = Math.min(cap, node.payments()[i]);
      double width = box * Math.max(centre, mean / 4);
      programme.lowerLimits[i] = Math.max(0, centre - width);
      programme.upperLimits[i] = Math.min(cap, centre + width);
    }
  }

  private boolean boxBinds(CoveringProgramme programme, Branch branch) {
    double[] uncovered = programme.uncovered();
    return IntStream.range(0, uncovered.length)
        .anyMatch(
            i ->
                (uncovered[i] > NEARLY_WHOLE && programme.upperLimits[i] < cap(i, branch))
                    || (uncovered[i] < -NEARLY_WHOLE && programme.lowerLimits[i] > 0));
  }

  /**
   * Splits on what is nearest to a half: a point's use of an existing site, or else a pair's of
   * one.
   */
  private List<Branch> split(CoveringProgramme programme, Branch branch) {
    double[] uncovered = programme.uncovered();
    int point =
        IntStream.range(0, uncovered.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> branch.needsNewSite(i) ? 0 : doubt(uncovered[i])))
            .orElseThrow();
    if (!search.existing().isEmpty()
        && !branch.needsNewSite(point)
        && doubt(uncovered[point]) > NEARLY_WHOLE) {
      return branch.splitOnExisting(point);
    }
    double[][] together = new double[uncovered.length][uncovered.length];
    programme
        .used(NEARLY_WHOLE)
        .forEach(
            (column, use) -> {
              for (int first : column.points) {
                Arrays.stream(column.points).forEach(second -> together[first][second] += use);
              }
            });
    double most = 0;
    int[] pair = {};
    for (int first = 0; first < together.length; first++) {
      for (int second = 0; second < first; second++) {
        // Of equally doubtful pairs, the heavier changes the cost more.
        double score =
            doubt(together[first][second]) * Math.min(demand.weight(first), demand.weight(second));
        if (score > most && doubt(together[first][second]) > NEARLY_WHOLE) {
          most = score;
          pair = new int[] {first, second};
        }
      }
    }
    return pair.length == 0 ? List.of() : branch.splitOnPair(pair[0], pair[1]);
  }

  private static double doubt(double use) {
    return Math.min(use, 1 - use);
  }

  private void submitUsedColumns(CoveringProgramme programme) {
    Stream<Point> used =
        programme.used(NEARLY_WHOLE).entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
            .map(entry -> entry.getKey().site);
    plan = search.submit(Stream.concat(used, plan.sites().stream()).limit(search.count()).toList());
  }
}
