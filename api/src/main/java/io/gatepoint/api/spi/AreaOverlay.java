package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;

/**
 * Works out the ground that a problem's allowed and avoided areas leave, for a search that places
 * several sites. {@code io.gatepoint:gatepoint-solvers-polygon} provides it.
 */
public interface AreaOverlay extends Provider {
  /**
   * Returns the allowed ground of a problem in the plane.
   *
   * @throws io.gatepoint.api.InvalidInputException if an area is malformed, or no ground is left
   */
  Ground prepare(Problem problem);

  /** Where a site may be. It is thread-safe. */
  interface Ground {
    /** Returns a place itself if it is allowed, or else the nearest that is, to within rounding. */
    Point nearestAllowed(Point place);

    /** Returns the distance from a place to the nearest edge of the allowed ground. */
    double distanceToEdge(Point place);
  }
}
