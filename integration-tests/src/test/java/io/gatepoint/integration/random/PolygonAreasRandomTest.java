package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up allowed and avoided areas over one norm, a line or a barrier. */
class PolygonAreasRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();

  /** Numbers of demand points on both sides of those at which the search changes its ways. */
  private static final int[] SIZES = {200, 201, 200, 201, 1000, 4999, 5000};

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int GOLDEN_STEPS = 75;

  @Test
  void allowedSitesAreProven() {
    new RandomRun("areas", 100, 20_000)
        .check(
            random -> problem(random, random.nextInt(1, 9), 0),
            GATEPOINT::solve,
            PolygonAreasRandomTest::check);
  }

  @Test
  void allowedSitesAreProvenForMuchDemandOrManyVertices() {
    new RandomRun("areas, large", 2, 100)
        .check(
            random ->
                random.nextBoolean()
                    ? problem(random, random.nextInt(1, 9), random.nextInt(100, 3000))
                    : problem(random, SIZES[random.nextInt(SIZES.length)], 0),
            GATEPOINT::solve,
            PolygonAreasRandomTest::check);
  }

  static Problem problem(SplittableRandom random, int size, int detail) {
    while (true) {
      PolygonGenerator generator = new PolygonGenerator(random);
      Territory territory = territory(random, generator);
      Problem areas = generator.restricted(Problem.of(generator.demand(1, it -> true), territory));
      List<Area> avoided =
          detail > 0 ? List.of(generator.detailedArea(detail)) : areas.avoidedAreas();
      Problem free = Problem.of(generator.demand(size, it -> true), territory);
      Problem problem =
          (areas.allowedAreas().isEmpty() ? free : free.within(areas.allowedAreas()))
              .avoiding(avoided);
      if (!new PolygonSites(problem).samples().isEmpty()) {
        return problem;
      }
    }
  }

  private static Territory territory(SplittableRandom random, PolygonGenerator generator) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return Territory.uniform(generator.norm());
    }
    Point a = generator.place();
    Point b = Stream.generate(generator::place).filter(it -> !it.equals(a)).findAny().get();
    Line line =
        Line.through(a.x(), a.y(), b.x(), random.nextBoolean() && a.x() != b.x() ? a.y() : b.y());
    SplitTerritory split = Territory.split(line, generator.norm(), generator.norm());
    if (kind == 1) {
      return split.withCrossings(
          Stream.generate(() -> along(line, random.nextInt(-4, 9) / 4.0))
              .limit(random.nextInt(1, 5))
              .toList());
    }
    return split.withRouting(kind == 2 ? Routing.DIRECT : Routing.SHORTEST);
  }

  private static Point along(Line line, double share) {
    return PolygonCover.between(line.first(), line.second(), share);
  }

  private static void check(Problem problem, Solution solution) {
    List<Point> points = PolygonChecks.points(problem.demand());
    new PolygonChecks(problem, solution, site -> distances(problem, points, site)).isProvenBest();
  }

  private static double[] distances(Problem problem, List<Point> points, Point site) {
    if (!(problem.territory() instanceof SplitTerritory split)) {
      Norm norm = problem.territory().norms().get(0);
      return points.stream().mapToDouble(point -> leg(norm, point, site)).toArray();
    }
    if (!split.isBarrier() || split.line().orientation(site.x(), site.y()) != 0) {
      return distances(split, points, site, split.sideOf(site));
    }
    // A site on a barrier is on its cheaper bank.
    double[] left = distances(split, points, site, Side.LEFT);
    double[] right = distances(split, points, site, Side.RIGHT);
    double excess = 0;
    for (int i = 0; i < left.length; i++) {
      excess += problem.demand().weight(i) * (left[i] - right[i]);
    }
    return excess < 0 ? left : right;
  }

  private static double[] distances(
      SplitTerritory split, List<Point> points, Point site, Side side) {
    return points.stream().mapToDouble(point -> distance(split, point, site, side)).toArray();
  }

  private static double distance(SplitTerritory split, Point from, Point site, Side side) {
    Norm first = split.norm(split.sideOf(from));
    Norm last = split.norm(side);
    Line line = split.line();
    double span = line.first().distanceTo(line.second());
    double reach = 20 * (from.distanceTo(line.first()) + site.distanceTo(line.first())) / span;
    if (split.sideOf(from) != side) {
      if (split.isBarrier()) {
        return split.crossings().stream()
            .mapToDouble(gate -> leg(first, from, gate) + leg(last, gate, site))
            .min()
            .orElseThrow();
      }
      DoubleUnaryOperator via = t -> leg(first, from, line, t) + leg(last, site, line, t);
      return via.applyAsDouble(lowest(via, reach));
    }
    double least = leg(first, from, site);
    if (split.routing() == Routing.SHORTEST && side != split.owner()) {
      // In each direction along the line, the places to join and to leave it are independent.
      double rate = leg(split.norm(split.owner()), line.first(), line.second());
      for (double signed : new double[] {rate, -rate}) {
        double join = lowest(t -> leg(first, from, line, t) - signed * t, reach);
        double leave = lowest(t -> leg(last, site, line, t) + signed * t, reach);
        double ends = leg(first, from, line, join) + leg(last, site, line, leave);
        least = Math.min(least, ends + rate * Math.abs(leave - join));
      }
    }
    return least;
  }

  private static double leg(Norm norm, Point from, Point to) {
    return norm.length(to.x() - from.x(), to.y() - from.y());
  }

  /** The cost from a place to a share t of the way along a line, without rounding that gate. */
  private static double leg(Norm norm, Point from, Line line, double t) {
    Point a = line.first();
    Point b = line.second();
    return norm.length(
        a.x() - from.x() + t * (b.x() - a.x()), a.y() - from.y() + t * (b.y() - a.y()));
  }

  /** Where a convex function is lowest within a reach of 0, by golden section. */
  private static double lowest(DoubleUnaryOperator function, double reach) {
    double low = -reach;
    double high = reach;
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    double atLeft = function.applyAsDouble(left);
    double atRight = function.applyAsDouble(right);
    for (int step = 0; step < GOLDEN_STEPS; step++) {
      if (atLeft < atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - GOLDEN * (high - low);
        atLeft = function.applyAsDouble(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + GOLDEN * (high - low);
        atRight = function.applyAsDouble(right);
      }
    }
    return left;
  }
}
