package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Newton's step made safe at kinks and edges: the lowest point, within the domain, of the highest
 * tangent plus a quadratic term (a proximal bundle step).
 *
 * <p>Once that promises less than the tolerance, the step instead goes just far enough towards what
 * is still open for its tangent to close it. Two or three such steps end the proof.
 */
public final class NewtonStep {
  /** Older tangents are too far away to shape the step. */
  private static final int RECENT_TANGENTS = 6;

  /** A step that promises less than this share of the allowed gap is replaced by a closing step. */
  private static final double LEAST_GAIN = 0.3;

  /** A closing step's quadratic term is half this share of the gap, so its tangent still cuts. */
  private static final double CLOSING_CURVATURE = 0.8;

  private final Curvature curvature;
  private double x;
  private double y;
  private double lowest = Double.POSITIVE_INFINITY;

  private NewtonStep(Curvature curvature) {
    this.curvature = curvature;
  }

  /** Returns the next site to try. */
  public static Point from(Bundle bundle, Tangent best, Curvature curvature) {
    List<AffineFunction> all = bundle.planes();
    List<AffineFunction> recent =
        all.subList(Math.max(0, all.size() - RECENT_TANGENTS), all.size());
    // Usually one or two tangents decide the step, so each joins only if it is above the last try.
    List<AffineFunction> active = new ArrayList<>();
    NewtonStep step = new NewtonStep(curvature);
    AffineFunction joining = AffineFunction.under(best, bundle.origin());
    while (joining != null) {
      active.add(joining);
      step.minimiseOver(active, bundle.domain());
      joining = step.highestAbove(active, recent);
    }
    double slack = best.cost() - bundle.level();
    if (best.cost() - step.lowest > LEAST_GAIN * slack) {
      return bundle.siteAt(step.x, step.y);
    }
    Point centre = bundle.open().centroid();
    double dx = centre.x() - step.x;
    double dy = centre.y() - step.y;
    double share = Math.min(1, Math.sqrt(CLOSING_CURVATURE * slack / curvature.along(dx, dy)));
    return bundle.siteAt(step.x + share * dx, step.y + share * dy);
  }

  private void minimiseOver(List<AffineFunction> planes, ConvexPolygon domain) {
    lowest = Double.POSITIVE_INFINITY;
    for (AffineFunction plane : planes) {
      minimiseOn(plane, plane.onTop(planes, domain));
    }
  }

  /** Returns the highest of the others at the step's end, if it is above all the active planes. */
  private @Nullable AffineFunction highestAbove(
      List<AffineFunction> active, List<AffineFunction> others) {
    double height = Double.NEGATIVE_INFINITY;
    for (AffineFunction plane : active) {
      height = Math.max(height, plane.at(x, y));
    }
    AffineFunction highest = null;
    for (AffineFunction plane : others) {
      if (plane.at(x, y) > height) {
        height = plane.at(x, y);
        highest = plane;
      }
    }
    return highest;
  }

  /**
   * Minimises one plane plus the quadratic where it is the highest: at its Newton point, or else on
   * an edge.
   */
  private void minimiseOn(AffineFunction plane, ConvexPolygon cell) {
    double determinant = curvature.xx() * curvature.yy() - curvature.xy() * curvature.xy();
    double newtonX =
        (curvature.xy() * plane.slopeY() - curvature.yy() * plane.slopeX()) / determinant;
    double newtonY =
        (curvature.xy() * plane.slopeX() - curvature.xx() * plane.slopeY()) / determinant;
    int leftTurns = 0;
    int rightTurns = 0;
    for (int i = 0, previous = cell.size() - 1; i < cell.size(); previous = i++) {
      double startX = cell.x(previous);
      double startY = cell.y(previous);
      double dx = cell.x(i) - startX;
      double dy = cell.y(i) - startY;
      double turn = dx * (newtonY - startY) - dy * (newtonX - startX);
      leftTurns += turn > 0 ? 1 : 0;
      rightTurns += turn < 0 ? 1 : 0;
      double share =
          curvature.product(dx, dy, newtonX - startX, newtonY - startY) / curvature.along(dx, dy);
      share = share > 0 ? Math.min(1, share) : 0;
      consider(plane, startX + share * dx, startY + share * dy);
    }
    if (cell.size() > 2 && (leftTurns == 0) != (rightTurns == 0)) {
      consider(plane, newtonX, newtonY);
    }
  }

  private void consider(AffineFunction plane, double atX, double atY) {
    double value = plane.at(atX, atY) + curvature.along(atX, atY) / 2;
    if (value < lowest) {
      lowest = value;
      x = atX;
      y = atY;
    }
  }
}
