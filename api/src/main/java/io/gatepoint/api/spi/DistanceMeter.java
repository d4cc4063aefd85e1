package io.gatepoint.api.spi;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Side;

/**
 * The distances from chosen points of a {@link SearchPlane} to one site. A search calls it millions
 * of times, so it makes no object for a point. One thread uses it at a time.
 *
 * <p>Results are the lengths and the gradients, as the site moves, of a batch that the next call
 * may overwrite. Its entry k belongs to {@code points[k]}.
 */
public interface DistanceMeter {
  /**
   * Measures the first {@code count} points. A distance is infinite where there is no way. On the
   * ellipsoid it is a close approximation; elsewhere it is true.
   */
  Legs measure(int[] points, int count, double x, double y);

  /** Returns the number of {@link #tangents} that each point has for a site on one side. */
  default int ways(Side side) {
    return 1;
  }

  /**
   * Returns a tangent plane at (x, y) for one of the ways that trips may take, such as by one of a
   * barrier's crossings. For every site on that side within the radius, the lowest of a point's
   * tangents is at most its true distance. Without a line, the side is the left.
   */
  Legs tangents(int way, Side side, int[] points, int count, double x, double y, double radius);

  /**
   * Returns a distance that a point does not exceed within that radius and side, given the height
   * of its lowest tangent at the centre. It may be infinite.
   */
  double ceiling(double tangent, double radius);
}
