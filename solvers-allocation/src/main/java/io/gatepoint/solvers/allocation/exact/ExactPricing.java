package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Demand;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.solvers.allocation.bound.CornerDistances;
import io.gatepoint.solvers.allocation.bound.SiteSquare;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Branch and bound over the plane for the column that gains most at given payments.
 *
 * <p>Tangents alone would take for ever along a flat optimum. So once a square is small enough that
 * only a few sets of points can be best in it, each of those sets is solved, and the square is
 * done.
 */
final class ExactPricing {
  /** A square is settled by its sets if so few groups are in doubt, and its bound is this close. */
  private static final int FEW_IN_DOUBT = 2;

  private static final double CLOSE = 1e-2;

  /** Where many points are on the edge of a site's reach, more sets are tried, but later. */
  private static final int MOST_IN_DOUBT = 7;

  private static final double VERY_CLOSE = 1e-7;

  private static final double NANOS_PER_SQUARE = 300;
  private static final double NANOS_PER_POINT = 25;
  private static final double NANOS_PER_SET = 300;

  /**
   * A square with the groups that may gain in it, and what each gains at its centre and at least.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      SiteSquare square,
      int[] groups,
      double bound,
      double gain,
      double[] margins,
      double[] leastMargins) {}

  private final AllocationSearch search;
  private final Demand demand;
  private final SolvedColumns solved;
  private final WorkLimit work;
  private final CornerDistances corners;
  private final Branch branch;
  private final double[] payments;
  private final double tolerance;

  /** Slack is a share of a square's bound, or of this where there is next to nothing to gain. */
  private final double leastScale;

  private final List<CoveringColumn> better = new ArrayList<>();
  private double level;
  private double ceiling;

  /** Takes what each point pays, and the error that may be left in the greatest gain. */
  ExactPricing(
      AllocationSearch search,
      SolvedColumns solved,
      WorkLimit work,
      Branch branch,
      double[] payments,
      double tolerance) {
    this.search = search;
    this.demand = search.plane().points();
    this.solved = solved;
    this.work = work;
    this.branch = branch;
    this.payments = payments;
    this.tolerance = tolerance;
    leastScale = Arrays.stream(payments).average().orElseThrow();
    corners = new CornerDistances(search.plane());
  }

  /** Looks for columns that gain more than this, and returns a gain that no column exceeds. */
  double run(double toBeat) {
    // The empty set gains 0, and is no column.
    level = Math.max(0, toBeat);
    double reach =
        IntStream.range(0, demand.size())
            .mapToDouble(i -> payments[i] / demand.weight(i))
            .max()
            .orElseThrow();
    int[] all = IntStream.range(0, branch.groups.length).toArray();
    SiteSquare.covering(search.plane(), reach).forEach(square -> visit(bound(square, all)));
    return ceiling;
  }

  /** Returns the columns that beat that gain, each better than the last. */
  List<CoveringColumn> better() {
    return better;
  }

  private void visit(Node node) {
    if (node.gain() > level + tolerance && node.bound() - node.gain() < node.gain() - level) {
      BitSet served = new BitSet();
      branch.bestGain(node.groups(), node.margins(), served);
      offer(served, node);
    }
    if (node.bound() <= level + tolerance || !node.square().isDivisible()) {
      ceiling = Math.max(ceiling, node.bound());
      return;
    }
    if (settlesBySets(node)) {
      return;
    }
    List<Node> quarters = new ArrayList<>(4);
    for (SiteSquare quarter : node.square().allowedQuarters(search)) {
      quarters.add(bound(quarter, node.groups()));
    }
    quarters.sort(Comparator.comparingDouble(quarter -> -quarter.gain()));
    quarters.forEach(this::visit);
  }

  private boolean settlesBySets(Node node) {
    double slack = (node.bound() - node.gain()) / Math.max(node.bound(), leastScale);
    int most = slack <= VERY_CLOSE ? MOST_IN_DOUBT : slack <= CLOSE ? FEW_IN_DOUBT : -1;
    BitSet sure = new BitSet();
    List<Integer> doubtful = new ArrayList<>();
    for (int k = 0; k < node.groups().length && doubtful.size() <= most; k++) {
      if (node.leastMargins()[k] > 0 && !branch.hasRivals(node.groups()[k])) {
        branch.mark(node.groups()[k], sure);
      } else {
        doubtful.add(node.groups()[k]);
      }
    }
    if (doubtful.size() > most) {
      return false;
    }
    work.spend(NANOS_PER_SET * (1 << doubtful.size()));
    for (int choice = 0; choice < 1 << doubtful.size(); choice++) {
      BitSet set = (BitSet) sure.clone();
      for (int k = 0; k < doubtful.size(); k++) {
        branch.mark(doubtful.get(k), (choice >> k & 1) == 1 ? set : null);
      }
      if (!set.isEmpty() && branch.allows(set)) {
        offer(set, node);
      }
    }
    return true;
  }

  private void offer(BitSet set, Node near) {
    CoveringColumn column = solved.solve(set, near.square().centre());
    double gain = column.gain(payments);
    ceiling = Math.max(ceiling, gain);
    if (gain > level + tolerance) {
      level = gain;
      better.add(column);
    }
  }

  private Node bound(SiteSquare square, int[] groups) {
    int[] points = pointsOf(groups);
    work.spend(NANOS_PER_SQUARE + NANOS_PER_POINT * points.length);
    double[][] at = corners.of(square, points);
    // Rows: the four corners, the centre, and the least anywhere in the square.
    double[][] margins = new double[at.length + 1][groups.length];
    int[] kept = new int[groups.length];
    int count = 0;
    int next = 0;
    for (int group : groups) {
      for (double[] row : margins) {
        row[count] = 0;
      }
      for (int point : branch.groups[group]) {
        for (int row = 0; row < at.length; row++) {
          margins[row][count] += payments[point] - demand.weight(point) * at[row][next];
        }
        margins[at.length][count] +=
            payments[point]
                - demand.weight(point)
                    * corners.ceiling(at[CornerDistances.CENTRE][next++], square);
      }
      kept[count] = group;
      count +=
          margins[0][count] > 0
                  || margins[1][count] > 0
                  || margins[2][count] > 0
                  || margins[3][count] > 0
              ? 1
              : 0;
    }
    int[] live = Arrays.copyOf(kept, count);
    double bound = 0;
    for (int corner = 0; corner < CornerDistances.CENTRE; corner++) {
      bound = Math.max(bound, branch.bestGain(live, margins[corner], null));
    }
    double[] atCentre = margins[CornerDistances.CENTRE];
    return new Node(
        square, live, bound, branch.bestGain(live, atCentre, null), atCentre, margins[at.length]);
  }

  private int[] pointsOf(int[] groups) {
    int size = 0;
    for (int group : groups) {
      size += branch.groups[group].length;
    }
    int[] points = new int[size];
    int next = 0;
    for (int group : groups) {
      for (int point : branch.groups[group]) {
        points[next++] = point;
      }
    }
    return points;
  }
}
