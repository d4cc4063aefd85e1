package io.gatepoint.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An endless directed line, and the one test of which side a point is on. */
public final class Line {
  /** The half-width of the line, relative to the coordinates involved: a few ulps. */
  private static final double ROUNDING = 0x1p-51;

  /**
   * A coordinate of so many digits was typed. A computed one looks like a decimal of 15 digits as
   * often as one time in five, and like one of 13 at most one time in 400.
   */
  private static final int TYPED_DIGITS = 13;

  private final Point first;
  private final Point second;
  private final double dx;
  private final double dy;
  private final double length;

  /** What rounding dropped from dx and dy. It counts where the first point is far away. */
  private final double dxRest;

  private final double dyRest;

  private Line(Point first, Point second) {
    this.first = first;
    this.second = second;
    // Subtracting typed decimals as decimals keeps the direction that the user meant, however large
    // the coordinates are. It is all four or none: a mixture would miss the second point.
    boolean typed =
        isTyped(first.x()) && isTyped(first.y()) && isTyped(second.x()) && isTyped(second.y());
    double run = typed ? typedDifference(second.x(), first.x()) : second.x() - first.x();
    double rise = typed ? typedDifference(second.y(), first.y()) : second.y() - first.y();
    // Scaling by a power of two is exact, and keeps products far from overflow and underflow.
    int exponent = Math.getExponent(Math.max(Math.abs(run), Math.abs(rise)));
    this.dx = Math.scalb(run, -exponent);
    this.dy = Math.scalb(rise, -exponent);
    this.length = Math.hypot(dx, dy);
    this.dxRest = typed ? 0 : Math.scalb(roundedOff(second.x(), first.x(), run), -exponent);
    this.dyRest = typed ? 0 : Math.scalb(roundedOff(second.y(), first.y(), rise), -exponent);
  }

  /**
   * Returns the line from (x1, y1) through (x2, y2). If all four are decimals of up to 13 digits,
   * its direction is that of the decimals, not of the doubles nearest to them.
   *
   * @throws InvalidInputException if the points are equal or not finite
   */
  public static Line through(double x1, double y1, double x2, double y2) {
    Point first = new Point(x1, y1);
    Point second = new Point(x2, y2);
    Numbers.requireInRange(first, "The line's first point");
    Numbers.requireInRange(second, "The line's second point");
    if (first.equals(second)) {
      throw new InvalidInputException(
          "Both points of the line are " + first + "; give two different points.");
    }
    return new Line(first, second);
  }

  private static boolean isTyped(double value) {
    return value == Math.rint(value) || Numbers.asTyped(value).precision() <= TYPED_DIGITS;
  }

  private static double typedDifference(double a, double b) {
    if (a == Math.rint(a) && b == Math.rint(b)) {
      return a - b;
    }
    return Numbers.asTyped(a).subtract(Numbers.asTyped(b)).doubleValue();
  }

  /** Returns the point that the line was drawn from. */
  public Point first() {
    return first;
  }

  /** Returns the point that the line was drawn through. */
  public Point second() {
    return second;
  }

  /** Returns the x component of the unit direction. */
  public double directionX() {
    return dx / length;
  }

  /** Returns the y component of the unit direction. */
  public double directionY() {
    return dy / length;
  }

  /** Returns the direction in degrees, counter-clockwise from the x axis. */
  public double angle() {
    return Math.toDegrees(Math.atan2(dy, dx));
  }

  /**
   * Returns 1 for a point on the left, −1 on the right and 0 on the line. A point within a few ulps
   * of the line is on it, so that typed decimals and reported sites stay there.
   */
  public int orientation(double x, double y) {
    double cross = dx * (y - first.y()) - dy * (x - first.x());
    double size =
        Math.abs(dx) * (Math.abs(y) + Math.abs(first.y()))
            + Math.abs(dy) * (Math.abs(x) + Math.abs(first.x()));
    double band = ROUNDING * size;
    // Sign bits rather than comparisons: on scattered demand a branch here is mispredicted.
    long left = Double.doubleToRawLongBits(band - cross) >>> 63;
    long right = Double.doubleToRawLongBits(band + cross) >>> 63;
    return (int) (left - right);
  }

  /**
   * Returns the Euclidean distance to the line, positive on the left, accurate to its last digits.
   */
  public double signedDistance(double x, double y) {
    double run = x - first.x();
    double rise = y - first.y();
    double product = dy * run;
    double cross = Math.fma(dx, rise, -product) - Math.fma(dy, run, -product);
    double lost = dx * roundedOff(y, first.y(), rise) - dy * roundedOff(x, first.x(), run);
    return (cross + lost + (dxRest * rise - dyRest * run)) / length;
  }

  // Knuth's two-sum: what rounding dropped from difference = a − b.
  private static double roundedOff(double a, double b, double difference) {
    double part = difference - a;
    return (a - (difference - part)) - (b + part);
  }

  /** Returns the nearest point on the line, for which {@link #orientation} is 0. */
  public Point project(Point point) {
    Point foot = stepTowards(point);
    for (int i = 0; i < 3 && orientation(foot.x(), foot.y()) != 0; i++) {
      foot = stepTowards(foot);
    }
    // Steps fail only where the foot is the first point, to rounding.
    return orientation(foot.x(), foot.y()) == 0 ? foot : first;
  }

  private Point stepTowards(Point point) {
    if (dx == 0 || dy == 0) {
      return dx == 0 ? new Point(first.x(), point.y()) : new Point(point.x(), first.y());
    }
    double distance = signedDistance(point.x(), point.y());
    return new Point(point.x() + distance * directionY(), point.y() - distance * directionX());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Line line && first.equals(line.first) && second.equals(line.second);
  }

  @Override
  public int hashCode() {
    return Objects.hash(first, second);
  }

  @Override
  public String toString() {
    return "the line from " + first + " through " + second;
  }
}
