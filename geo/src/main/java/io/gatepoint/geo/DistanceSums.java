package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Parallel;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The derivatives of a weighted sum of distances, from demand in the site's own projection. */
final class DistanceSums {
  /** A micrometre: a point this near is at the site, and has no direction. */
  static final double HERE = 1e-9;

  private static final int POINTS_PER_TASK = 8192;
  private static final double NANOS_PER_POINT = 25;

  // Points at the site and beyond the horizon count in these, and not in the derivatives.
  double weightHere;
  double costHere;
  double weightBeyond;

  private double x;
  private double y;
  private double xx;
  private double xy;
  private double yy;

  /** Takes the curvature of a distance, across the direction of its point. */
  static DistanceSums of(
      Demand seen, double horizon, DoubleUnaryOperator curvatureAt, Parallel threads) {
    DistanceSums[] parts = new DistanceSums[(seen.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK];
    threads.inParallel(
        parts.length,
        NANOS_PER_POINT * seen.size(),
        task -> {
          DistanceSums part = new DistanceSums();
          int end = (int) Math.min(seen.size(), (task + 1L) * POINTS_PER_TASK);
          for (int i = task * POINTS_PER_TASK; i < end; i++) {
            part.add(seen.x(i), seen.y(i), seen.weight(i), horizon, curvatureAt);
          }
          parts[task] = part;
        });
    DistanceSums whole = new DistanceSums();
    Arrays.stream(parts).forEach(whole::add);
    return whole;
  }

  private void add(
      double east, double north, double weight, double horizon, DoubleUnaryOperator curvatureAt) {
    double distance = Math.sqrt(east * east + north * north);
    if (distance <= HERE) {
      weightHere += weight;
      costHere += weight * distance;
    } else if (distance >= horizon) {
      weightBeyond += weight;
    } else {
      double inverse = 1 / distance;
      x += weight * inverse * east;
      y += weight * inverse * north;
      double scale = weight * curvatureAt.applyAsDouble(distance) * inverse * inverse;
      xx += scale * north * north;
      xy -= scale * east * north;
      yy += scale * east * east;
    }
  }

  private void add(DistanceSums part) {
    weightHere += part.weightHere;
    costHere += part.costHere;
    weightBeyond += part.weightBeyond;
    x += part.x;
    y += part.y;
    xx += part.xx;
    xy += part.xy;
    yy += part.yy;
  }

  /** Returns the direction of steepest descent, times the slope. */
  Point pull() {
    return new Point(x, y);
  }

  QuadraticBound.Hessian hessian() {
    return new QuadraticBound.Hessian(xx, xy, yy);
  }
}
