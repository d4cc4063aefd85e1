package io.gatepoint.integration.random;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Made-up problems with one norm or a line, most of them awkward in some way. */
final class LineProblems {
  /** The kinds of territory. */
  enum Rule {
    ONE_NORM,
    DIRECT,
    SHORTEST,
    BARRIER
  }

  /** Sizes at which the library changes its method, or starts another block of points. */
  private static final int[] SMALL_THRESHOLDS = {16, 64, 128, 200, 256};

  private static final int[] MEDIUM_THRESHOLDS = {400, 512, 1024, 1200, 2400};
  private static final int[] LARGE_THRESHOLDS = {5000, 5000, 5000, 8192, 10_000, 16_384};

  /** From these sizes on the grids of merged demand stop growing, and merging runs in stripes. */
  private static final int[] HUGE_THRESHOLDS = {35_344, 63_504, 80_000};

  private final SplittableRandom random;
  private final boolean onIntegers;
  private final double spread;
  private final Point centre;
  private final Line line;

  private LineProblems(SplittableRandom random) {
    this.random = random;
    onIntegers = random.nextInt(4) == 0;
    boolean projected = random.nextInt(3) == 0;
    spread =
        onIntegers ? random.nextInt(2, 30) : Math.pow(10, random.nextDouble(projected ? 2 : -2, 5));
    centre = projected ? new Point(431_000, 5_500_000) : new Point(0, 0);
    line = line();
  }

  /** Returns a problem of up to 30 points, or now and then up to 257. */
  static Problem small(Rule rule, SplittableRandom random) {
    int size =
        random.nextInt(50) == 0
            ? around(SMALL_THRESHOLDS, random)
            : 1 + random.nextInt(random.nextInt(4) == 0 ? 30 : 8);
    return new LineProblems(random).problem(rule, size);
  }

  /** Returns a problem of 399 to 4,999 points. */
  static Problem medium(Rule rule, SplittableRandom random) {
    int size =
        random.nextInt(4) == 0 ? random.nextInt(400, 5000) : around(MEDIUM_THRESHOLDS, random);
    return new LineProblems(random).problem(rule, size);
  }

  /** Returns a problem of 4,999 to 50,000 points, or now and then up to 80,001. */
  static Problem large(Rule rule, SplittableRandom random) {
    int size =
        random.nextBoolean()
            ? around(random.nextInt(25) == 0 ? HUGE_THRESHOLDS : LARGE_THRESHOLDS, random)
            : (int) (5000 * Math.pow(10, random.nextDouble() * random.nextDouble()));
    return new LineProblems(random).problem(rule, size);
  }

  private static int around(int[] thresholds, SplittableRandom random) {
    return thresholds[random.nextInt(thresholds.length)] + random.nextInt(-1, 2);
  }

  private Problem problem(Rule rule, int size) {
    return Problem.of(demand(size), territory(rule));
  }

  private Line line() {
    Point first = near(centre, spread / 2);
    if (onIntegers) {
      int run = random.nextInt(-2, 3);
      int rise = run == 0 ? 1 : random.nextInt(-2, 3);
      return Line.through(first.x(), first.y(), first.x() + run, first.y() + rise);
    }
    double angle = random.nextDouble(2 * Math.PI);
    double length = spread * Math.pow(10, random.nextDouble(-2, 2));
    double x = first.x() + length * Math.cos(angle);
    double y = first.y() + length * Math.sin(angle);
    return switch (random.nextInt(8)) {
      case 0 -> Line.through(first.x(), first.y(), x, first.y());
      case 1 -> Line.through(first.x(), first.y(), first.x(), y);
      case 2 -> Line.through(x, y, first.x(), first.y());
      case 3 -> Line.through(Math.rint(1e3 * first.x()) / 1e3, first.y(), x, y);
      default -> Line.through(first.x(), first.y(), x, y);
    };
  }

  private Territory territory(Rule rule) {
    Norm one = LineNorms.random(random);
    Norm other = LineNorms.beside(one, random);
    SplitTerritory split =
        random.nextBoolean()
            ? Territory.split(line, one, other)
            : Territory.split(line, other, one);
    return switch (rule) {
      case ONE_NORM -> Territory.uniform(other);
      case DIRECT -> split;
      case SHORTEST -> split.withRouting(Routing.SHORTEST);
      case BARRIER ->
          split.withCrossings(points(this::onLine, 1 + random.nextInt(random.nextInt(1, 16))));
    };
  }

  private Demand demand(int size) {
    Supplier<Point> layout = layout();
    double shareOnLine = random.nextInt(5) == 0 ? random.nextDouble(0.5) : 0;
    int outliers = random.nextInt(4) == 0 ? random.nextInt(1, 3 + size / 200) : 0;
    double far = spread * Math.pow(10, random.nextDouble(1, 4));
    double[] xs = new double[size];
    double[] ys = new double[size];
    for (int i = 0; i < size; i++) {
      Point point =
          random.nextInt(size) < outliers
              ? near(centre, far)
              : random.nextDouble() < shareOnLine ? onLine() : layout.get();
      xs[i] = point.x();
      ys[i] = point.y();
    }
    return Demand.of(xs, ys, weights(size));
  }

  private Supplier<Point> layout() {
    List<Point> towns = points(() -> near(centre, spread), random.nextInt(1, 7));
    double radius = spread * Math.pow(10, random.nextDouble(-3, -0.5));
    Point a = towns.get(0);
    Point b = near(centre, spread);
    return switch (random.nextInt(9)) {
      case 0, 1 -> () -> near(towns.get(random.nextInt(towns.size())), radius);
      case 2 -> () -> towns.get(random.nextInt(towns.size()));
      case 3 -> () -> between(a, b, random.nextDouble());
      case 4 -> () -> near(onLine(), radius);
      case 5 -> () -> near(a, radius / Math.pow(1 - random.nextDouble(), 1.2));
      case 6 -> () -> onCircle(a);
      default -> () -> near(centre, spread);
    };
  }

  private double[] weights(int size) {
    double[] weights = new double[size];
    int style = random.nextInt(5);
    for (int i = 0; i < size; i++) {
      weights[i] =
          switch (style) {
            case 0 -> 1;
            case 1 -> 0.1;
            case 2 -> i == 0 ? 1 : random.nextInt(5);
            case 3 -> random.nextDouble(0.01, 1);
            default -> Math.exp(3 * random.nextGaussian());
          };
    }
    if (random.nextInt(6) == 0) {
      // One point weighs about as much as all the rest.
      double[] shares = {0.3, 0.9, 0.999, 1, 1.001, 2};
      weights[random.nextInt(size)] =
          Math.max(1, Arrays.stream(weights).skip(1).sum()) * shares[random.nextInt(shares.length)];
    }
    return weights;
  }

  private static List<Point> points(Supplier<Point> source, int count) {
    return Stream.generate(source).limit(count).toList();
  }

  private Point near(Point point, double reach) {
    double x = point.x() + reach * random.nextDouble(-1, 1);
    double y = point.y() + reach * random.nextDouble(-1, 1);
    return onIntegers ? new Point(Math.rint(x), Math.rint(y)) : new Point(x, y);
  }

  private Point onCircle(Point middle) {
    double angle = random.nextDouble(2 * Math.PI);
    return near(
        new Point(middle.x() + spread * Math.cos(angle), middle.y() + spread * Math.sin(angle)), 0);
  }

  private Point onLine() {
    if (onIntegers) {
      return between(line.first(), line.second(), Math.rint(spread * random.nextDouble(-1, 1)));
    }
    return line.project(near(centre, spread));
  }

  private static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }
}
