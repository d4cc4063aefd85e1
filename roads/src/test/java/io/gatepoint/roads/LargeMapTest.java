package io.gatepoint.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Facility;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Objective;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Maps on which the search must narrow, against the optimum over every place. */
class LargeMapTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final int WIDE_SIDE = 226;
  private static final int SMALL_SIDE = 36;

  /** It has over 50,000 junctions, which is too many for one table. */
  private static RoadTerritory wide;

  private static RoadTerritory small;

  @BeforeAll
  static void read(@TempDir Path folder) throws IOException {
    wide = RoadMap.read(MadeUpMap.grid(WIDE_SIDE).write(folder)).territory(Travel.TIME);
    small = RoadMap.read(MadeUpMap.grid(SMALL_SIDE).write(folder)).territory(Travel.DISTANCE);
  }

  private static Problem customers(int count, int side, RoadTerritory roads) {
    SplittableRandom random = new SplittableRandom(count);
    DemandBuilder demand = Demand.builder();
    for (int i = 0; i < count; i++) {
      Point place = MadeUpMap.at(random.nextDouble(side - 1), random.nextDouble(side - 1));
      demand.add("c" + i, place.x(), place.y(), random.nextInt(1, 9));
    }
    return Problem.of(demand.build(), roads, CoordinateSystem.LON_LAT);
  }

  /** Returns the least cost by count: each subset's best place, and then the best partition. */
  private static double[] optima(Demand demand, int most) {
    JoinedDemand joined = wide.join(demand, "point");
    int sets = 1 << demand.size();
    double[][] costs = new double[joined.places()][demand.size()];
    IntStream.range(0, demand.size())
        .forEach(
            i ->
                joined.distancesTo(
                    new int[] {i},
                    new double[1],
                    Double.POSITIVE_INFINITY,
                    (place, distance) -> costs[place][i] = demand.weight(i) * distance));
    double[] one = new double[sets];
    Arrays.fill(one, 1, sets, Double.POSITIVE_INFINITY);
    double[] sums = new double[sets];
    for (double[] row : costs) {
      for (int set = 1; set < sets; set++) {
        sums[set] = sums[set & (set - 1)] + row[Integer.numberOfTrailingZeros(set)];
        one[set] = Math.min(one[set], sums[set]);
      }
    }
    double[] optima = new double[most + 1];
    double[] best = one.clone();
    for (int count = 1; count <= most; count++) {
      optima[count] = best[sets - 1];
      for (int set = sets - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.min(best[set], one[part] + best[set ^ part]);
        }
      }
    }
    return optima;
  }

  @Test
  void columnGenerationProvesTheOptimumOfEachCountOnAnyNumberOfThreads() {
    Problem problem = customers(10, WIDE_SIDE, wide);
    double[] optima = optima(problem.demand(), 3);
    Gatepoint quick = GATEPOINT.with("gatepoint.sites.effort", "0.05");

    MultiSiteSolution plan = quick.solve(MultiSiteProblem.of(problem, SiteCount.between(1, 3)));

    assertThat(plan.alternatives())
        .hasSize(3)
        .allSatisfy(
            each -> {
              assertThat(each.status()).isEqualTo(Status.OPTIMAL);
              assertThat(each.cost()).isCloseTo(optima[each.count()], within(1e-9));
            });
    assertThat(quick.with("gatepoint.threads", "1").solve(problem).site())
        .isEqualTo(plan.alternatives().get(0).sites().get(0).place());
  }

  static Stream<UnaryOperator<MultiSiteProblem>> questions() {
    List<Facility> old = List.of(Facility.of("old", MadeUpMap.at(5, 5)));
    return Stream.of(
        it -> it,
        it -> it.withCount(SiteCount.exactly(1)).withExisting(old),
        it -> it.withCount(SiteCount.any()).withSiteCost(900).withExisting(old),
        it -> it.withObjective(Objective.MAX).withExisting(old),
        it -> it.withObjective(Objective.COVER).withMaxDistance(0.8).withExisting(old),
        it -> it.withCount(SiteCount.fewest()).withMaxDistance(3.2));
  }

  /** The least effort leaves too little work for the whole table, or for a tree to each point. */
  @ParameterizedTest
  @MethodSource("questions")
  void withLittleWorkTheBoundStillHoldsForEveryPlace(UnaryOperator<MultiSiteProblem> question) {
    MultiSiteProblem problem =
        question.apply(MultiSiteProblem.of(customers(800, SMALL_SIDE, small), 2));
    MultiSiteSolution exact = GATEPOINT.solve(problem);

    MultiSiteSolution narrowed = GATEPOINT.with("gatepoint.sites.effort", "0.001").solve(problem);

    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(narrowed.lowerBound()).isBetween(exact.cost() / 2, exact.cost() * (1 + 1e-12));
    assertThat(narrowed.cost()).isBetween(exact.lowerBound(), 1.1 * exact.cost());
    assertThat(narrowed.warnings().toString().contains("shortlist"))
        .isEqualTo(narrowed.status() != Status.OPTIMAL);
  }

  @Test
  void aLimitThatTheShortlistCannotMeetIsNotCalledImpossible() {
    MultiSiteProblem problem = MultiSiteProblem.of(customers(10, WIDE_SIDE, wide), 2);
    Gatepoint quick = GATEPOINT.with("gatepoint.sites.effort", "0.01");

    assertThatThrownBy(() -> quick.solve(problem.withMaxDistance(1)))
        .isInstanceOfSatisfying(NoPlanException.class, e -> assertThat(e.isProven()).isFalse());
    assertThatThrownBy(() -> quick.solve(problem.withCapacity(10).withSplitting()))
        .isInstanceOfSatisfying(NoPlanException.class, e -> assertThat(e.isProven()).isTrue());
  }

  @Test
  void anInterruptedSolveStillHasATrueCost() {
    Problem problem = customers(10, WIDE_SIDE, wide);
    Thread.currentThread().interrupt();
    Solution stopped = GATEPOINT.solve(problem);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.status()).isEqualTo(Status.STOPPED);
    assertThat(stopped.cost()).isEqualTo(GATEPOINT.cost(problem, stopped.site()));
  }

  @Test
  void oneSiteWithTheLeastGreatestDistanceIsProvenAndMeetsJustThatLimit() {
    Problem problem = customers(12, WIDE_SIDE, wide);
    JoinedDemand joined = wide.join(problem.demand(), "point");
    double[] greatest = new double[joined.places()];
    for (int i = 0; i < problem.demand().size(); i++) {
      joined.distancesTo(
          new int[] {i},
          new double[1],
          Double.POSITIVE_INFINITY,
          (place, distance) -> greatest[place] = Math.max(greatest[place], distance));
    }
    double radius = Arrays.stream(greatest).min().orElseThrow();
    MultiSiteProblem one = MultiSiteProblem.of(problem, 1);
    Gatepoint quick = GATEPOINT.with("gatepoint.sites.effort", "0.02");

    MultiSiteSolution centre = quick.solve(one.withObjective(Objective.MAX));

    assertThat(centre.cost()).isEqualTo(radius);
    assertThat(centre.status()).isEqualTo(Status.OPTIMAL);
    assertThat(quick.solve(one.withCount(SiteCount.fewest()).withMaxDistance(radius)).count())
        .isEqualTo(1);
  }

  @Test
  void moreSitesThanCustomersWithWeightServeEachWhereItIs() {
    Demand two =
        Demand.builder()
            .add("a", 10.1, 48.1, 1)
            .add("b", 10.2, 48.2, 2)
            .add("idle", 10.1, 48.2, 0)
            .add("idle too", 10.2, 48.1, 0)
            .build();
    MultiSiteProblem problem =
        MultiSiteProblem.of(Problem.of(two, wide, CoordinateSystem.LON_LAT), 3);

    assertThat(GATEPOINT.with("gatepoint.sites.effort", "0.01").solve(problem).cost()).isZero();
  }
}
