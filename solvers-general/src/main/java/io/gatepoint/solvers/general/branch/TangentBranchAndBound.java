package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds the best site on convex cells, with proof, for one norm or a line under any routing.
 *
 * <p>It takes the cell with the lowest bound, evaluates its centre of gravity, and cuts off what
 * that shows to be too dear. A cell is split only when this gains little, so where the cost is
 * convex the method is that of cutting planes, and level optima do it no harm. It ends when no cell
 * is left.
 */
public final class TangentBranchAndBound {
  /** The share of the tolerance that the search aims for; the rest absorbs rounding. */
  private static final double AIM = 0.5;

  /** The share that it settles for when the coordinates have no digits left. */
  private static final double LAST_AIM = 0.99;

  /** Up to this size a tighter gap costs microseconds, and gives the site more good digits. */
  private static final int FEW_POINTS = 200;

  private static final double FINEST_GAP = 1e-12;
  private static final int MOST_STEPS = 5_000_000;

  private final Search search;
  private final Point origin;
  private final Surveyor surveyor;
  private final Incumbent best;
  private final Queue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::bound));

  /** No site that has been cut off or given up costs less. */
  private double floor = Double.POSITIVE_INFINITY;

  /** Prepares a search with no cells yet. ConvexPolygons are relative to the origin. */
  public TangentBranchAndBound(Search search, Point origin) {
    this.search = search;
    this.origin = origin;
    surveyor = new Surveyor(search, origin);
    best = new Incumbent(search);
  }

  /** Returns the sides that a task's region has. One norm everywhere counts as the left. */
  public static List<Side> sidesOf(Task task) {
    return task.territory() instanceof SplitTerritory
        ? task.side().map(List::of).orElse(List.of(Side.values()))
        : List.of(Side.LEFT);
  }

  /** Adds the part of an outline that lies on one side, to be costed by that side's rule. */
  public void add(Side side, ConvexPolygon outline, CellConstraint plot) {
    ConvexPolygon part = outline;
    if (search.task().territory() instanceof SplitTerritory split && outline.size() > 2) {
      part =
          outline.clip(
              side.sign() * split.line().directionY(),
              -side.sign() * split.line().directionX(),
              side.sign() * split.line().signedDistance(origin.x(), origin.y()));
    }
    if (!part.isEmpty()) {
      open.add(new Cell(side, part, plot, 0, AIM * search.tolerance()));
    }
  }

  /** Returns a good first site on a side of a task that has no areas. */
  Point scout(Side side) {
    try {
      return Scout.site(search, surveyor, side);
    } catch (OutOfTime e) {
      return search.start();
    }
  }

  /** Costs an allowed site, and keeps it if it is no dearer than the best. Returns its cost. */
  public double consider(Point site) {
    return best.consider(site);
  }

  /** Moves the best site to an allowed place that the search may have been approaching. */
  public void snapTo(Point place) {
    if (!search.shouldStop()) {
      best.consider(place);
    }
  }

  /** Returns how far apart, along either axis, two sites can be that each cost at most so much. */
  public double maxSeparation(double cost) {
    return 2.01 * cost / surveyor.gentlest();
  }

  /** Returns the best site so far, if any beats the search's cutoff. */
  public Optional<Point> site() {
    return best.site();
  }

  /** Searches the cells to the end, or until it must stop; {@link #consider} some site first. */
  public void run() {
    for (int step = 0; !open.isEmpty() && step < MOST_STEPS && !search.shouldStop(); step++) {
      Cell cell = open.remove();
      try {
        examine(cell);
      } catch (OutOfTime e) {
        open.add(cell);
      }
    }
    if (search.task().territory() instanceof SplitTerritory split
        && !search.task().isRestricted()) {
      best.nearest(split.crossings()).ifPresent(this::snapTo);
    }
  }

  /** Returns the best site so far, with what is proven about the rest. */
  public RegionResult result() {
    double bound = Math.min(best.toBeat(), floor);
    return open.isEmpty()
        ? best.result(bound)
        : best.result(Math.min(bound, open.element().bound())).stopped();
  }

  private double level(double gap) {
    return best.toBeat() * (1 - gap);
  }

  private void examine(Cell cell) {
    if (cell.bound() >= level(cell.gap())) {
      floor = Math.min(floor, cell.bound());
      return;
    }
    Point centre = cell.outline().centroid();
    Point site = siteAt(cell, centre.x(), centre.y());
    Optional<Point> allowed = cell.plot().admit(site);
    Survey survey =
        surveyor.sketch(cell, allowed.orElse(site), allowed.isPresent(), level(cell.gap()));
    if (survey.isExact()) {
      allowed.ifPresent(it -> best.offer(it, survey.cost()));
    }
    double gap = gapFor(cell, survey);
    Cell rest = trim(cell, cell.outline(), cell.plot(), survey, gap);
    if (rest.outline().isEmpty()) {
      return;
    }
    Optional<List<CellConstraint.Subcell>> parts = cell.plot().divide(rest.outline());
    if (parts.isPresent()) {
      parts.get().forEach(part -> keep(trim(rest, part.outline(), part.plot(), survey, gap)));
    } else if (ConvexPolygons.isMuchSmaller(rest.outline(), cell.outline())) {
      keep(rest);
    } else if (isBlurred(rest, centre, allowed.orElse(site), survey)) {
      useLastDigits(rest, site);
    } else {
      for (ConvexPolygon half : split(rest, survey)) {
        keep(trim(rest, half, cell.plot(), survey, gap));
      }
    }
  }

  private Point siteAt(Cell cell, double x, double y) {
    return onSide(cell, new Point(origin.x() + x, origin.y() + y));
  }

  private Point onSide(Cell cell, Point site) {
    return cell.side().region().admit(search.task().territory(), site);
  }

  private double gapFor(Cell cell, Survey survey) {
    double gap = AIM * search.tolerance();
    boolean cheap =
        search.task().size() <= FEW_POINTS
            && survey.sag(cell.outline()) <= FINEST_GAP / 10 * survey.cost();
    return cheap ? Math.min(gap, Math.max(FINEST_GAP, gap / 1000)) : gap;
  }

  private Cell trim(
      Cell cell, ConvexPolygon outline, CellConstraint plot, Survey survey, double gap) {
    double level = level(gap);
    Survey.Rest rest = survey.below(level, outline);
    floor = Math.min(floor, rest.outline().isEmpty() ? rest.bound() : level);
    return new Cell(cell.side(), rest.outline(), plot, Math.max(cell.bound(), rest.bound()), gap);
  }

  private void keep(Cell cell) {
    if (!cell.outline().isEmpty()) {
      open.add(cell);
    }
  }

  /** A cell is cut across its bend if only switching routes keeps it open, and else halved. */
  private List<ConvexPolygon> split(Cell cell, Survey survey) {
    ConvexPolygon outline = cell.outline();
    List<ConvexPolygon> halves =
        ConvexPolygons.cut(outline, outline.centroid(), survey.bend(outline));
    return (survey.isExact() || survey.cost() >= level(cell.gap()))
            && halves.stream().allMatch(half -> ConvexPolygons.isMuchSmaller(half, outline))
        ? halves
        : ConvexPolygons.halves(outline);
  }

  /** Returns whether a cell stays open only because its centre was rounded to the site. */
  private boolean isBlurred(Cell cell, Point centre, Point site, Survey survey) {
    Point miss = new Point(site.x() - origin.x() - centre.x(), site.y() - origin.y() - centre.y());
    double blur =
        8 * (ConvexPolygons.l1Length(miss) + 4 * Math.ulp(ConvexPolygons.l1Length(centre)));
    double noise = FINEST_GAP / 5 * survey.cost();
    double gap = survey.cost() - cell.bound();
    boolean worthSplitting =
        survey.sag(cell.outline()) > Math.max(noise, gap / 4)
            && ConvexPolygons.l1Length(ConvexPolygons.diameter(cell.outline())) > blur;
    return !worthSplitting && gap <= blur * surveyor.steepest(cell.side()) + noise;
  }

  /** Tries the doubles around a site on a cell that is too thin for its centre to cut it. */
  private void useLastDigits(Cell cell, Point site) {
    double gap = LAST_AIM * search.tolerance();
    Cell rest = cell;
    for (int i = 0; i < 9 && !rest.outline().isEmpty() && rest.bound() < level(gap); i++) {
      double x = site.x() + (i % 3 - 1) * Math.ulp(site.x());
      int row = i / 3 - 1;
      Point near = onSide(cell, new Point(x, site.y() + row * Math.ulp(site.y())));
      Optional<Point> allowed = cell.plot().admit(near);
      Survey survey = surveyor.survey(cell.side(), allowed.orElse(near), rest.outline());
      allowed.ifPresent(it -> best.offer(it, survey.cost()));
      rest = trim(rest, rest.outline(), cell.plot(), survey, gap);
    }
    if (rest.outline().isEmpty()) {
      return;
    }
    if (ConvexPolygons.isMuchSmaller(rest.outline(), cell.outline())) {
      open.add(rest);
    } else {
      floor = Math.min(floor, rest.bound());
    }
  }
}
