package io.gatepoint.core;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded problems with shortcuts or a barrier, and with demand on the line and at crossings. */
final class AwkwardProblems {
  /** A norm that is not ℓp, as a plugin might supply: its unit ball is a hexagon. */
  record Hexagonal() implements Norm {
    @Override
    public double length(double dx, double dy) {
      return Math.abs(dx) + Math.abs(dy) + Math.abs(dx + dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      gradient[0] = Math.signum(dx) + Math.signum(dx + dy);
      gradient[1] = Math.signum(dy) + Math.signum(dx + dy);
      return length(dx, dy);
    }
  }

  private AwkwardProblems() {}

  static Problem problem(RandomProblems source, int size, double shiftX, double shiftY) {
    SplittableRandom random = source.random();
    Line line = source.line(shiftX, shiftY);
    Norm left = random.nextInt(10) == 0 ? new Hexagonal() : source.norm();
    SplitTerritory open =
        Territory.split(line, left, random.nextInt(6) == 0 ? left : source.norm());
    List<Point> onLine = new ArrayList<>();
    for (int i = random.nextInt(random.nextInt(8) == 0 ? 40 : 5); i >= 0; i--) {
      double t = random.nextBoolean() ? random.nextInt(-12, 13) : random.nextDouble(-12, 12);
      Point first = line.first();
      onLine.add(
          line.project(
              new Point(first.x() + t * line.directionX(), first.y() + t * line.directionY())));
    }
    return Problem.of(
        moved(source.demand(size, shiftX, shiftY), onLine, random),
        random.nextBoolean() ? open.withCrossings(onLine) : open.withRouting(Routing.SHORTEST));
  }

  private static Demand moved(Demand demand, List<Point> places, SplittableRandom random) {
    double share = random.nextInt(3) == 0 ? random.nextDouble() : 0;
    double[] xs = new double[demand.size()];
    double[] ys = new double[demand.size()];
    double[] weights = new double[demand.size()];
    for (int i = 0; i < xs.length; i++) {
      Point point =
          random.nextDouble() < share ? places.get(random.nextInt(places.size())) : demand.point(i);
      xs[i] = point.x();
      ys[i] = point.y();
      weights[i] = demand.weight(i);
    }
    return Demand.of(xs, ys, weights);
  }
}
