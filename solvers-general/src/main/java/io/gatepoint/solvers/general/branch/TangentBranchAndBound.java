package io.gatepoint.solvers.general.branch;

import static io.gatepoint.solvers.general.branch.ConvexPolygons.l1Length;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.api.spi.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Branch and bound over convex cells, with proof, for one norm or a line under any routing.
 *
 * <p>A cell is bounded by the tangents at its centroid. Pruning cuts off every part of it that
 * cannot beat the incumbent, and what is left is split only if pruning removed little. So on a
 * convex cost this is the cutting-plane method, and a whole segment of optima does no harm.
 *
 * <p>Polygons are relative to an origin near the demand, so that they keep their digits.
 */
public final class TangentBranchAndBound {
  /** The share of the tolerance that the search aims for; the rest absorbs rounding. */
  private static final double GAP_SHARE = 0.5;

  /** The share that it settles for in a cell as small as the spacing of doubles. */
  private static final double LAST_GAP_SHARE = 0.99;

  /** Up to this size a tighter gap costs microseconds, and gives the site more good digits. */
  private static final int FEW_POINTS = 200;

  private static final double GAP_TIGHTENING = 1000;

  /** The smallest relative gap that stands clear of the rounding in a sum of distances. */
  private static final double FINEST_GAP = 1e-12;

  /** A cell this many times the rounding of its centroid across is too small to split. */
  private static final double RESOLUTION_MARGIN = 8;

  /** Ends a search that would fill the heap. Ordinary ones take tens or hundreds of steps. */
  private static final int MOST_STEPS = 5_000_000;

  private final Search search;
  private final Point origin;
  private final BoundOracle oracle;
  private final RegionIncumbent incumbent;
  private final Queue<OpenCell> open =
      new PriorityQueue<>(Comparator.comparingDouble(OpenCell::lowerBound));

  /** A lower bound on every site that is no longer in an open cell. */
  private double prunedBound = Double.POSITIVE_INFINITY;

  /** Prepares a search with no cells yet. */
  public TangentBranchAndBound(Search search, Point origin) {
    this.search = search;
    this.origin = origin;
    oracle = new BoundOracle(search, origin);
    incumbent = new RegionIncumbent(search);
  }

  /** Returns the sides that a task's region has. One norm everywhere counts as the left. */
  public static List<Side> sidesOf(Task task) {
    return task.territory().dividingLine().isPresent()
        ? task.side().map(List::of).orElse(List.of(Side.values()))
        : List.of(Side.LEFT);
  }

  /** Opens the part of a polygon that lies on one side as a cell. */
  public void add(Side side, ConvexPolygon polygon, CellConstraint constraint) {
    ConvexPolygon part = polygon;
    Line line = search.task().territory().dividingLine().orElse(null);
    if (line != null && polygon.size() > 2) {
      part =
          polygon.clip(
              side.sign() * line.directionY(),
              -side.sign() * line.directionX(),
              side.sign() * line.signedDistance(origin.x(), origin.y()));
    }
    keepOpen(new OpenCell(side, part, constraint, 0, GAP_SHARE * search.tolerance()));
  }

  /** Returns a good first site on a side of a task that has no areas. */
  Point warmStart(Side side) {
    return WarmStart.site(search, oracle, side);
  }

  /** Costs an allowed site, and keeps it if it is no dearer than the best. Returns its cost. */
  public double consider(Point site) {
    return incumbent.consider(site);
  }

  /** Moves the best site to an allowed place, such as a corner, if that costs no more. */
  public void snapTo(Point place) {
    if (!search.shouldStop()) {
      incumbent.consider(place);
    }
  }

  /** Returns how far apart, along either axis, two sites can be that each cost at most so much. */
  public double maxSeparation(double cost) {
    // The triangle inequality gives 2; the rest absorbs rounding.
    return 2.01 * cost / oracle.leastCostOfUnitMove();
  }

  /** Returns the best site so far, if any beats the search's cutoff. */
  public Optional<Point> site() {
    return incumbent.site();
  }

  /** Searches until no cell is open, or it must stop; {@link #consider} some site first. */
  public void run() {
    for (int step = 0; !open.isEmpty() && step < MOST_STEPS && !search.shouldStop(); step++) {
      OpenCell cell = open.remove(); // Take the cell with the lowest bound.
      if (cell.lowerBound() >= level(cell)) {
        prunedBound = Math.min(prunedBound, cell.lowerBound());
        continue;
      }
      try {
        TangentBound bound = bound(cell);
        OpenCell rest = prune(cell.withGap(gapFor(cell, bound)), bound);
        if (!rest.isEmpty()) {
          split(cell, rest, bound);
        }
      } catch (SearchStoppedException e) {
        open.add(cell);
      }
    }
    if (!search.task().isRestricted()) {
      incumbent.nearest(search.task().territory().crossings()).ifPresent(this::snapTo);
    }
  }

  /** Returns the best site so far, with what is proven about the rest. */
  public RegionResult result() {
    double bound = Math.min(incumbent.cost(), prunedBound);
    return open.isEmpty()
        ? incumbent.result(bound)
        : incumbent.result(Math.min(bound, open.element().lowerBound())).stopped();
  }

  /** Returns the cost that a site in a cell must beat to be of interest. */
  private double level(OpenCell cell) {
    return incumbent.cost() * (1 - cell.gap());
  }

  /** Evaluates a cell's centroid, which may also improve the incumbent. */
  private TangentBound bound(OpenCell cell) {
    Point site = centroidSite(cell);
    Optional<Point> allowed = cell.constraint().admit(site);
    TangentBound bound =
        oracle.cheapestUseful(cell, allowed.orElse(site), allowed.isPresent(), level(cell));
    if (bound.isExact()) {
      allowed.ifPresent(it -> incumbent.offer(it, bound.cost()));
    }
    return bound;
  }

  /** Returns the part of a cell that a bound does not rule out, which may be empty. */
  private OpenCell prune(OpenCell cell, TangentBound bound) {
    double level = level(cell);
    TangentBound.Remainder rest = bound.below(level, cell.polygon());
    prunedBound = Math.min(prunedBound, rest.polygon().isEmpty() ? rest.lowerBound() : level);
    double lowerBound = Math.max(cell.lowerBound(), rest.lowerBound());
    return new OpenCell(cell.side(), rest.polygon(), cell.constraint(), lowerBound, cell.gap());
  }

  /** Opens what pruning left of a cell: whole if it is much smaller, and otherwise in parts. */
  private void split(OpenCell cell, OpenCell rest, TangentBound bound) {
    Optional<List<CellConstraint.Subcell>> parts = rest.constraint().divide(rest.polygon());
    if (parts.isPresent()) {
      parts.get().forEach(it -> keepOpen(prune(rest.part(it.polygon(), it.constraint()), bound)));
    } else if (ConvexPolygons.isMuchSmaller(rest.polygon(), cell.polygon())) {
      keepOpen(rest);
    } else if (isAtResolution(rest, cell.polygon().centroid(), bound)) {
      pruneByNeighbours(rest, centroidSite(cell));
    } else {
      for (ConvexPolygon half : bisect(rest, bound)) {
        keepOpen(prune(rest.part(half, rest.constraint()), bound));
      }
    }
  }

  private void keepOpen(OpenCell cell) {
    if (!cell.isEmpty()) {
      open.add(cell);
    }
  }

  private Point centroidSite(OpenCell cell) {
    Point centroid = cell.polygon().centroid();
    return onSide(cell, new Point(origin.x() + centroid.x(), origin.y() + centroid.y()));
  }

  private Point onSide(OpenCell cell, Point site) {
    return cell.side().region().admit(search.task().territory(), site);
  }

  /** Returns the gap to aim for: a tighter one where demand is small and the cost is convex. */
  private double gapFor(OpenCell cell, TangentBound bound) {
    double gap = GAP_SHARE * search.tolerance();
    boolean cheap =
        search.task().size() <= FEW_POINTS
            && bound.switchingGain(cell.polygon()) <= FINEST_GAP / 10 * bound.cost();
    return cheap ? Math.min(gap, Math.max(FINEST_GAP, gap / GAP_TIGHTENING)) : gap;
  }

  /**
   * Cuts a cell parallel to the lines on which demand switches routes, since the bound is tight
   * between them. It is halved across its length instead if that cut is lopsided, or if the bound
   * is weak for another reason: that it comes from merged demand.
   */
  private List<ConvexPolygon> bisect(OpenCell cell, TangentBound bound) {
    ConvexPolygon polygon = cell.polygon();
    List<ConvexPolygon> halves =
        ConvexPolygons.cut(polygon, polygon.centroid(), bound.switchingNormal(polygon));
    return (bound.isExact() || bound.cost() >= level(cell))
            && halves.stream().allMatch(half -> ConvexPolygons.isMuchSmaller(half, polygon))
        ? halves
        : ConvexPolygons.halves(polygon);
  }

  /** Returns whether a cell stays open only because its centroid had to be rounded to a site. */
  private boolean isAtResolution(OpenCell cell, Point centroid, TangentBound bound) {
    double rounding =
        l1Length(new Point(bound.site().x() - centroid.x(), bound.site().y() - centroid.y()));
    double resolution = RESOLUTION_MARGIN * (rounding + 4 * Math.ulp(l1Length(centroid)));
    double costRounding = FINEST_GAP / 5 * bound.cost();
    double gap = bound.cost() - cell.lowerBound();
    boolean splittingHelps =
        bound.switchingGain(cell.polygon()) > Math.max(costRounding, gap / 4)
            && l1Length(ConvexPolygons.diameter(cell.polygon())) > resolution;
    return !splittingHelps && gap <= resolution * oracle.steepestSlope(cell.side()) + costRounding;
  }

  /**
   * Prunes such a cell by the 3 × 3 pairs of doubles around a site. If even they remove little, the
   * cell is given up, and its bound limits the proof.
   */
  private void pruneByNeighbours(OpenCell cell, Point site) {
    OpenCell rest = cell.withGap(LAST_GAP_SHARE * search.tolerance());
    for (int i = 0; i < 9 && !rest.isEmpty() && rest.lowerBound() < level(rest); i++) {
      double x = site.x() + (i % 3 - 1) * Math.ulp(site.x());
      int row = i / 3 - 1;
      Point near = onSide(cell, new Point(x, site.y() + row * Math.ulp(site.y())));
      Optional<Point> allowed = cell.constraint().admit(near);
      TangentBound bound = oracle.exact(cell.side(), allowed.orElse(near), rest.polygon());
      allowed.ifPresent(it -> incumbent.offer(it, bound.cost()));
      rest = prune(rest, bound);
    }
    if (rest.isEmpty() || ConvexPolygons.isMuchSmaller(rest.polygon(), cell.polygon())) {
      keepOpen(rest);
    } else {
      prunedBound = Math.min(prunedBound, rest.lowerBound());
    }
  }
}
