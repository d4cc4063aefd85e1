package io.gatepoint.io.geo;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import java.util.AbstractList;
import java.util.List;

/**
 * A site in a {@link Scenario}, with its cost and its routes.
 *
 * @deprecated Use {@link CostedSite}.
 */
@Deprecated
public final class Placement {
  private final Scenario scenario;
  private final CostedSite costed;

  Placement(Scenario scenario, CostedSite costed) {
    this.scenario = scenario;
    this.costed = costed;
  }

  /** Returns the site that this is a view of. */
  public CostedSite costedSite() {
    return costed;
  }

  /** Returns the scenario that the site is in. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the site, in the scenario's coordinates. */
  public Point site() {
    return costed.site();
  }

  /** Returns the sum of weight × distance over the routes. */
  public double cost() {
    return costed.cost();
  }

  /** Returns each demand point's way to the site, in the demand's order, made on demand. */
  public List<Itinerary> routes() {
    return new AbstractList<>() {
      @Override
      public Itinerary get(int i) {
        return new Itinerary(costed.routes().get(i), costed.inPlane().routes().get(i));
      }

      @Override
      public int size() {
        return costed.routes().size();
      }
    };
  }

  /** Returns the problem in the plane in which the routes were measured. */
  public Problem planar() {
    return costed.inPlane().problem();
  }

  /** Returns that plane's projection. For geodesic distances it is centred on the site. */
  public Projection projection() {
    return new ProjectionView(costed.projection());
  }

  /**
   * Returns the most by which the projection stretches a length at the site or the demand: 0.01 for
   * 1%. It is 0 for planar coordinates and for geodesic distances.
   */
  public double distortion() {
    return costed.distortion();
  }

  /** Returns what the user should know: gaps that were closed, and a distortion above 0.5%. */
  public List<String> warnings() {
    return costed.warnings();
  }
}
