package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import io.gatepoint.solvers.polygon.areas.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Searches on the costs of a plugin's router, about which nothing else is known: a pattern search
 * from the best site by the zones' own routes, and from the best of a sample of other sites.
 */
final class PluginRouterSearch {
  private static final int GRID_CELLS_PER_AXIS = 12;
  private static final int SAMPLED_DEMAND_POINTS = 100;
  private static final int STARTS = 4;
  private static final int DIRECTIONS = 6;
  private static final int MOST_STEPS = 400;

  /** The search ends when its step is this share of the problem's size. */
  private static final double LAST_STEP = 1e-9;

  /**
   * The pattern turns by this after each failure. It never repeats a direction, so it finds the way
   * along a kink.
   */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private static final double STEP_SHRINK = 0.75;

  private record TrialSite(Point site, double cost) {}

  private static final Comparator<TrialSite> CHEAPEST_FIRST =
      Comparator.comparingDouble(TrialSite::cost);

  private static final String NOTHING_PROVEN =
      "The router does not guarantee that its routes keep to the zones, so nothing is proven about other sites.";

  private final Search search;
  private final AllowedRegion allowed;
  private final Envelope extent = new Envelope();

  PluginRouterSearch(Search search) {
    this.search = search;
    this.allowed = AllowedRegion.of(search.problem());
  }

  /**
   * Returns a site no dearer than the zones' own, and their bound only if the router keeps to them.
   */
  RegionResult improve(RegionResult byZones) {
    Point first = byZones.site().orElseThrow();
    TrialSite best = costed(first);
    boolean boundHolds = search.task().routesFollowTerritory();
    double bound = boundHolds ? byZones.lowerBound() : 0;
    if (bound < best.cost() * (1 - search.tolerance())) {
      best = starts(first).stream().map(this::descend).min(CHEAPEST_FIRST).orElse(best);
    }
    RegionResult result = RegionResult.of(best.site(), bound);
    for (String warning : byZones.warnings()) {
      result = result.withWarning(warning);
    }
    result = boundHolds ? result : result.withWarning(NOTHING_PROVEN);
    return search.shouldStop() ? result.stopped() : result;
  }

  private List<TrialSite> starts(Point first) {
    Demand demand = search.problem().demand();
    List<Point> sample = new ArrayList<>(List.of(first, demand.point(demand.heaviest())));
    int stride = 1 + demand.size() / SAMPLED_DEMAND_POINTS;
    for (int i = 0; i < demand.size(); i += stride) {
      sample.add(demand.point(i));
    }
    sample.forEach(point -> extent.expandToInclude(point.x(), point.y()));
    sample.addAll(Areas.grid(extent, GRID_CELLS_PER_AXIS));
    Stream<TrialSite> cheapest =
        sample.stream().distinct().map(this::costed).sorted(CHEAPEST_FIRST).limit(STARTS);
    return Stream.concat(Stream.of(costed(first)), cheapest).distinct().toList();
  }

  private TrialSite descend(TrialSite start) {
    TrialSite best = start;
    double step = extent.maxExtent() / GRID_CELLS_PER_AXIS;
    double angle = 0;
    for (int i = 0; i < MOST_STEPS && step > LAST_STEP * extent.maxExtent(); i++) {
      TrialSite centre = best;
      for (int k = 0; k < DIRECTIONS; k++) {
        double heading = angle + 2 * Math.PI * k / DIRECTIONS;
        TrialSite trial = costed(Areas.onCircle(centre.site(), step, heading));
        best = trial.cost() < best.cost() ? trial : best;
      }
      if (best.equals(centre)) {
        step *= STEP_SHRINK;
        angle += GOLDEN_ANGLE;
      }
    }
    return best;
  }

  private TrialSite costed(Point site) {
    boolean isEligible = allowed.allows(site) && !search.shouldStop();
    return new TrialSite(site, isEligible ? search.cost(site) : Double.POSITIVE_INFINITY);
  }
}
