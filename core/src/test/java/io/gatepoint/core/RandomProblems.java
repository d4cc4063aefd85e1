package io.gatepoint.core;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded problems, rich in the coincidences that break solvers. */
final class RandomProblems {
  private static final double[] EXPONENTS = {
    1,
    1,
    1,
    1.001,
    1.05,
    1.2,
    1.5,
    2,
    2,
    3,
    7,
    128,
    1000,
    Double.POSITIVE_INFINITY,
    Double.POSITIVE_INFINITY
  };
  private static final int[][] DIRECTIONS = {
    {1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 1}, {2, 3}, {-1, 4}, {1000, 1}, {100, 101}, {1, 10_000_000}
  };

  private final SplittableRandom random;

  RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  SplittableRandom random() {
    return random;
  }

  LpNorm norm() {
    return adjusted(Norm.lp(EXPONENTS[random.nextInt(EXPONENTS.length)]));
  }

  LpNorm adjusted(LpNorm plain) {
    return switch (random.nextInt(6)) {
      case 0 -> plain.scaled(random.nextDouble(0.3, 3)).turned(random.nextDouble(-180, 180));
      case 1 -> plain.scaled(1 + random.nextInt(3)).turned(15 * random.nextInt(12));
      default -> plain;
    };
  }

  Line line(double shiftX, double shiftY) {
    double x = shiftX + random.nextInt(21);
    double y = shiftY + random.nextInt(21);
    int[] direction = DIRECTIONS[random.nextInt(DIRECTIONS.length)];
    int sign = random.nextBoolean() ? 1 : -1;
    return random.nextInt(4) == 0
        ? Line.through(x, y, x + random.nextGaussian(), y + random.nextGaussian())
        : Line.through(x, y, x + sign * direction[0], y + sign * direction[1]);
  }

  /** Points in a square of side 20: on a grid or not, with even, uneven or zero weights. */
  Demand demand(int size, double shiftX, double shiftY) {
    boolean onGrid = random.nextBoolean();
    int weighting = random.nextInt(4);
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      double weight =
          switch (weighting) {
            case 0 -> 1;
            case 1 -> random.nextInt(i == 0 ? 1 : 0, 10);
            case 2 -> Math.exp(3 * random.nextGaussian());
            default -> random.nextDouble(1, 10);
          };
      rows[i] = new double[] {shiftX + coordinate(onGrid), shiftY + coordinate(onGrid), weight};
    }
    return Reference.demand(rows);
  }

  private double coordinate(boolean onGrid) {
    return onGrid ? random.nextInt(21) : random.nextDouble(20);
  }

  Problem problem(int size, double shiftX, double shiftY) {
    Territory territory =
        random.nextInt(8) == 0
            ? Territory.uniform(norm())
            : Territory.split(line(shiftX, shiftY), norm(), norm());
    return Problem.of(demand(size, shiftX, shiftY), territory);
  }

  Problem problem() {
    return problem(1 + random.nextInt(random.nextInt(10) == 0 ? 1200 : 25), 0, 0);
  }

  /** Sites at every distance from a centre, and their feet on the line if there is one. */
  List<Point> sitesAround(Point centre, Territory territory, int count) {
    List<Point> sites = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double reach = 20 * Math.pow(10, -random.nextDouble(7));
      Point site =
          new Point(
              centre.x() + reach * random.nextGaussian(),
              centre.y() + reach * random.nextGaussian());
      sites.add(i % 3 == 0 ? Region.LINE.admit(territory, site) : site);
    }
    return sites;
  }
}
