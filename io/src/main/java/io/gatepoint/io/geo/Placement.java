package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.io.internal.Text;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A site in a {@link Scenario}, with its cost and its routes. */
public final class Placement {
  private static final double NOTABLE_DISTORTION = 0.005;

  private final Scenario scenario;
  private final PlanarProblem flat;
  private final Point site;
  private final double cost;
  private final Supplier<List<Route>> routes;

  Placement(
      Scenario scenario,
      PlanarProblem flat,
      Point site,
      double cost,
      Supplier<List<Route>> routes) {
    this.scenario = scenario;
    this.flat = flat;
    this.site = site;
    this.cost = cost;
    this.routes = routes;
  }

  /** Returns the scenario that the site is in. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the site, in the scenario's coordinates. */
  public Point site() {
    return site;
  }

  /** Returns the sum of weight × distance over the routes. */
  public double cost() {
    return cost;
  }

  /** Returns each demand point's way to the site, in the demand's order, made on demand. */
  public List<Itinerary> routes() {
    List<Route> planar = routes.get();
    Demand demand = scenario.demand();
    return new AbstractList<>() {
      @Override
      public Itinerary get(int i) {
        return new Itinerary(planar.get(i), demand.id(i), demand.point(i), site, projection());
      }

      @Override
      public int size() {
        return planar.size();
      }
    };
  }

  /** Returns the problem in the plane in which the routes were measured. */
  public Problem planar() {
    return flat.problem();
  }

  /** Returns that plane's projection. For geodesic distances it is centred on the site. */
  public Projection projection() {
    return flat.projection();
  }

  /**
   * Returns the most by which the projection stretches a length at the site or the demand: 0.01 for
   * 1%. It is 0 for planar coordinates and for geodesic distances.
   */
  public double distortion() {
    boolean exact = scenario.coordinates() == Coordinates.PLANAR || scenario.isGeodesic();
    return exact ? 0 : flat.distortion(projection().toPlane(site));
  }

  /** Returns what the user should know: gaps that were closed, and a distortion above 0.5%. */
  public List<String> warnings() {
    double distortion = distortion();
    if (distortion <= NOTABLE_DISTORTION) {
      return scenario.areaWarnings();
    }
    String stretched =
        ("The projection stretches lengths by up to %s%%, and costs with them. Solve a smaller"
                + " area, or use one l2 norm, which is exact at any extent.")
            .formatted(Text.rounded(100 * distortion, 2));
    return Stream.concat(scenario.areaWarnings().stream(), Stream.of(stretched)).toList();
  }
}
