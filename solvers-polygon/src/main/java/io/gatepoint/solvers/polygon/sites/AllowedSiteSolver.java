package io.gatepoint.solvers.polygon.sites;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.UniformTerritory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.branch.CellConstraint;
import io.gatepoint.solvers.general.branch.TangentBranchAndBound;
import io.gatepoint.solvers.polygon.ground.AllowedGround;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.ground.Slivers;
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
  private static final int WIDENING = 8;

  @Override
  public String name() {
    return "allowed-sites";
  }

  @Override
  public Offer offer(Task task) {
    if (!(task.territory() instanceof UniformTerritory
        || task.territory() instanceof SplitTerritory)) {
      return Offer.declined("needs one norm or a line");
    }
    if (!task.isRestricted()) {
      return Offer.declined("is for a site that is kept within or out of areas");
    }
    return task.region() == Region.PLANE
        ? Offer.proven(USUAL_STEPS * (task.evaluationNanos() + 5000))
        : Offer.declined("searches the whole plane at once");
  }

  @Override
  public RegionResult solve(Search search) {
    AllowedGround ground = AllowedGround.of(search.problem());
    Point origin = search.start();
    TangentBranchAndBound cells = new TangentBranchAndBound(search, origin);
    Land land = worthSearching(search, ground, cells);
    if (land.holds(origin)) {
      cells.consider(origin);
    }
    List<Fence> fences = land.fences(origin);
    for (Side side : TangentBranchAndBound.sidesOf(search.task())) {
      Predicate<Point> allowed =
          site -> side.region().holds(search.task().territory(), site) && land.holds(site);
      cells.add(side, land.box(origin), new FencedPlot(origin, allowed, fences));
      if (search.task().territory() instanceof SplitTerritory split) {
        // The line may be cheaper than the land beside it, so where they only touch counts too.
        for (List<Point> contact : land.contacts(split.line(), origin)) {
          cells.add(side, ConvexPolygon.of(contact), new OnLine(split.line()));
        }
      }
    }
    cells.run();
    cells.site().map(land::edgeAndCornerNear).orElse(List.of()).forEach(cells::snapTo);
    return Slivers.warnOf(cells.result(), search.problem(), ground::allows, ground::inside);
  }

  /**
   * Looks ever farther from the demand for an allowed site, and returns the land that could beat
   * it. Leaving out the rest keeps the cells' digits where an area is far larger than the demand.
   */
  private static Land worthSearching(
      Search search, AllowedGround ground, TangentBranchAndBound cells) {
    Point start = search.start();
    double least = 1e-9 * (Math.abs(start.x()) + Math.abs(start.y()));
    double reach = Math.max(least, cells.maxSeparation(search.cost(start)));
    Envelope box = around(start, reach > 0 ? reach : 1e-9 * ground.extent().getDiameter());
    Optional<Point> site = new Land(ground, box).anySite();
    for (boolean last = false; site.isEmpty() && !last; ) {
      last = box.covers(ground.extent());
      box.expandBy(WIDENING * box.getWidth());
      site = new Land(ground, box).anySite();
    }
    site.ifPresent(it -> box.expandToInclude(around(it, cells.maxSeparation(cells.consider(it)))));
    return new Land(ground, box);
  }

  private static Envelope around(Point centre, double reach) {
    Envelope box = new Envelope(Areas.coordinate(centre));
    box.expandBy(reach);
    return box;
  }

  /** A stretch of the land's edge that lies on the line. */
  private record OnLine(Line line) implements CellConstraint {
    @Override
    public Optional<Point> admit(Point site) {
      return Optional.of(line.orientation(site.x(), site.y()) == 0 ? site : line.project(site));
    }
  }
}
