package io.gatepoint.solvers.polygon.restricted;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.branch.CellConstraint;
import io.gatepoint.solvers.general.branch.TangentBranchAndBound;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.areas.Slivers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/**
 * Proves the best site that a problem's areas allow, for one norm or a line under any routing. It
 * is branch and bound over cells that are cut along the areas' edges only where the best site may
 * be.
 */
public final class AllowedSiteSolver implements RegionSolver {
  private static final int USUAL_STEPS = 200;

  /** A box without an allowed site grows by this many widths on each side. */
  private static final int WIDENING = 8;

  /** The time to divide a cell, apart from evaluating it. */
  private static final double NANOS_PER_STEP = 5000;

  /** The least size of the first box, relative to the coordinates, so that it has an area. */
  private static final double LEAST_RADIUS = 1e-9;

  @Override
  public String name() {
    return "allowed-sites";
  }

  @Override
  public Offer offer(Task task) {
    if (task.territory().dividingLine().isEmpty()
        && task.territory().normIn(Region.PLANE).isEmpty()) {
      return Offer.declined("needs one norm or a line");
    }
    if (!task.isRestricted()) {
      return Offer.declined("is for a site that is kept within or out of areas");
    }
    return task.region() == Region.PLANE
        ? Offer.proven(USUAL_STEPS * (task.evaluationNanos() + NANOS_PER_STEP))
        : Offer.declined("searches the whole plane at once");
  }

  @Override
  public RegionResult solve(Search search) {
    AllowedRegion region = AllowedRegion.of(search.problem());
    Point origin = search.start();
    TangentBranchAndBound cells = new TangentBranchAndBound(search, origin);
    FeasiblePolygon feasible = worthSearching(search, region, cells);

    List<BoundarySegment> boundary = feasible.boundary(origin);
    Line line = search.task().territory().dividingLine().orElse(null);
    for (Side side : TangentBranchAndBound.sidesOf(search.task())) {
      Predicate<Point> allowed =
          site -> side.region().holds(search.task().territory(), site) && feasible.holds(site);
      cells.add(side, feasible.box(origin), new BoundaryConstraint(origin, allowed, boundary));
      if (line != null) {
        // The line may be cheaper than the region beside it, so where they only touch counts too.
        for (List<Point> contact : feasible.contacts(line, origin)) {
          cells.add(side, ConvexPolygon.of(contact), new OnLine(line));
        }
      }
    }
    cells.run();
    cells.site().map(feasible::edgeAndCornerNear).orElse(List.of()).forEach(cells::snapTo);
    return Slivers.warnOf(cells.result(), search.problem(), region::allows, region::inside);
  }

  /**
   * Looks ever farther from the demand for an allowed site, and returns the part of the allowed
   * region that could beat it. Cells as large as a vast area would lose too many digits.
   */
  private static FeasiblePolygon worthSearching(
      Search search, AllowedRegion region, TangentBranchAndBound cells) {
    Point start = search.start();
    double least = LEAST_RADIUS * (Math.abs(start.x()) + Math.abs(start.y()));
    double reach = Math.max(least, cells.maxSeparation(search.cost(start)));
    Envelope box =
        Areas.square(start, reach > 0 ? reach : LEAST_RADIUS * region.extent().getDiameter());
    Optional<Point> site = new FeasiblePolygon(region, box).siteNear(start);
    for (boolean last = false; site.isEmpty() && !last; ) {
      last = box.covers(region.extent());
      box.expandBy(WIDENING * box.getWidth());
      site = new FeasiblePolygon(region, box).siteNear(start);
    }
    site.ifPresent(
        it -> box.expandToInclude(Areas.square(it, cells.maxSeparation(cells.consider(it)))));
    return new FeasiblePolygon(region, box);
  }

  /** A part of the region's edge that lies on the line. */
  private record OnLine(Line line) implements CellConstraint {
    @Override
    public Optional<Point> admit(Point site) {
      return Optional.of(line.orientation(site.x(), site.y()) == 0 ? site : line.project(site));
    }
  }
}
