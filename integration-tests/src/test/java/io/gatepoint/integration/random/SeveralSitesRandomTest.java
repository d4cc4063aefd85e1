package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.integration.random.LineProblems.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up problems of a few points and several sites in every territory, against enumeration. */
class SeveralSitesRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final int MOST_POINTS = 7;
  private static final double PROVEN = 3e-9;

  @ParameterizedTest
  @EnumSource
  void oneNormOrALine(Rule rule) {
    new RandomRun("several sites, " + rule, 25, 1500)
        .check(
            random -> ask(LineProblems.small(rule, random), random),
            GATEPOINT::solve,
            (problem, plan) -> {
              LineCosts costs = new LineCosts(problem.base());
              double resolution =
                  plan.sites().stream()
                      .mapToDouble(it -> costs.resolutionAt(it.place()))
                      .max()
                      .orElseThrow();
              checkProven(problem, plan, 16 * resolution);
            });
  }

  @Test
  void allowedAndAvoidedAreas() {
    new RandomRun("several sites, areas", 15, 1000)
        .check(
            random -> ask(PolygonAreasRandomTest.problem(random, MOST_POINTS, 0), random),
            GATEPOINT::solve,
            (problem, plan) -> checkProven(problem, plan, resolution(problem.base())));
  }

  /** In these the areas leave some sites nobody to serve. */
  @ParameterizedTest
  @ValueSource(longs = {501, 620, 927})
  void sitesToSpare(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MultiSiteProblem problem = ask(PolygonAreasRandomTest.problem(random, MOST_POINTS, 0), random);
    checkProven(problem, GATEPOINT.solve(problem), resolution(problem.base()));
  }

  @Test
  void obstacles() {
    new RandomRun("several sites, obstacles", 3, 100)
        .check(
            random -> ask(PolygonZonesRandomTest.obstacles(random, 5, 0), random),
            GATEPOINT::solve,
            (problem, plan) ->
                new PlanChecks(GATEPOINT, problem, resolution(problem.base())).check(plan, PROVEN));
  }

  @Test
  void geodesicsFromATownToAContinent() {
    new RandomRun("several sites, geodesics", 15, 1000)
        .check(
            random -> ask(onEarth(random), random),
            GATEPOINT::solve,
            (problem, plan) -> new PlanChecks(GATEPOINT, problem, 1e-9).check(plan, PROVEN));
  }

  private static double resolution(Problem problem) {
    return 64 * new PolygonSites(problem).rounding() * problem.demand().totalWeight();
  }

  private static void checkProven(
      MultiSiteProblem problem, MultiSiteSolution plan, double resolution) {
    new PlanChecks(GATEPOINT, problem, resolution).check(plan, PROVEN);
    if (plan.status() != Status.OPTIMAL) {
      assertThat(plan.cost() - plan.lowerBound())
          .as("the gap of an unproven cost of %s", plan.cost())
          .isLessThanOrEqualTo(resolution);
    }
  }

  private static Problem onEarth(SplittableRandom random) {
    Point centre = new Point(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
    double km = Math.pow(10, random.nextDouble(0, 4));
    List<Point> points =
        Stream.generate(() -> GeoOracle.near(random, centre, km)).limit(MOST_POINTS).toList();
    return Problem.of(
        GeoOracle.demand(points, random.doubles(MOST_POINTS, 1, 3).toArray()),
        Territory.uniform(Norm.lp(2)),
        CoordinateSystem.LON_LAT);
  }

  /** Keeps the first few points, and puts any existing site at one of the others or of those. */
  private static MultiSiteProblem ask(Problem whole, SplittableRandom random) {
    Demand all = whole.demand();
    int[] kept =
        IntStream.range(0, all.size()).filter(i -> all.weight(i) > 0).limit(MOST_POINTS).toArray();
    Problem problem = whole.withDemand(all.subset(kept));
    int places = (int) Arrays.stream(kept).mapToObj(all::point).distinct().count();
    int most = Math.min(places, random.nextInt(2, 5));
    List<Facility> existing =
        IntStream.range(0, random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0)
            .mapToObj(k -> Facility.of("old " + k, all.point(random.nextInt(all.size()))))
            .filter(site -> !PlanChecks.isOnBarrier(problem, site.place()))
            .toList();
    double siteCost = (GATEPOINT.solve(problem).cost() + 1e-3) * random.nextDouble(0.02, 0.5);
    MultiSiteProblem asked =
        switch (random.nextInt(5)) {
          case 0 -> MultiSiteProblem.of(problem, SiteCount.any()).withSiteCost(siteCost);
          case 1 -> MultiSiteProblem.of(problem, SiteCount.between(1, most)).withSiteCost(siteCost);
          default -> MultiSiteProblem.of(problem, most);
        };
    return asked.withExisting(existing);
  }
}
