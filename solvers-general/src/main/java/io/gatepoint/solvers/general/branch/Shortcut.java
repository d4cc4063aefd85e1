package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.solvers.general.gates.Ray;

/**
 * Trips within the slower side that follow the line in one direction, between two ramps at the
 * critical angle. A trip is the step (dx, dy) to a site at some depth in that side.
 *
 * <p>By Snell's law {@link #length} is linear in both ends. It is the true length where the ramps
 * leave room between them, and everywhere it lies under every route that touches the line.
 */
final class Shortcut {
  /** The direction of travel, and the direction into the side. */
  private final double ux;

  private final double uy;
  private final double nx;
  private final double ny;

  /** What a unit of the line costs. */
  private final double pace;

  /** The two ramps: how far each leads along the line, and what it adds, for a unit of depth. */
  private final Ray on;

  private final Ray off;

  /** The most that the room between the ramps changes when an end moves by a unit of cost. */
  private final double roomPerCost;

  /** The direction is 1 for the line's own, and −1 for the opposite. */
  Shortcut(SplitTerritory territory, int direction) {
    Line line = territory.line();
    int sign = territory.owner().opposite().sign();
    ux = direction * line.directionX();
    uy = direction * line.directionY();
    nx = -sign * line.directionY();
    ny = sign * line.directionX();
    pace = territory.norm(territory.owner()).length(ux, uy);
    Norm slow = territory.norm(territory.owner().opposite()).turned(-line.angle());
    int handedness = sign * direction;
    Ray up = Ray.withSlope(slow, handedness * pace);
    Ray down = Ray.withSlope(slow, -handedness * pace);
    off = new Ray(handedness * up.run(), up.slopeY());
    on = new Ray(-handedness * down.run(), down.slopeY());
    roomPerCost =
        1 / Ray.withSlope(slow.turned(90), 0).slopeY()
            + Math.max(Math.abs(on.run()), Math.abs(off.run())) / Ray.withSlope(slow, 0).slopeY();
  }

  /**
   * Returns whether a straight trip with this gradient pays more than the line for going this way.
   */
  boolean rivals(double gradientX, double gradientY) {
    return gradientX * ux + gradientY * uy > pace;
  }

  double length(double dx, double dy, double startDepth, double siteDepth) {
    return startDepth * on.slopeY() + pace * (ux * dx + uy * dy) + siteDepth * off.slopeY();
  }

  /** Returns how far the ends can move before the ramps meet; negative if they overlap. */
  double room(double dx, double dy, double startDepth, double siteDepth) {
    return (ux * dx + uy * dy - startDepth * on.run() - siteDepth * off.run()) / roomPerCost;
  }

  double siteSlopeX() {
    return pace * ux + off.slopeY() * nx;
  }

  double siteSlopeY() {
    return pace * uy + off.slopeY() * ny;
  }

  double startSlopeX() {
    return on.slopeY() * nx - pace * ux;
  }

  double startSlopeY() {
    return on.slopeY() * ny - pace * uy;
  }
}
