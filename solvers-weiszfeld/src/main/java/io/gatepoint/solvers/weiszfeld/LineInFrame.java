package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;

/**
 * The line as a {@link NormFrame} sees it.
 *
 * @param a the first coordinate of the origin's foot on the line
 * @param b its second coordinate
 * @param alongA the first component of the unit direction that has the searched side on its left
 * @param alongB its second component
 */
record LineInFrame(double a, double b, double alongA, double alongB) {
  static LineInFrame of(Line line, Side side, NormFrame frame) {
    double ux = side.sign() * line.directionX();
    double uy = side.sign() * line.directionY();
    Point foot = line.project(frame.origin());
    return new LineInFrame(
        frame.a(foot.x(), foot.y()),
        frame.b(foot.x(), foot.y()),
        frame.axes().along(0, ux, uy),
        frame.axes().along(1, ux, uy));
  }

  /**
   * Moves a site that is across the line onto it, most of all along the axis with less curvature.
   */
  void confine(double[] site, double curvatureA, double curvatureB) {
    double height = alongA * (site[1] - b) - alongB * (site[0] - a);
    if (height < 0) {
      double moveA = -alongB / curvatureA;
      double moveB = alongA / curvatureB;
      double amount = -height / (alongA * moveB - alongB * moveA);
      site[0] += amount * moveA;
      site[1] += amount * moveB;
    }
  }
}
