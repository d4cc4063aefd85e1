package io.gatepoint.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** A territory with a norm on each side of a line. A trip across the line bends at a gate. */
public final class SplitTerritory extends Territory {
  private final Line line;
  private final Norm left;
  private final Norm right;
  private final Routing routing;
  private final List<Point> crossings;
  private final Side owner;

  SplitTerritory(Line line, Norm left, Norm right, Routing routing, List<Point> crossings) {
    this.line = Objects.requireNonNull(line, "line");
    this.left = Objects.requireNonNull(left, "left");
    this.right = Objects.requireNonNull(right, "right");
    this.routing = Objects.requireNonNull(routing, "routing");
    this.crossings = crossings;
    this.owner = cheaperAlong(line, left, right);
    if (routing == Routing.SHORTEST && !crossings.isEmpty()) {
      throw new InvalidInputException(
          "Shortest routing travels along the line, which a barrier forbids;"
              + " drop the crossings or use direct routing.");
    }
  }

  private static Side cheaperAlong(Line line, Norm left, Norm right) {
    double onLeft = unitCost(left, line);
    double onRight = unitCost(right, line);
    // Beyond this, rounding a gate on the dear side costs more than whole routes on the cheap one.
    if (Math.max(onLeft, onRight) > 1e8 * Math.min(onLeft, onRight)) {
      throw new InvalidInputException(
          "The norms %s and %s differ by a factor of more than 1e8; bring them closer, or make the line a barrier."
              .formatted(left, right));
    }
    if (Math.abs(onLeft - onRight) > 8 * Math.ulp(onLeft)) {
      return onLeft < onRight ? Side.LEFT : Side.RIGHT;
    }
    boolean rightIsRounder =
        left instanceof LpNorm l && right instanceof LpNorm r && r.exponent() > l.exponent();
    return rightIsRounder ? Side.RIGHT : Side.LEFT;
  }

  private static double unitCost(Norm norm, Line along) {
    try {
      return norm.length(along.directionX(), along.directionY());
    } catch (RuntimeException | LinkageError e) {
      throw new ProviderException("The norm '" + norm.unadjusted() + "' threw " + e + ".", e);
    }
  }

  /** Returns this territory with another rule for trips that stay on one side. */
  public SplitTerritory withRouting(Routing newRouting) {
    return new SplitTerritory(line, left, right, newRouting, crossings);
  }

  /**
   * Returns this territory with its line as a barrier, passable only at these points. Repeats are
   * dropped, and a point that misses the line by no more than typing precision is moved onto it.
   *
   * @throws InvalidInputException if there is no crossing, or one is off the line
   */
  public SplitTerritory withCrossings(List<Point> points) {
    return withCrossings(points, this::placeOnLine);
  }

  /** Takes a function from each crossing and its name to its place on the line. */
  SplitTerritory withCrossings(List<Point> points, BiFunction<Point, String, Point> placer) {
    if (points.isEmpty()) {
      throw new InvalidInputException("A barrier has no crossing; give at least one.");
    }
    Set<Point> onLine = new LinkedHashSet<>();
    int number = 1;
    for (Point point : Lists.copyOf(points, "Crossing")) {
      onLine.add(placer.apply(point, "Crossing " + number++));
    }
    return new SplitTerritory(line, left, right, routing, List.copyOf(onLine));
  }

  private Point placeOnLine(Point point, String name) {
    Numbers.requireInRange(point, name);
    if (line.orientation(point.x(), point.y()) == 0) {
      return point;
    }
    double miss = Math.abs(line.signedDistance(point.x(), point.y()));
    double scale = Math.max(point.distanceTo(line.first()), point.distanceTo(line.second()));
    int decimals = Math.max(Numbers.asTyped(point.x()).scale(), Numbers.asTyped(point.y()).scale());
    double lastDigit = Math.pow(10, -Math.max(0, decimals));
    Point nearest = line.project(point);
    if (miss > Math.max(1e-6 * scale, Math.min(0.75 * lastDigit, 2e-3 * scale))) {
      throw new InvalidInputException(
          "%s at %s is %s off %s; move it onto the line, for example to %s."
              .formatted(name, point, (float) miss, line, nearest));
    }
    return nearest;
  }

  /** Returns the line. */
  public Line line() {
    return line;
  }

  /** Returns a side's norm. */
  public Norm norm(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** Returns the rule for trips that stay on one side. */
  public Routing routing() {
    return routing;
  }

  /** Returns whether the line is passable only at its crossings. */
  public boolean isBarrier() {
    return !crossings.isEmpty();
  }

  @Override
  public List<Point> crossings() {
    return crossings;
  }

  /**
   * Returns the side that the line belongs to: the one whose norm is cheaper along it. A tie goes
   * to the larger ℓp exponent, and then to the left.
   */
  public Side owner() {
    return owner;
  }

  /** Returns the side that a point is on; for a point on the line, the {@link #owner}. */
  public Side sideOf(Point point) {
    int orientation = line.orientation(point.x(), point.y());
    return orientation == 0 ? owner : orientation > 0 ? Side.LEFT : Side.RIGHT;
  }

  @Override
  public List<Norm> norms() {
    return List.of(left, right);
  }

  @Override
  public Optional<Line> dividingLine() {
    return Optional.of(line);
  }

  // A barrier's line belongs to its banks.
  @Override
  public List<Region> regions() {
    Region other = owner.opposite().region();
    return isBarrier()
        ? List.of(owner.region(), other)
        : List.of(Region.LINE, owner.region(), other);
  }

  @Override
  public Optional<Side> sideIn(Region region) {
    return region == Region.LINE ? Optional.of(owner) : region.side();
  }

  @Override
  public Optional<Norm> normIn(Region region) {
    return sideIn(region).map(this::norm);
  }

  @Override
  public boolean isConvexIn(Region region) {
    return !isBarrier()
        && sideIn(region).filter(side -> routing == Routing.DIRECT || side == owner).isPresent();
  }

  @Override
  public String toString() {
    String rule = isBarrier() ? "a barrier" : routing + " routing";
    return left + " left and " + right + " right of " + line + ", with " + rule;
  }
}
