package io.gatepoint.api;

import java.util.List;

/**
 * A site with its true cost and its routes, in the problem's own coordinates. Gatepoint implements
 * this interface, and may add methods to it.
 */
public interface CostedSite {
  /** Returns the site. */
  Point site();

  /** Returns the true cost of the site: the sum of weight × distance over its routes. */
  double cost();

  /** Returns each demand point's route, in the demand's order. Routes may be computed on demand. */
  List<Route> routes();

  /** Returns what the caller should know, such as a provider that failed and was replaced. */
  List<String> warnings();

  /** Returns the problem. Only implementations other than Gatepoint's own may not know it. */
  default Problem problem() {
    throw new UnsupportedOperationException("This site does not know its problem.");
  }

  /**
   * Returns the same site, problem and routes in the plane in which they were measured, as a map
   * draws them. For plane coordinates nothing changes.
   */
  default CostedSite inPlane() {
    return this;
  }

  /** Returns the projection to that plane. For geodesic distances it is centred on the site. */
  default PlaneProjection projection() {
    return PlaneProjection.identity();
  }

  /**
   * Returns the most by which the projection stretches a length at the site or the demand: 0.01 for
   * 1%. It is 0 for plane coordinates and for geodesic distances.
   */
  default double distortion() {
    return 0;
  }
}
