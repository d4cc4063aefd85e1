package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.GATEPOINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.solvers.polygon.bound.PreparedBound;
import io.gatepoint.solvers.polygon.bound.PrimalHeuristic;
import io.gatepoint.solvers.polygon.bound.ZoneLowerBound;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Concave zones that overlap, some with a hole, half of the time at projected coordinates. */
class RandomZonesTest {
  private static final double[] EXPONENTS = {1, 1.2, 2, 2, 4, Double.POSITIVE_INFINITY};

  private static final class Scene {
    private final Random random;
    private final Point origin;
    private final ZonedTerritory territory;
    private final RouteAudit audit;

    Scene(long seed, double shareBlocked) {
      random = new Random(seed);
      origin = (seed & 1) == 0 ? new Point(0, 0) : new Point(500_000.1, 5_500_000.1);
      List<Zone> zones = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        double x = 20 + 30 * i + random.nextDouble(10);
        double y = 20 + random.nextDouble(60);
        zones.add(
            random.nextDouble() < shareBlocked
                ? Zone.blocked(Area.of("obstacle", star(x, y, 14)))
                : Zone.of(
                    Area.ofPolygons("zone", List.of(List.of(star(x, y, 35), star(x, y, 6)))),
                    norm()));
      }
      territory = Territory.zoned(norm(), zones);
      audit = new RouteAudit(territory);
    }

    private Norm norm() {
      return Norm.lp(EXPONENTS[random.nextInt(EXPONENTS.length)])
          .scaled(0.5 + random.nextDouble(1.5))
          .turned(random.nextInt(90));
    }

    private List<Point> star(double x, double y, double radius) {
      List<Point> ring = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        double angle = (i + random.nextDouble(0.6)) * Math.PI / 3;
        double reach = radius * (0.3 + random.nextDouble(0.7));
        ring.add(
            new Point(
                origin.x() + x + reach * Math.cos(angle),
                origin.y() + y + reach * Math.sin(angle)));
      }
      return ring;
    }

    List<Point> openPlaces(int count) {
      return Stream.generate(
              () ->
                  new Point(
                      origin.x() + random.nextDouble(100), origin.y() + random.nextDouble(100)))
          .filter(place -> audit.normAt(place.x(), place.y()).isPresent())
          .limit(count)
          .toList();
    }

    Problem problem() {
      List<Point> places = openPlaces(7);
      return Problem.of(
          Demand.of(
              places.stream().mapToDouble(Point::x).toArray(),
              places.stream().mapToDouble(Point::y).toArray(),
              random.doubles(places.size(), 1, 5).toArray()),
          territory);
    }
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void routeIsRealSymmetricAndNoLongerThanBruteForce(@ForAll long seed) {
    Scene scene = new Scene(seed, 0.3);
    List<Point> ends = scene.openPlaces(2);

    Route route = GATEPOINT.route(scene.territory, ends.get(0), ends.get(1));

    assertThat(route.distance())
        .isCloseTo(scene.audit.cost(route.path()), withinPercentage(1e-5))
        .isCloseTo(
            GATEPOINT.route(scene.territory, ends.get(1), ends.get(0)).distance(),
            withinPercentage(1e-5))
        .isLessThanOrEqualTo(scene.audit.bruteForce(ends.get(0), ends.get(1), 4) * (1 + 1e-7));
  }

  @Property(tries = 16, seed = "2", shrinking = ShrinkingMode.OFF)
  void obstaclesAloneAreSolvedWithProof(@ForAll long seed) {
    Scene scene = new Scene(seed, 1);

    assertThat(solveAndCheck(scene, scene.problem()).status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 2, seed = "3", shrinking = ShrinkingMode.OFF)
  void noSampledSiteBeatsTheAnswer(@ForAll long seed) {
    Scene scene = new Scene(seed, 0.3);

    solveAndCheck(scene, scene.problem());
  }

  /** A poor incumbent cannot hide a bound that is too high, as the best site would. */
  @Property(tries = 4, seed = "4", shrinking = ShrinkingMode.OFF)
  void boundIsValidWithoutTheHelpOfAGoodSite(@ForAll long seed) {
    assertValidBoundForAPoorSite(new Scene(seed, 0.5).problem(), 0.2);
  }

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void boundAmongObstaclesIsValidWithoutTheHelpOfAGoodSite(@ForAll long seed) {
    assertValidBoundForAPoorSite(new Scene(seed, 1).problem(), 0.001);
  }

  private static void assertValidBoundForAPoorSite(Problem problem, double effort) {
    Solution best = GATEPOINT.solve(problem);
    ZoneRouteFinder routes = new ZoneRouter().prepare(problem);
    PrimalHeuristic poor =
        new PrimalHeuristic() {
          @Override
          public Point site() {
            return problem.demand().point(0);
          }

          @Override
          public double cost() {
            return 1.01 * best.cost();
          }

          @Override
          public void explore(ConvexPolygon polygon, Point from) {}
        };
    ZoneLowerBound lowerBound =
        new ZoneLowerBound(
            new PreparedBound(problem, routes.map(), routes.map()),
            problem.demand(),
            1e-9,
            effort,
            Loops.unlimited(Parallel.none()));

    if (routes.map().hasSeveralNorms()) {
      lowerBound.raise(poor, routes.windowFor(best.site()));
    } else {
      lowerBound.prove(poor);
    }

    assertThat(lowerBound.bound()).isBetween(0.9 * best.cost(), best.cost() * (1 + 1e-9));
  }

  private static Solution solveAndCheck(Scene scene, Problem problem) {
    Solution solution = GATEPOINT.solve(problem);
    RouteAudit.check(problem, solution);
    assertThat(Arrays.stream(GATEPOINT.costs(problem, scene.openPlaces(80))).min().orElseThrow())
        .isGreaterThanOrEqualTo(solution.cost());
    return solution;
  }
}
