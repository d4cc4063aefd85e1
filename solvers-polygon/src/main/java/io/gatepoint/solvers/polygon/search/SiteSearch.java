package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.bound.PrimalHeuristic;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.route.RoutedSite;
import io.gatepoint.solvers.polygon.route.ZonePath;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import io.gatepoint.solvers.polygon.search.MultistartSampler.Basin;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Holds the best site so far for one demand, always with its shortest routes, and improves on it.
 */
public final class SiteSearch implements PrimalHeuristic {
  /** Descents stop being tried in more basins once they have moved this many routes. */
  private static final int ROUTES_IN_DESCENTS = 3000;

  /** A descent is repeated if routing afresh gains this many times the precision. */
  private static final int GAIN_TO_REPEAT = 100;

  /** Each repeat starts in a box this many times smaller. */
  private static final int SHRINK = 4;

  /** A demand point or vertex is tried if it is this much nearer than the box's radius. */
  private static final int SNAPS_PER_RADIUS = 100;

  private final ZoneRouteFinder routes;
  private final FeasibleSites feasible;
  private final Consumer<Point> listener;
  private Loops loops;
  private double precision;
  private RoutedSite best;

  /**
   * Routes the demand to a first site. The listener hears of that and of each better one.
   *
   * @param precision the share of the cost below which a gain is not worth seeking
   */
  SiteSearch(
      ZoneRouteFinder routes,
      FeasibleSites feasible,
      Point start,
      double precision,
      Loops loops,
      Consumer<Point> listener) {
    this.routes = routes;
    this.feasible = feasible;
    this.loops = loops;
    this.listener = listener;
    this.precision = precision;
    best = routes.routeTo(start, loops);
    announce();
  }

  /** Sets the precision and the limit of what follows. */
  SiteSearch with(double finer, Loops limited) {
    precision = finer;
    loops = limited;
    return this;
  }

  /** Returns whether any route to the best site passes from one norm to another. */
  boolean hasGates() {
    return best.paths().stream().anyMatch(ZonePath::changesTerrain);
  }

  Demand demand() {
    return routes.demand();
  }

  @Override
  public Point site() {
    return best.site();
  }

  /**
   * Descends from the best site, whose minimum is likely to be within this share of a mean trip.
   */
  void descend(double share) {
    double unitCost = routes.map().terrainsAt(Waypoint.at(site())).get(0).maxUnitCost();
    if (cost() > 0) {
      descend(best, share * cost() / demand().totalWeight() / unitCost);
    }
  }

  private CuttingPlaneDescent descent() {
    return new CuttingPlaneDescent(routes, feasible, loops, precision);
  }

  /** Samples a box that holds the best site, and descends in its most promising basins. */
  void multistart(Envelope domain) {
    Demand demand = routes.demand();
    List<Basin> basins =
        new MultistartSampler(
                demand,
                routes.map(),
                routes.graphFor(best.site(), loops.threads()),
                feasible,
                loops)
            .basins(domain);
    int affordable = Math.max(1, ROUTES_IN_DESCENTS / demand.size());
    for (Basin basin : basins.subList(0, Math.min(affordable, basins.size()))) {
      descend(routes.routeTo(basin.site(), loops), basin.radius());
    }
  }

  @Override
  public double cost() {
    return best.cost();
  }

  @Override
  public void explore(ConvexPolygon cell, Point from) {
    Point centre = feasible.admit(from).orElse(null);
    if (centre == null) {
      return;
    }
    RoutedSite start = routes.routeTo(centre, loops);
    double cutoff = best.cost() * (1 - CuttingPlaneDescent.CLEAR_DIFFERENCE * precision);
    if (CuttingPlaneDescent.likelyMinimum(start.tangent(), cell) < cutoff) {
      RoutedSite found = descent().within(cell, start, cutoff);
      if (found.cost() < cutoff) {
        offer(start);
        descend(routes.routeTo(found.site(), loops), Math.sqrt(cell.area()));
      }
    }
  }

  /** Descends from a site, and repeats that while routes of a better shape are found at the end. */
  private void descend(RoutedSite start, double radius) {
    offer(start);
    RoutedSite from = start;
    for (double reach = radius; ; reach /= SHRINK) {
      RoutedSite moved = snapped(descent().from(from, reach, best.cost()), reach);
      RoutedSite rerouted =
          moved.site().equals(from.site()) ? from : routes.routeTo(moved.site(), loops);
      offer(rerouted);
      if (!(rerouted.cost()
              < Math.min(moved.cost(), from.cost()) * (1 - GAIN_TO_REPEAT * precision))
          || skipsVertices()) {
        return;
      }
      from = rerouted;
    }
  }

  /**
   * Cutting planes only approach a minimum at a demand point or a vertex, so this tries the nearest
   * one exactly.
   */
  private RoutedSite snapped(RoutedSite routed, double radius) {
    Demand demand = routes.demand();
    Waypoint site = Waypoint.at(routed.site());
    return Stream.concat(
            IntStream.range(0, demand.size()).mapToObj(i -> Waypoint.at(demand.point(i))),
            feasible.map().vertices().stream().map(Waypoint::at))
        .filter(place -> place.distance(site) < radius / SNAPS_PER_RADIUS)
        .min(Comparator.comparingDouble(site::distance))
        .flatMap(place -> feasible.admit(place.point()))
        .map(place -> routes.moveSite(routed, place, loops))
        .filter(there -> there.cost() <= routed.cost() * (1 + precision))
        .orElse(routed);
  }

  /** Returns whether the routes come from a graph with only some of the outlines' vertices. */
  boolean skipsVertices() {
    return routes.graphFor(best.site(), loops.threads()).skipsVertices();
  }

  private void offer(RoutedSite routed) {
    if (routed.cost() < best.cost()) {
      best = routed;
      announce();
    }
  }

  private void announce() {
    routes.keep(best);
    listener.accept(best.site());
  }
}
