package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.List;

/** A norm with its kinks rounded off over a given width, so that Newton's method applies. */
public interface SmoothNorm {
  /** Returns the smooth form of any norm. */
  static SmoothNorm of(Norm norm) {
    return norm instanceof LpNorm lp ? new SmoothLpNorm(lp) : new SmoothPluginNorm(norm);
  }

  /** Writes the first and second derivatives at (dx, dy). */
  void differentiate(double dx, double dy, double width, Derivatives into);

  /** Returns a normal of each line through the origin along which the norm has a kink. */
  List<Point> kinks();

  /** A gradient (x, y) and a symmetric Hessian (xx, xy, yy). */
  final class Derivatives {
    double x;
    double y;
    double xx;
    double xy;
    double yy;

    /** Room for the gradients of a norm, so that smooth norms keep no state. */
    final double[] first = new double[2];

    final double[] second = new double[2];

    void clear() {
      x = 0;
      y = 0;
      xx = 0;
      xy = 0;
      yy = 0;
    }

    /** Adds a function of u·v that has this slope and curvature. */
    void add(double ux, double uy, double slope, double curvature) {
      x += slope * ux;
      y += slope * uy;
      xx += curvature * ux * ux;
      xy += curvature * ux * uy;
      yy += curvature * uy * uy;
    }

    /** The Hessian between two directions. */
    double curvature(double ax, double ay, double bx, double by) {
      return ax * (xx * bx + xy * by) + ay * (xy * bx + yy * by);
    }
  }
}
