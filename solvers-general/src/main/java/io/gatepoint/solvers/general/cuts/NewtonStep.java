package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import java.util.ArrayList;
import java.util.List;

/**
 * Newton's step made safe at kinks and edges: the lowest point, within the domain, of the highest
 * tangent plus a quadratic bend (a proximal bundle step).
 *
 * <p>Once that promises less than the tolerance, the step instead goes just far enough towards what
 * is still open for its tangent to close it. Two or three such steps end the proof.
 */
public final class NewtonStep {
  /** Older tangents are too far away to shape the step. */
  private static final int RECENT = 6;

  private final Curvature curvature;
  private double x;
  private double y;
  private double lowest = Double.POSITIVE_INFINITY;

  private NewtonStep(Curvature curvature) {
    this.curvature = curvature;
  }

  /** Returns the next site to try. */
  public static Point from(Bundle bundle, Tangent best, Curvature curvature) {
    List<Plane> all = bundle.planes();
    List<Plane> planes = new ArrayList<>(all.subList(Math.max(0, all.size() - RECENT), all.size()));
    Plane atBest = Plane.under(best, bundle.origin());
    if (!planes.contains(atBest)) {
      planes.add(atBest);
    }
    NewtonStep step = new NewtonStep(curvature);
    for (Plane plane : planes) {
      step.descend(plane, plane.onTop(planes, bundle.domain()));
    }
    double slack = best.cost() - bundle.level();
    if (best.cost() - step.lowest > 0.3 * slack) {
      return bundle.siteAt(step.x, step.y);
    }
    Point centre = bundle.open().centroid();
    double dx = centre.x() - step.x;
    double dy = centre.y() - step.y;
    double share = Math.min(1, Math.sqrt(0.8 * slack / curvature.along(dx, dy)));
    return bundle.siteAt(step.x + share * dx, step.y + share * dy);
  }

  /** Minimises one plane plus the bend over its cell: at its Newton point, or else on an edge. */
  private void descend(Plane plane, ConvexPolygon cell) {
    double determinant = curvature.xx() * curvature.yy() - curvature.xy() * curvature.xy();
    double freeX =
        (curvature.xy() * plane.slopeY() - curvature.yy() * plane.slopeX()) / determinant;
    double freeY =
        (curvature.xy() * plane.slopeX() - curvature.xx() * plane.slopeY()) / determinant;
    int leftTurns = 0;
    int rightTurns = 0;
    for (int i = 0, previous = cell.size() - 1; i < cell.size(); previous = i++) {
      double startX = cell.x(previous);
      double startY = cell.y(previous);
      double dx = cell.x(i) - startX;
      double dy = cell.y(i) - startY;
      double turn = dx * (freeY - startY) - dy * (freeX - startX);
      leftTurns += turn > 0 ? 1 : 0;
      rightTurns += turn < 0 ? 1 : 0;
      double share =
          curvature.product(dx, dy, freeX - startX, freeY - startY) / curvature.along(dx, dy);
      share = share > 0 ? Math.min(1, share) : 0;
      consider(plane, startX + share * dx, startY + share * dy);
    }
    if (cell.size() > 2 && (leftTurns == 0) != (rightTurns == 0)) {
      consider(plane, freeX, freeY);
    }
  }

  private void consider(Plane plane, double atX, double atY) {
    double value = plane.at(atX, atY) + curvature.along(atX, atY) / 2;
    if (value < lowest) {
      lowest = value;
      x = atX;
      y = atY;
    }
  }
}
