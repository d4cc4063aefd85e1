package com.example.blocknorm;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Travel along a few directions, both ways. The unit ball is a polygon with a corner in each
 * direction, so a length is the largest of one linear function for each edge.
 */
final class BlockNorm implements Norm {
  private final String name;
  private final double[] directions;
  private final double factor;
  private final double angle;
  private final List<Point> corners = new ArrayList<>();
  private final List<Point> gradients = new ArrayList<>();

  private BlockNorm(String name, double[] directions, double factor, double angle) {
    if (!(factor > 0 && Double.isFinite(factor) && Double.isFinite(angle))) {
      throw new InvalidInputException(
          "The norm %s has the factor %s and the angle %s; use a positive factor and a finite angle."
              .formatted(name, factor, angle));
    }
    this.name = name;
    this.directions = directions;
    this.factor = factor;
    this.angle = angle % 360;
    for (int i = 0; i < directions.length; i++) {
      double next = i + 1 < directions.length ? directions[i + 1] : directions[0] + 180;
      double half = (next - directions[i]) / 2;
      corners.add(polar(1 / factor, directions[i]));
      gradients.add(polar(factor / Math.cos(Math.toRadians(half)), directions[i] + half));
    }
  }

  /** Returns the norm of two or more directions, in degrees from 0 up to 180, in rising order. */
  static BlockNorm of(String name, double... directions) {
    return new BlockNorm(name, directions.clone(), 1, 0);
  }

  private Point polar(double radius, double degrees) {
    double radians = Math.toRadians(degrees + angle);
    return new Point(radius * Math.cos(radians), radius * Math.sin(radians));
  }

  /** Returns one of each opposite pair of the unit ball's corners. */
  List<Point> corners() {
    return corners;
  }

  /** Returns the gradient on one of each opposite pair of the unit ball's edges. */
  List<Point> gradients() {
    return gradients;
  }

  @Override
  public double length(double dx, double dy) {
    return lengthAndGradient(dx, dy, new double[2]);
  }

  @Override
  public double lengthAndGradient(double dx, double dy, double[] gradient) {
    double length = 0;
    for (Point edge : gradients) {
      double signed = edge.x() * dx + edge.y() * dy;
      if (Math.abs(signed) >= length) {
        length = Math.abs(signed);
        gradient[0] = Math.signum(signed) * edge.x();
        gradient[1] = Math.signum(signed) * edge.y();
      }
    }
    return length;
  }

  // The defaults of these two would wrap the norm, and hide it from its gate finder.
  @Override
  public BlockNorm scaled(double by) {
    return new BlockNorm(name, directions, factor * by, angle);
  }

  @Override
  public BlockNorm turned(double degrees) {
    return new BlockNorm(name, directions, factor, angle + degrees);
  }

  @Override
  public String toString() {
    return name + (factor == 1 ? "" : ",factor=" + factor) + (angle == 0 ? "" : ",angle=" + angle);
  }
}
