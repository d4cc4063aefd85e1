package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A norm that is nowhere above any terrain's, and nearly the largest such: no route costs less than
 * it. Its dual ball is a polygon within all of theirs, whose edges join their gradients.
 */
public final class LowerBoundNorm implements Norm {
  private static final int DIRECTIONS = 256;

  /** Gradients closer than this share of their size span no reliable edge. */
  private static final double APART = 1e-6;

  /** Keeps the sampled directions off the axes and diagonals, where norms have kinks. */
  private static final double OFFSET = 0.3;

  private static final double ROUNDING = 1e-14;

  private final ConvexPolygon dualBall;
  private final double minUnitCost;

  /** Creates the norm that is below those of some open terrains. */
  public LowerBoundNorm(List<Terrain> terrains) {
    List<List<Point>> balls = terrains.stream().map(terrain -> gradients(terrain.norm())).toList();
    // Starting from the smallest ball loses no digits, however far apart the factors are.
    Terrain cheapest = Collections.min(terrains, Comparator.comparingDouble(Terrain::maxUnitCost));
    ConvexPolygon shared = ConvexPolygon.of(balls.get(terrains.indexOf(cheapest)));
    double inradius = Double.POSITIVE_INFINITY;
    for (List<Point> ball : balls) {
      Point from = ball.get(ball.size() - 1);
      for (Point to : ball) {
        double a = to.y() - from.y();
        double b = from.x() - to.x();
        double c = a * from.x() + b * from.y();
        if (a != 0 || b != 0) {
          shared = shared.clip(a, b, c);
          inradius = Math.min(inradius, c / Math.hypot(a, b));
        }
        from = to;
      }
    }
    dualBall = shared;
    minUnitCost = inradius;
  }

  /** Returns the norm of a terrain that is nowhere above any of the others', or else this one. */
  Norm orCheapestOf(List<Terrain> terrains) {
    return terrains.stream()
        .map(Terrain::norm)
        .filter(
            norm ->
                terrains.stream()
                    .allMatch(it -> it.norm().equals(norm) || isUnder(norm, it.norm())))
        .findFirst()
        .orElse(this);
  }

  /** The other's tangents enclose its unit ball, so the corners where they meet decide. */
  private static boolean isUnder(Norm norm, Norm other) {
    List<Point> gradients = gradients(other);
    Point from = gradients.get(gradients.size() - 1);
    for (Point to : gradients) {
      double turn = from.x() * to.y() - from.y() * to.x();
      if (!(norm.length(to.y() - from.y(), from.x() - to.x()) <= turn * (1 + ROUNDING))) {
        return false;
      }
      from = to;
    }
    return true;
  }

  /** Distinct gradients, counter-clockwise. */
  private static List<Point> gradients(Norm norm) {
    List<Point> gradients = new ArrayList<>();
    double[] gradient = new double[2];
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * (i + OFFSET) / DIRECTIONS;
      norm.lengthAndGradient(Math.cos(angle), Math.sin(angle), gradient);
      Point next = new Point(gradient[0], gradient[1]);
      if (i == 0
          || (differ(next, gradients.get(0))
              && differ(next, gradients.get(gradients.size() - 1)))) {
        gradients.add(next);
      }
    }
    return gradients;
  }

  private static boolean differ(Point a, Point b) {
    return a.distanceTo(b) > APART * Math.hypot(a.x(), a.y());
  }

  /** Returns a cost for one unit of distance that no direction in any terrain is below. */
  public double minUnitCost() {
    return minUnitCost;
  }

  @Override
  public double length(double dx, double dy) {
    return lengthAndGradient(dx, dy, new double[2]);
  }

  @Override
  public double lengthAndGradient(double dx, double dy, double[] gradient) {
    int farthest = 0;
    double length = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < dualBall.size(); i++) {
      double reach = dualBall.x(i) * dx + dualBall.y(i) * dy;
      if (reach > length) {
        length = reach;
        farthest = i;
      }
    }
    gradient[0] = dualBall.x(farthest);
    gradient[1] = dualBall.y(farthest);
    return length;
  }
}
