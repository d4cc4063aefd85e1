package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;

/**
 * The line as a {@link Frame} sees it.
 *
 * @param a the first coordinate of the origin's foot on the line
 * @param b its second coordinate
 * @param alongA the first component of the unit direction that has the searched side on its left
 * @param alongB its second component
 */
record Edge(double a, double b, double alongA, double alongB) {
  static Edge of(Line line, Side side, Frame frame) {
    double ux = side.sign() * line.directionX();
    double uy = side.sign() * line.directionY();
    Point foot = line.project(frame.origin());
    return new Edge(
        frame.a(foot.x(), foot.y()),
        frame.b(foot.x(), foot.y()),
        frame.first(ux, uy),
        frame.second(ux, uy));
  }

  /** Moves a site that is across the line onto it, yielding more along the less stiff axis. */
  void confine(double[] site, double stiffnessA, double stiffnessB) {
    double height = alongA * (site[1] - b) - alongB * (site[0] - a);
    if (height < 0) {
      double moveA = -alongB / stiffnessA;
      double moveB = alongA / stiffnessB;
      double amount = -height / (alongA * moveB - alongB * moveA);
      site[0] += amount * moveA;
      site[1] += amount * moveB;
    }
  }
}
