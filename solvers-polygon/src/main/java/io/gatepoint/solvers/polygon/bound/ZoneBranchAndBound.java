package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.ConvexPolygons;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.Terrain;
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
 * Best-first branch and bound over cells of sites. {@link #bound} is valid at any moment.
 *
 * <p>With several norms the relaxation leaves a gap that no splitting can close. The search ends
 * when the cell with the lowest bound is settled: so small that its bound is nearly the
 * relaxation's value at its centre.
 *
 * <p>With obstacles alone the relaxation is exact, and the search goes on to a proof. Each cell is
 * then also trimmed to the part that may beat the incumbent. Where the cost is convex that is the
 * method of cutting planes, which needs few steps even along a whole segment of best sites.
 */
final class ZoneBranchAndBound {
  /** A cell is settled when splitting it could close no more than this share of the gap. */
  private static final double SETTLED = 0.2;

  /** A cell that is trimmed to less than this share of its area is bounded again, not split. */
  private static final double SHRUNK = 0.7;

  /** So many of the lowest cells are split at once, on all threads, unless a proof is sought. */
  private static final int CELLS_AT_ONCE = 4;

  private static final double NANOS_PER_ORIGIN = 1000;

  /**
   * A cell that is not ruled out yet.
   *
   * @param cell the cell
   * @param bound a cost that no site in it can beat
   * @param atCentre the relaxed cost at its centre
   * @param hidden the leg ends and demand points that are known not to see it
   * @param isStale whether it should be bounded again, not split: it has shrunk, or the relaxation
   *     is new
   */
  record BoundedCell(
      ZoneCell cell, double bound, double atCentre, BitSet hidden, boolean isStale) {}

  /** What became of a part of a cell: what is left of it, and a bound on the rest. */
  private record Outcome(@Nullable BoundedCell left, double ruledOut, long work) {}

  private record Part(BoundedCell parent, ConvexPolygon polygon) {}

  private Relaxation relaxation;
  private final boolean isExact;
  private final double totalWeight;
  private final ZoneMap sites;
  private final PrimalHeuristic incumbent;
  private final double tolerance;
  private final PriorityQueue<BoundedCell> open =
      new PriorityQueue<>(Comparator.comparingDouble(BoundedCell::bound));
  private final List<Point> kinks;

  /** The lowest bound of the cells that are ruled out. */
  private double ruledOut = Double.POSITIVE_INFINITY;

  private long work;

  /** Takes the map of the sites, whose terrains are the relaxation's, and a polygon to search. */
  ZoneBranchAndBound(
      Relaxation relaxation,
      ZoneMap sites,
      ConvexPolygon domain,
      PrimalHeuristic incumbent,
      double tolerance) {
    this.relaxation = relaxation;
    this.isExact = relaxation.graph().isExact();
    this.totalWeight = relaxation.totalWeight();
    this.sites = sites;
    this.incumbent = incumbent;
    this.tolerance = tolerance;
    kinks =
        isExact
            ? SmoothNorm.of(relaxation.graph().map().terrains().get(0).norm()).kinks()
            : List.of();
    for (Terrain terrain : sites.terrains()) {
      ZoneCell.first(domain, terrain, sites)
          .ifPresent(
              cell ->
                  open.add(new BoundedCell(cell, 0, Double.POSITIVE_INFINITY, new BitSet(), true)));
    }
  }

  Relaxation relaxation() {
    return relaxation;
  }

  /** Goes on with a tighter relaxation of the same map. The cells keep their bounds. */
  void tighten(Relaxation tighter) {
    relaxation = tighter;
    List<BoundedCell> cells = List.copyOf(open);
    open.clear();
    cells.forEach(
        it -> open.add(new BoundedCell(it.cell(), it.bound(), it.atCentre(), new BitSet(), true)));
  }

  /** Returns a cost that no site in the domain can beat. */
  double bound() {
    return Math.min(
        incumbent.cost(), open.isEmpty() ? ruledOut : Math.min(ruledOut, open.element().bound()));
  }

  /** Returns the centre of the cell with the lowest bound. */
  Optional<Point> lowest() {
    return Optional.ofNullable(open.peek()).map(it -> it.cell().hull().centre().point());
  }

  /** Returns the cells that may hold a better site than the incumbent. */
  List<BoundedCell> remaining() {
    return open.stream().filter(bounded -> bounded.bound() < target()).toList();
  }

  /** Runs until the bound can rise no more, or so much more work is done. */
  void run(double moreWork, Loops loops) {
    double mostWork = work + moreWork;
    while (!open.isEmpty() && work < mostWork && open.element().bound() < target()) {
      BoundedCell lowest = open.element();
      if (isExact) {
        tryCentre(lowest);
      } else if (!lowest.isStale() && isSettled(lowest)) {
        return;
      }
      List<BoundedCell> taken = new ArrayList<>();
      do {
        taken.add(open.remove());
      } while (!isExact
          && taken.size() < CELLS_AT_ONCE
          && !open.isEmpty()
          && open.element().bound() < enough(lowest));
      // Until their parts are back, the cells count as ruled out at their own bound.
      double before = ruledOut;
      ruledOut = Math.min(ruledOut, lowest.bound());
      if (!isExact || !isLostInRounding(lowest)) {
        List<Outcome> outcomes = bound(taken, loops);
        ruledOut = before;
        outcomes.forEach(this::accept);
      }
    }
  }

  private List<Outcome> bound(List<BoundedCell> cells, Loops loops) {
    List<Part> parts = new ArrayList<>();
    for (BoundedCell bounded : cells) {
      (bounded.isStale() ? List.of(bounded.cell().polygon()) : split(bounded))
          .forEach(part -> parts.add(new Part(bounded, part)));
    }
    double target = target();
    return loops.map(
        parts.size(),
        NANOS_PER_ORIGIN * relaxation.reaches().size(),
        i -> bound(parts.get(i), target));
  }

  private void accept(Outcome outcome) {
    work += outcome.work();
    ruledOut = Math.min(ruledOut, outcome.ruledOut());
    if (outcome.left() != null) {
      open.add(outcome.left());
    }
  }

  private double target() {
    return incumbent.cost() * (1 - tolerance / 2);
  }

  /** Lets the incumbent descend from a cell's centre, if that is a better site. */
  private void tryCentre(BoundedCell bounded) {
    // A smaller gain counts here than in target(). Otherwise cells would be split for ever round a
    // site that is too cheap to rule out, and not cheap enough to become the incumbent.
    double better = incumbent.cost() * (1 - tolerance / 4);
    if (bounded.atCentre() < better && isCentreBelow(better, bounded)) {
      incumbent.explore(bounded.cell().polygon(), bounded.cell().hull().centre().point());
    }
  }

  /**
   * Bounds the centre as a cell of its own, which drops the routes that reach only other parts of
   * the cell.
   */
  private boolean isCentreBelow(double level, BoundedCell bounded) {
    ZoneCell cell = bounded.cell();
    return sites.terrainsAt(cell.hull().centre()).contains(cell.terrain())
        && boundOf(cell.centre(), bounded.hidden()).bound() <= level;
  }

  private double enough(BoundedCell lowest) {
    return lowest.bound() + SETTLED * (incumbent.cost() - lowest.bound());
  }

  private boolean isSettled(BoundedCell bounded) {
    double enough = enough(bounded);
    return bounded.cell().size() <= bounded.cell().rounding() / 4
        || (bounded.atCentre() <= enough && isCentreBelow(enough, bounded));
  }

  /** Whether a cell is too thin to cut lengthwise, and rounding alone could explain its gap. */
  private boolean isLostInRounding(BoundedCell bounded) {
    ZoneCell cell = bounded.cell();
    double ulp = Math.ulp(cell.magnitude());
    double roundingError = ulp * cell.terrain().maxUnitCost() * totalWeight;
    return cell.size() <= ulp
        || (cell.polygon().area() <= ulp * cell.size()
            && incumbent.cost() - bounded.bound() <= roundingError);
  }

  private Outcome bound(Part part, double target) {
    BoundedCell parent = part.parent();
    long spent = parent.cell().borders().size();
    ZoneCell cell = cellIn(parent.cell(), part.polygon());
    if (cell == null) {
      return new Outcome(null, Double.POSITIVE_INFINITY, spent);
    }
    ZoneCellBound cellBound = new ZoneCellBound(relaxation, cell, parent.hidden());
    spent += cellBound.work();
    double bound = Math.max(parent.bound(), cellBound.bound());
    if (bound >= target) {
      return new Outcome(null, bound, spent);
    }
    boolean hasShrunk = false;
    if (isExact) {
      ConvexPolygon rest = cellBound.below(target);
      hasShrunk = rest.area() < SHRUNK * part.polygon().area();
      cell = cellIn(cell, rest);
    }
    return new Outcome(
        cell == null
            ? null
            : new BoundedCell(cell, bound, cellBound.atCentre(), cellBound.hidden(), hasShrunk),
        isExact ? target : Double.POSITIVE_INFINITY,
        spent);
  }

  /** Returns a part of a cell, or null if it holds no site. */
  private @Nullable ZoneCell cellIn(ZoneCell whole, ConvexPolygon part) {
    if (part.size() < 3) {
      return null;
    }
    ZoneCell cell = ZoneCell.of(part, whole.terrain(), whole.borders(), sites.tolerance());

    return whole.borders().isEmpty() || cell.hasSites(sites) ? cell : null;
  }

  private ZoneCellBound boundOf(ZoneCell cell, BitSet hidden) {
    ZoneCellBound cellBound = new ZoneCellBound(relaxation, cell, hidden);
    work += cellBound.work();
    return cellBound;
  }

  /**
   * Splits a cell. The bound replaces each last leg's cost by a tangent plane, whose error depends
   * only on the direction from the leg's start. If those errors are what keeps the cell open, it is
   * cut along a line through the start with the largest error: along a kink of the norm if one
   * crosses the cell, and otherwise through the centre. Plain halving would never end where a whole
   * segment of sites is best.
   */
  private List<ConvexPolygon> split(BoundedCell bounded) {
    ZoneCell cell = bounded.cell();
    if (!isExact || !cell.borders().isEmpty()) {
      return cell.split();
    }
    ZoneCellBound cellBound = boundOf(cell, bounded.hidden());
    double gap = target() - cellBound.bound();
    if (gap <= 0) {
      return List.of(cell.polygon());
    }
    work += cellBound.work();
    return cellBound
        .mostUnderestimated(gap / 2)
        .flatMap(it -> cutFrom(it, cell))
        .orElseGet(cell::split);
  }

  private Optional<List<ConvexPolygon>> cutFrom(Waypoint start, ZoneCell cell) {
    Waypoint centre = cell.hull().centre();
    Point throughCentre = new Point(start.y() - centre.y(), centre.x() - start.x());
    return Stream.concat(
            kinks.stream().sorted(Comparator.comparingDouble(kink -> -cell.depth(start, kink))),
            Stream.of(throughCentre))
        .filter(normal -> cell.depth(start, normal) > cell.rounding())
        .findFirst()
        .map(normal -> ConvexPolygons.cut(cell.polygon(), start.point(), normal));
  }
}
