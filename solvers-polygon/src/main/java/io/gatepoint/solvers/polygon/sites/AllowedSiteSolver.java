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
import io.gatepoint.solvers.general.branch.BranchAndBound;
import io.gatepoint.solvers.general.branch.Plot;
import io.gatepoint.solvers.polygon.ground.AllowedGround;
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
    BranchAndBound cells = new BranchAndBound(search, origin);
    Envelope box = worthSearching(search, ground, cells);
    Land land = new Land(ground, withMargin(box));
    land.anySite().ifPresent(cells::consider);
    if (land.holds(origin)) {
      cells.consider(origin);
    }
    ConvexPolygon outline =
        ConvexPolygon.box(
            box.getMinX() - origin.x(),
            box.getMinY() - origin.y(),
            box.getMaxX() - origin.x(),
            box.getMaxY() - origin.y());
    List<Fence> fences = land.fences(origin);
    for (Side side : BranchAndBound.sidesOf(search.task())) {
      Predicate<Point> allowed =
          site -> side.region().holds(search.task().territory(), site) && land.holds(site);
      cells.add(side, outline, new FencedPlot(origin, allowed, fences));
      if (search.task().territory() instanceof SplitTerritory split) {
        // The line may be cheaper than the land beside it, so where they only touch counts too.
        for (List<Point> contact : land.contacts(split.line(), origin)) {
          cells.add(side, ConvexPolygon.of(contact), new OnLine(split.line()));
        }
      }
    }
    cells.run();
    cells.site().map(land::edgeAndCornerNear).orElse(List.of()).forEach(cells::settleOn);
    return cells.result();
  }

  /** Returns a box that holds every area, and every site that could beat one outside them. */
  private static Envelope worthSearching(
      Search search, AllowedGround ground, BranchAndBound cells) {
    Envelope box = ground.extent().copy();
    if (search.problem().allowedAreas().isEmpty()) {
      Envelope wider = withMargin(box);
      Point outside = new Point(wider.getMinX(), wider.getMinY());
      double reach = cells.reach(cells.consider(outside));
      box.expandToInclude(outside.x() - reach, outside.y() - reach);
      box.expandToInclude(outside.x() + reach, outside.y() + reach);
    }
    return box;
  }

  /** The margin keeps the box's own edges clear of the areas'. */
  private static Envelope withMargin(Envelope box) {
    Envelope wider = box.copy();
    wider.expandBy(box.getDiameter());
    return wider;
  }

  /** A stretch of the land's edge that lies on the line. */
  private record OnLine(Line line) implements Plot {
    @Override
    public Optional<Point> admit(Point site) {
      return Optional.of(line.orientation(site.x(), site.y()) == 0 ? site : line.project(site));
    }
  }
}
