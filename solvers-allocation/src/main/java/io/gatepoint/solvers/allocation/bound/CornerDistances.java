package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;

/**
 * Lower bounds on points' distances at the corners of a square, from their tangents at its centre.
 * The lowest of a point's tangents is concave, so a gain worked out from it is convex, and is
 * highest at a corner. One thread uses it at a time.
 */
public final class CornerDistances {
  /** The index of the square's centre, after its four corners. */
  public static final int CENTRE = 4;

  private final DistanceMeter meter;
  private double[][] lowest = new double[CENTRE + 1][0];

  /** Measures the points of a plane. */
  public CornerDistances(SearchPlane plane) {
    meter = plane.meter();
  }

  /**
   * Returns the bounds at each corner in turn, and at the centre. The next call overwrites them.
   */
  public double[][] of(SiteSquare square, int[] points) {
    if (lowest[0].length < points.length) {
      lowest = new double[CENTRE + 1][2 * points.length];
    }
    double ux = square.half() * square.ux();
    double uy = square.half() * square.uy();
    for (int way = 0, ways = meter.ways(square.side()); way < ways; way++) {
      Legs tangents =
          meter.tangents(
              way, square.side(), points, points.length, square.x(), square.y(), square.radius());
      fill(lowest[0], tangents, ux - uy, uy + ux, way == 0);
      fill(lowest[1], tangents, ux + uy, uy - ux, way == 0);
      fill(lowest[2], tangents, uy - ux, -uy - ux, way == 0);
      fill(lowest[3], tangents, -ux - uy, ux - uy, way == 0);
      fill(lowest[CENTRE], tangents, 0, 0, way == 0);
    }
    return lowest;
  }

  private static void fill(double[] out, Legs tangents, double dx, double dy, boolean isFirst) {
    double[] length = tangents.length();
    double[] slopeX = tangents.gradientX();
    double[] slopeY = tangents.gradientY();
    int size = tangents.size();
    if (isFirst) {
      for (int k = 0; k < size; k++) {
        out[k] = length[k] + slopeX[k] * dx + slopeY[k] * dy;
      }
    } else {
      for (int k = 0; k < size; k++) {
        out[k] = Math.min(out[k], length[k] + slopeX[k] * dx + slopeY[k] * dy);
      }
    }
  }

  /**
   * Returns the points' bounds at one site, by the rules of a side. The next call overwrites them.
   */
  public double[] at(Point site, Side side, int[] points) {
    return of(new SiteSquare(side, site.x(), site.y(), 1, 0, 0), points)[CENTRE];
  }

  /** Returns a distance that a point does not exceed in a square, given its bound at the centre. */
  public double ceiling(double atCentre, SiteSquare square) {
    return meter.ceiling(atCentre, square.radius());
  }
}
