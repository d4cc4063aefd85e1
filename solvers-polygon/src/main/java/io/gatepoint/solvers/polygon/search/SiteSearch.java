package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.bound.Incumbent;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.route.Service;
import io.gatepoint.solvers.polygon.route.ZoneRoutes;
import io.gatepoint.solvers.polygon.search.Survey.Basin;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Holds the best site so far, always with its shortest routes, and improves on it. */
public final class SiteSearch implements Incumbent {
  /** Descents stop being tried in more basins once they have moved this many routes. */
  private static final int ROUTES_IN_DESCENTS = 3000;

  /** Gates are placed to about this share of the cost. */
  private static final double GATE_PRECISION = 1e-10;

  /** On a thinned graph, routes differ by more than this as their shapes change. */
  private static final double THINNED_PRECISION = 1e-6;

  private static final double EXACT_PRECISION = 1e-13;

  private final ZoneRoutes routes;
  private final SiteGround ground;
  private final Runnable checkpoint;
  private final Consumer<Point> listener;
  private final double precision;
  private final Descent descent;
  private Service best;

  /**
   * Routes a first site, which cannot be cut short. After that the checkpoint runs often, and may
   * throw; the listener hears of each better site.
   *
   * @throws io.gatepoint.api.InvalidInputException if no place is left for the site
   */
  public SiteSearch(
      ZoneRoutes routes, SiteGround ground, Runnable checkpoint, Consumer<Point> listener) {
    this.routes = routes;
    this.ground = ground;
    this.checkpoint = checkpoint;
    this.listener = listener;
    Point start = ground.nearest(Clusters.thin(routes.demand(), 1).point(0));
    if (routes.graphFor(start).isThinned()) {
      precision = THINNED_PRECISION;
    } else {
      precision = routes.map().refracts() ? GATE_PRECISION : EXACT_PRECISION;
    }
    descent = new Descent(routes, ground, checkpoint, precision);
    best = routes.serve(start, () -> {});
    announce();
  }

  /** Returns the best site so far. */
  public Point site() {
    return best.site();
  }

  /** Surveys a box that holds the best site, and descends in its most promising basins. */
  public void survey(Envelope domain) {
    Demand demand = routes.demand();
    List<Basin> basins =
        new Survey(demand, routes.map(), routes.graphFor(best.site()), ground, checkpoint)
            .basins(domain);
    int affordable = Math.max(1, ROUTES_IN_DESCENTS / demand.size());
    for (Basin basin : basins.subList(0, Math.min(affordable, basins.size()))) {
      descend(routes.serve(basin.site(), checkpoint), basin.radius());
    }
  }

  @Override
  public double cost() {
    return best.cost();
  }

  @Override
  public void explore(ConvexPolygon cell, Point from) {
    Point centre = ground.admit(from).orElse(null);
    if (centre == null) {
      return;
    }
    Service start = routes.serve(centre, checkpoint);
    double rival = best.cost() * (1 - 10 * precision);
    if (Descent.floor(start.tangent(), cell) < rival) {
      Service found = descent.within(cell, start, rival);
      if (found.cost() < rival) {
        offer(start);
        descend(routes.serve(found.site(), checkpoint), Math.sqrt(cell.area()));
      }
    }
  }

  /**
   * Descends from a site with its shortest routes, again while new shapes turn up at the bottom.
   */
  private void descend(Service start, double radius) {
    offer(start);
    Service from = start;
    for (double reach = radius; ; reach /= 4) {
      Service dragged = snapped(descent.from(from, reach, best.cost()), reach);
      Service served = routes.serve(dragged.site(), checkpoint);
      offer(served);
      if (!(served.cost() < Math.min(dragged.cost(), from.cost()) * (1 - 100 * precision))
          || isThinned()) {
        return;
      }
      from = served;
    }
  }

  /** Cuts only come near a demand point or a vertex; tries the nearest itself. */
  private Service snapped(Service service, double radius) {
    Demand demand = routes.demand();
    Waypoint site = Waypoint.at(service.site());
    return Stream.concat(
            IntStream.range(0, demand.size()).mapToObj(i -> Waypoint.at(demand.point(i))),
            ground.map().vertices().stream().map(Waypoint::at))
        .filter(place -> place.distance(site) < radius / 100)
        .min(Comparator.comparingDouble(site::distance))
        .flatMap(place -> ground.admit(place.point()))
        .map(place -> routes.drag(service, place, checkpoint))
        .filter(there -> there.cost() <= service.cost() * (1 + precision))
        .orElse(service);
  }

  /** Returns whether the routes come from a graph with only some of the outlines' vertices. */
  public boolean isThinned() {
    return routes.graphFor(best.site()).isThinned();
  }

  private void offer(Service service) {
    if (service.cost() < best.cost()) {
      best = service;
      announce();
    }
  }

  private void announce() {
    routes.keep(best);
    listener.accept(best.site());
  }
}
