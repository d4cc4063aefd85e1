package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.SmoothNorm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the cell with the lowest bound until it is ruled out, or settled: so small that its bound
 * is as good as the relaxation allows. {@link #bound} is valid at any moment.
 *
 * <p>With obstacles alone the relaxation is exact, and the search goes on to a proof. Each cell is
 * then also trimmed to the part that may beat the incumbent. Where the cost is convex that is the
 * method of cutting planes, which needs few steps even along a whole segment of best sites.
 */
final class BranchAndBound {
  /** A cell is settled when splitting it could close no more than this share of the gap. */
  private static final double SETTLED = 0.15;

  /** A cell that is trimmed to less than this share of its area is bounded again, not split. */
  private static final double SHRUNK = 0.7;

  /** A cell with what is known of it. */
  record Branch(Cell cell, double bound, double atCentre, BitSet hidden, boolean hasShrunk) {}

  private final Relaxation relaxation;
  private final ZoneMap sites;
  private final Incumbent incumbent;
  private final double tolerance;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private final List<Point> kinks;

  /** The lowest bound of the cells that are ruled out. */
  private double ruledOut = Double.POSITIVE_INFINITY;

  private long work;

  /** Takes the map of the sites, whose media are the relaxation's, and a polygon to search. */
  BranchAndBound(
      Relaxation relaxation,
      ZoneMap sites,
      ConvexPolygon domain,
      Incumbent incumbent,
      double tolerance) {
    this.relaxation = relaxation;
    this.sites = sites;
    this.incumbent = incumbent;
    this.tolerance = tolerance;
    ZoneMap map = relaxation.map();
    kinks = relaxation.isExact() ? SmoothNorm.of(map.media().get(0).norm()).kinks() : List.of();
    for (Medium medium : sites.media()) {
      Cell cell = Cell.of(domain, medium, sites.edges(), sites.tolerance());
      if (cell.isInhabited(sites)) {
        open.add(new Branch(cell, 0, Double.POSITIVE_INFINITY, new BitSet(), false));
      }
    }
  }

  /** Returns a cost that no site in the domain can beat. */
  double bound() {
    return Math.min(
        incumbent.cost(), open.isEmpty() ? ruledOut : Math.min(ruledOut, open.element().bound()));
  }

  /** Returns the cells that may hold a better site than the incumbent. */
  List<Branch> remaining() {
    return open.stream().filter(branch -> branch.bound() < target()).toList();
  }

  /** Runs until the bound can rise no more or the work is used up. The checkpoint may throw. */
  void run(long mostWork, Runnable checkpoint) {
    while (!open.isEmpty() && work < mostWork && open.element().bound() < target()) {
      checkpoint.run();
      Branch branch = open.element();
      List<Branch> parts = new ArrayList<>();
      if (relaxation.isExact()) {
        tryCentre(branch);
      } else if (isSettled(branch)) {
        return;
      }
      if (relaxation.isExact() && isLostInRounding(branch)) {
        ruledOut = Math.min(ruledOut, branch.bound());
      } else if (branch.hasShrunk()) {
        addPart(branch, branch.cell().polygon(), parts);
      } else {
        split(branch).forEach(part -> addPart(branch, part, parts));
      }
      open.remove();
      open.addAll(parts);
    }
  }

  private double target() {
    return incumbent.cost() * (1 - tolerance / 2);
  }

  /** Lets the incumbent descend from a cell's centre, if that is a better site. */
  private void tryCentre(Branch branch) {
    // This is above the target, so that no cell can close in on a site that just misses the target.
    double better = incumbent.cost() * (1 - tolerance / 4);
    if (branch.atCentre() < better && isCentreBelow(better, branch)) {
      incumbent.explore(branch.cell().polygon(), branch.cell().patch().centre().point());
    }
  }

  /** The centre alone also loses the routes that reach only other parts of the cell. */
  private boolean isCentreBelow(double level, Branch branch) {
    Cell cell = branch.cell();
    return sites.mediaAt(cell.patch().centre()).contains(cell.medium())
        && measure(cell.centre(), branch.hidden()).bound() <= level;
  }

  private boolean isSettled(Branch branch) {
    double enough = branch.bound() + SETTLED * (incumbent.cost() - bound());
    return branch.cell().size() <= branch.cell().rounding() / 4
        || (branch.atCentre() <= enough && isCentreBelow(enough, branch));
  }

  /** Whether a cell is too thin to cut lengthwise, and rounding alone could explain its gap. */
  private boolean isLostInRounding(Branch branch) {
    Cell cell = branch.cell();
    double ulp = Math.ulp(cell.magnitude());
    double noise = ulp * cell.medium().steepness() * relaxation.demand().totalWeight();
    return cell.size() <= ulp
        || (cell.polygon().area() <= ulp * cell.size()
            && incumbent.cost() - branch.bound() <= noise);
  }

  private void addPart(Branch parent, ConvexPolygon part, List<Branch> parts) {
    Cell cell = cellIn(parent.cell(), part);
    if (cell == null) {
      return;
    }
    PatchBound measured = measure(cell, parent.hidden());
    double bound = Math.max(parent.bound(), measured.bound());
    if (bound >= target()) {
      ruledOut = Math.min(ruledOut, bound);
      return;
    }
    boolean hasShrunk = false;
    if (relaxation.isExact()) {
      ConvexPolygon rest = measured.below(target());
      hasShrunk = rest.area() < SHRUNK * part.area();
      ruledOut = Math.min(ruledOut, target());
      cell = cellIn(cell, rest);
    }
    if (cell != null) {
      parts.add(new Branch(cell, bound, measured.atCentre(), measured.hidden(), hasShrunk));
    }
  }

  /** Returns a part of a cell, or null if it holds no site. */
  private @Nullable Cell cellIn(Cell whole, ConvexPolygon part) {
    if (part.size() < 3) {
      return null;
    }
    Cell cell = Cell.of(part, whole.medium(), whole.borders(), sites.tolerance());
    work += whole.borders().size();
    return whole.borders().isEmpty() || cell.isInhabited(sites) ? cell : null;
  }

  private PatchBound measure(Cell cell, BitSet hidden) {
    PatchBound measured = new PatchBound(relaxation, cell, hidden);
    work += measured.work();
    return measured;
  }

  /**
   * A slope's loss depends only on the direction from the leg's start. So if the slopes keep a cell
   * open, it is cut along a line through the start that loses most: at a kink of the norm if one
   * crosses the cell, and else through the centre. Halving would never end along a flat optimum.
   */
  private List<ConvexPolygon> split(Branch branch) {
    Cell cell = branch.cell();
    if (!relaxation.isExact() || !cell.borders().isEmpty()) {
      return cell.split();
    }
    PatchBound measured = measure(cell, branch.hidden());
    double gap = target() - measured.bound();
    if (gap <= 0) {
      return List.of(cell.polygon());
    }
    work += measured.work();
    return measured
        .mostUnderpriced(gap / 2)
        .flatMap(it -> cutFrom(it, cell))
        .orElseGet(cell::split);
  }

  private Optional<List<ConvexPolygon>> cutFrom(Waypoint start, Cell cell) {
    Waypoint centre = cell.patch().centre();
    Point throughCentre = new Point(start.y() - centre.y(), centre.x() - start.x());
    return Stream.concat(
            kinks.stream().sorted(Comparator.comparingDouble(kink -> -cell.depth(start, kink))),
            Stream.of(throughCentre))
        .filter(normal -> cell.depth(start, normal) > cell.rounding())
        .findFirst()
        .map(normal -> cell.split(start, normal));
  }
}
