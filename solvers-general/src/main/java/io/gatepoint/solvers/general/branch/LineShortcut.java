package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Side;
import io.gatepoint.solvers.general.gates.Ray;

/**
 * The route between two points of the slower side that follows the line in one direction. It enters
 * and leaves the line at the critical angle. A trip is given as the step (dx, dy) from its start to
 * the site, and the depths of both: their distances from the line.
 *
 * <p>{@link #length} is linear in both ends. It is the true length if the entry comes before the
 * exit, and in any case no route that touches the line is shorter.
 */
final class LineShortcut {
  /** The direction of travel, and the direction into the side. */
  private final double ux;

  private final double uy;
  private final double nx;
  private final double ny;

  /** What a unit of the line costs. */
  private final double lineCost;

  /** The legs to and from the line: the run along it and the added cost, per unit of depth. */
  private final Ray entry;

  private final Ray exit;

  /** The most that the stretch on the line changes when an end moves by a unit of cost. */
  private final double clearancePerCost;

  /** The direction is 1 for the line's own, and −1 for the opposite. */
  LineShortcut(Line line, Norm onLine, Side side, Norm onSide, int direction) {
    int sign = side.sign();
    ux = direction * line.directionX();
    uy = direction * line.directionY();
    nx = -sign * line.directionY();
    ny = sign * line.directionX();
    lineCost = onLine.length(ux, uy);
    Norm slow = onSide.turned(-line.angle());
    int handedness = sign * direction;
    Ray up = Ray.withSlope(slow, handedness * lineCost);
    Ray down = Ray.withSlope(slow, -handedness * lineCost);
    exit = new Ray(handedness * up.run(), up.slopeY());
    entry = new Ray(-handedness * down.run(), down.slopeY());
    clearancePerCost =
        1 / Ray.withSlope(slow.turned(90), 0).slopeY()
            + Math.max(Math.abs(entry.run()), Math.abs(exit.run()))
                / Ray.withSlope(slow, 0).slopeY();
  }

  /**
   * Returns whether this route can beat a straight trip that has this gradient. It can only if that
   * trip pays more than the line's cost for a move in this direction.
   */
  boolean mayBeat(double gradientX, double gradientY) {
    return gradientX * ux + gradientY * uy > lineCost;
  }

  double length(double dx, double dy, double startDepth, double siteDepth) {
    return startDepth * entry.slopeY() + lineCost * (ux * dx + uy * dy) + siteDepth * exit.slopeY();
  }

  /**
   * Returns how far, in cost, the ends can move before the entry passes the exit; negative if it
   * already has.
   */
  double clearance(double dx, double dy, double startDepth, double siteDepth) {
    return (ux * dx + uy * dy - startDepth * entry.run() - siteDepth * exit.run())
        / clearancePerCost;
  }

  double siteSlopeX() {
    return lineCost * ux + exit.slopeY() * nx;
  }

  double siteSlopeY() {
    return lineCost * uy + exit.slopeY() * ny;
  }

  double startSlopeX() {
    return entry.slopeY() * nx - lineCost * ux;
  }

  double startSlopeY() {
    return entry.slopeY() * ny - lineCost * uy;
  }
}
