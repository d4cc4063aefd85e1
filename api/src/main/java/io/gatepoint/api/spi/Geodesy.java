package io.gatepoint.api.spi;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import java.util.List;
import java.util.Optional;

/**
 * Gives longitude and latitude their meaning. {@code io.gatepoint:gatepoint-geo} provides the WGS84
 * ellipsoid. Gatepoint keeps the clock, costs the answer and decides its status.
 */
public interface Geodesy extends Provider {
  /** Says whether this provider handles a geographic problem, and the time that one point takes. */
  Offer offer(Problem problem);

  /**
   * Prepares a geographic problem's line and polygons.
   *
   * @throws InvalidInputException if they make no sense on the Earth
   */
  Prepared prepare(Problem problem);

  /** A problem in a plane, in km, with the projection that took it there. */
  record Projected(Problem problem, PlaneProjection projection) {
    /** Returns a place in degrees: for one of the points, exactly as the given demand has it. */
    public Point restore(Point place, Demand given) {
      Demand places = problem.demand();
      for (int i = 0; i < places.size(); i++) {
        if (places.x(i) == place.x() && places.y(i) == place.y()) {
          return given.point(i);
        }
      }
      return projection.fromPlane(place);
    }
  }

  /**
   * The outcome of a search on the ellipsoid.
   *
   * @param lowerBound a cost that no allowed site can beat
   * @param aroundSite the problem {@linkplain Prepared#around around} the site
   */
  record Median(Point site, double lowerBound, Projected aroundSite) {}

  /** One problem's territory and areas on the Earth. It is thread-safe. */
  interface Prepared {
    /** Returns the problem in a plane that suits its whole demand, whatever the site. */
    Projected aroundDemand();

    /** Returns the projection in which lengths and bearings from a centre are true. */
    PlaneProjection centredOn(Point centre);

    /** Returns the problem, for some demand, in the projection centred on a point. */
    Projected around(Point centre, Demand demand);

    /** Searches for the allowed site with the least sum of geodesic distances from some demand. */
    Median median(Demand demand, PlanarSolver solver);

    /**
     * Returns some demand in a plane whose distances are geodesics, for a search for several sites.
     */
    SearchPlane searchPlane(Demand demand);

    /** Returns what the caller should know about changes made to the polygons. */
    List<String> warnings();
  }

  /** Solves in a plane under the policy and the limits of the solve that is under way. */
  interface PlanarSolver extends Parallel {
    /** Returns the solution, in the plane. The caller's listener hears of it in degrees. */
    Solution solve(Projected problem);

    /** Returns the caller's first guess, in degrees, if there is one. */
    Optional<Point> start();

    /** Returns the relative gap between cost and bound at which a proof is complete. */
    double tolerance();

    /** Returns whether a limit has been reached or the caller was interrupted. */
    boolean shouldStop();
  }
}
