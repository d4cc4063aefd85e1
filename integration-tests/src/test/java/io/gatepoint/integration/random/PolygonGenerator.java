package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes up the parts of one problem with polygons. They are drawn within about 10 of the origin,
 * and then all turned, scaled and moved alike. Half the problems are drawn on whole numbers, where
 * outlines share edges and corners, demand lines up with them, and optima are flat.
 */
final class PolygonGenerator {
  private static final double[] EXPONENTS = {
    1, 1, 1, 2, 2, 2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1.05, 1.3, 1.7, 3, 12
  };

  private final SplittableRandom random;
  private final boolean onGrid;
  private final double degrees;
  private final double scale;
  private final Point origin;
  private final List<List<Point>> rings = new ArrayList<>();

  PolygonGenerator(SplittableRandom random) {
    this.random = random;
    onGrid = random.nextBoolean();
    degrees = random.nextInt(4) == 0 ? random.nextDouble(360) : 0;
    int units = random.nextInt(6);
    scale = units == 0 ? 250 : units == 1 ? Math.pow(10, random.nextInt(-3, 7)) : 1;
    origin = units == 0 ? new Point(431_000, 4_412_000) : new Point(0, 0);
  }

  /** Returns a place anywhere in the drawing. */
  Point place() {
    return placed(coordinate(9), coordinate(9));
  }

  private double coordinate(int most) {
    return onGrid ? random.nextInt(-most, most + 1) : random.nextDouble(-most, most);
  }

  private Point placed(double x, double y) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(
        origin.x() + scale * (cos * x - sin * y), origin.y() + scale * (sin * x + cos * y));
  }

  /** Returns ℓp or a plugin's norm, often with its axes along the grid's. */
  Norm norm() {
    Norm norm =
        random.nextInt(8) == 0
            ? new Hexagonal(random.nextBoolean() ? 0 : 0.5)
            : Norm.lp(EXPONENTS[random.nextInt(EXPONENTS.length)]);
    norm = random.nextBoolean() ? norm : norm.scaled(random.nextDouble(0.4, 2.5));
    double angle = random.nextInt(4) == 0 ? random.nextDouble(180) : degrees;
    return angle == 0 ? norm : norm.turned(angle);
  }

  List<Area> areas(int count) {
    return Stream.generate(this::area).limit(count).toList();
  }

  private Area area() {
    double x = coordinate(6);
    double y = coordinate(6);
    if (onGrid || random.nextInt(4) == 0) {
      return area(gridShape(random.nextInt(1, 7), random.nextInt(1, 7)), x, y);
    }
    double radius = random.nextDouble(1, 5);
    double[] shell = star(random.nextInt(5, 14), radius, random.nextBoolean() ? 0 : 0.6);
    return area(
        random.nextInt(4) == 0 ? List.of(shell, star(3, radius / 8, 0)) : List.of(shell), x, y);
  }

  private Area area(List<double[]> shape, double x, double y) {
    List<List<Point>> polygon = new ArrayList<>();
    for (double[] xy : shape) {
      List<Point> ring = new ArrayList<>();
      for (int i = 0; i < xy.length; i += 2) {
        ring.add(placed(x + xy[i], y + xy[i + 1]));
      }
      if (random.nextBoolean()) {
        Collections.reverse(ring);
      }
      polygon.add(ring);
    }
    rings.addAll(polygon);
    return Area.ofPolygons("area " + rings.size(), List.of(polygon));
  }

  /** Returns a round or jagged area with so many vertices. */
  Area detailedArea(int vertices) {
    double[] ring = star(vertices, random.nextDouble(2, 5), random.nextBoolean() ? 0 : 0.05);
    return area(List.of(ring), coordinate(3), coordinate(3));
  }

  /** The rings of a shape about w wide and h high, each as x, y, x, y and so on. */
  private List<double[]> gridShape(int w, int h) {
    return switch (random.nextInt(10)) {
      case 0 -> List.of(ring(0, 0, w, 0, 0, h));
      case 1 -> List.of(ring(-w, 0, 0, -w, w, 0, 0, w));
      case 2 -> List.of(ring(0, 0, w + 1, 0, w + 1, 1, 1, 1, 1, h + 1, 0, h + 1));
      case 3 -> List.of(ring(0, 0, 3, 0, 3, h + 1, 2, h + 1, 2, 1, 1, 1, 1, h + 1, 0, h + 1));
      // A repeated vertex, and two in the middle of straight edges.
      case 4 -> List.of(ring(0, 0, 1, 0, w + 1, 0, w + 1, h, w + 1, h, w, h, 0, h));
      case 5 -> List.of(box(-1, -1, w + 1, h + 1), box(0, 0, w, h));
      // A hole that touches its ring at a corner.
      case 6 -> List.of(box(0, 0, w + 2, h + 2), ring(0, 0, w + 1, 1, 1, h + 1));
      default -> List.of(box(0, 0, w, h));
    };
  }

  private static double[] box(double minX, double minY, double maxX, double maxY) {
    return ring(minX, minY, maxX, minY, maxX, maxY, minX, maxY);
  }

  private static double[] ring(double... xy) {
    return xy;
  }

  private double[] star(int vertices, double radius, double roughness) {
    double[] xy = new double[2 * vertices];
    double start = random.nextDouble(2 * Math.PI);
    for (int i = 0; i < vertices; i++) {
      double angle = start + 2 * Math.PI * i / vertices;
      double reach = radius * (1 - roughness * random.nextDouble());
      xy[2 * i] = reach * Math.cos(angle);
      xy[2 * i + 1] = reach * Math.sin(angle);
    }
    return xy;
  }

  /** Returns a problem with allowed areas, avoided ones or both. */
  Problem restricted(Problem problem) {
    int allowed = random.nextInt(3) == 0 ? random.nextInt(1, 4) : 0;
    int avoided = random.nextInt(allowed == 0 ? 1 : 0, 5);
    Problem within = allowed == 0 ? problem : problem.within(areas(allowed));
    return within.avoiding(areas(avoided));
  }

  /** Returns demand at places that pass a test, some on the corners and edges made so far. */
  Demand demand(int size, Predicate<Point> test) {
    double[] xs = new double[size];
    double[] ys = new double[size];
    double[] weights = new double[size];
    int weighting = random.nextInt(3);
    for (int i = 0; i < size; i++) {
      Point point = Stream.generate(this::demandPlace).filter(test).findFirst().orElseThrow();
      xs[i] = point.x();
      ys[i] = point.y();
      weights[i] =
          weighting == 0
              ? 1
              : weighting == 1 ? random.nextInt(i == 0 ? 1 : 0, 4) : random.nextDouble(0.01, 1);
    }
    return Demand.of(xs, ys, weights);
  }

  private Point demandPlace() {
    if (rings.isEmpty() || random.nextInt(4) > 0) {
      return place();
    }
    List<Point> ring = rings.get(random.nextInt(rings.size()));
    int vertex = random.nextInt(ring.size());
    return PolygonCover.between(
        ring.get(vertex), ring.get((vertex + 1) % ring.size()), random.nextBoolean() ? 0 : 0.5);
  }

  /** A plugin's norm with three kinks, and curved between them if it has a share of ℓ2. */
  private record Hexagonal(double shareOfL2) implements Norm {
    @Override
    public double length(double dx, double dy) {
      return (Math.abs(dx) + Math.abs(dy) + Math.abs(dx - dy)) / 2
          + shareOfL2 * Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      double round = dx == 0 && dy == 0 ? 0 : shareOfL2 / Math.hypot(dx, dy);
      gradient[0] = (Math.signum(dx) + Math.signum(dx - dy)) / 2 + round * dx;
      gradient[1] = (Math.signum(dy) - Math.signum(dx - dy)) / 2 + round * dy;
      return length(dx, dy);
    }
  }
}
