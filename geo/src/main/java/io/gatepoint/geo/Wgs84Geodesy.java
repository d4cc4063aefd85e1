package io.gatepoint.geo;

import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.Offer;

/** Longitude and latitude on the WGS84 ellipsoid, with geodesics by Karney's GeographicLib. */
public final class Wgs84Geodesy implements Geodesy {
  private static final double NANOS_PER_GEODESIC = 1000;

  /** Creates the provider. */
  public Wgs84Geodesy() {}

  /** Returns a problem in the plane round its demand. One that is planar already stays as it is. */
  public static Projected inPlane(Problem problem) {
    return problem.coordinates().isGeographic()
        ? new Wgs84Geodesy().prepare(problem).aroundDemand()
        : new Projected(problem, PlaneProjection.identity());
  }

  /** Returns the projection in which lengths and bearings from a centre are true. */
  public static PlaneProjection centredOn(Point centre) {
    return new Equidistant(centre);
  }

  @Override
  public String name() {
    return "wgs84";
  }

  @Override
  public Offer offer(Problem problem) {
    return Offer.proven(NANOS_PER_GEODESIC);
  }

  @Override
  public Prepared prepare(Problem problem) {
    return new GeographicProblem(
        problem, PreparedAreas.of(AreaSet.of(problem), problem.demand(), problem.gapWidth()));
  }
}
