package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.GateFinder;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PreparedTerritoryTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Line LINE = Line.through(0, 0, 2, 1);
  private static final List<Point> SITES =
      List.of(new Point(-30, 8), new Point(20, -35), new Point(12, 6));

  static Stream<Territory> territories() {
    SplitTerritory split = Territory.split(LINE, Norm.lp(1.5).scaled(2), Norm.lp(3).turned(20));
    return Stream.of(
        Territory.uniform(Norm.lp(2)),
        Territory.split(LINE, Norm.lp(1), Norm.lp(2)),
        split,
        split.withRouting(Routing.SHORTEST),
        split.withCrossings(List.of(new Point(-20, -10), new Point(4, 2), new Point(30, 15))));
  }

  /** Every seventh point has no weight. */
  private static Demand demand(int size) {
    Random random = new Random(size);
    DemandBuilder builder = Demand.builder();
    for (int i = 0; i < size; i++) {
      builder.add("c" + i, 100 * random.nextDouble() - 50, 100 * random.nextDouble() - 50, i % 7);
    }
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("territories")
  void distancesAreThoseOfTheRoutesInTheDemandsOrder(Territory territory) {
    // More than one chunk of the passes.
    Problem problem = Problem.of(demand(9000), territory);
    PreparedTerritory prepared = GATEPOINT.prepare(problem);
    double[] distances = new double[9000];

    for (Point site : SITES) {
      prepared.distances(site, distances);

      double[] routed =
          GATEPOINT.routes(problem, site).stream().mapToDouble(Route::distance).toArray();
      assertThat(distances).containsExactly(routed, within(1e-10));
    }
  }

  @ParameterizedTest
  @MethodSource("territories")
  void slopesAreTheDerivativesOfTheDistances(Territory territory) {
    PreparedTerritory prepared = GATEPOINT.prepare(Problem.of(demand(200), territory));
    double step = 1e-7;

    for (Point site : SITES.subList(0, 2)) {
      double[][] at = new double[5][200];
      prepared.distances(site, at[0], at[1], at[2]);
      prepared.distances(new Point(site.x() + step, site.y()), at[3]);
      prepared.distances(new Point(site.x(), site.y() + step), at[4]);

      for (int i = 0; i < 200; i++) {
        assertThat(at[1][i]).isCloseTo((at[3][i] - at[0][i]) / step, within(1e-4));
        assertThat(at[2][i]).isCloseTo((at[4][i] - at[0][i]) / step, within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("territories")
  void aPartSolvedFromAnyStartCostsWhatItsOwnProblemDoes(Territory territory) {
    Demand all = demand(1000);
    PreparedTerritory prepared = GATEPOINT.prepare(Problem.of(all, territory));

    for (int size : new int[] {2, 3, 50, 600}) {
      Demand part = all.subset(IntStream.range(size, 2 * size).map(i -> i % 1000).toArray());
      double least = GATEPOINT.solve(Problem.of(part, territory)).cost();
      for (Point start : SITES) {
        Solution best = prepared.withDemand(part).solve(start, 100_000);

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.cost()).isCloseTo(least, within(2e-9 * least));
        assertThat(best.routes().get(0).id()).isEqualTo("c" + size);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("territories")
  void aSmallBudgetEndsAtATrueCostNoWorseThanTheStart(Territory territory) {
    PreparedTerritory prepared = GATEPOINT.prepare(Problem.of(demand(50), territory));

    Solution best = prepared.solve(SITES.get(0), 2);

    double[] costs = prepared.costs(List.of(best.site(), SITES.get(0)));
    assertThat(best.status()).isEqualTo(Status.STOPPED);
    assertThat(best.cost()).isEqualTo(costs[0]).isLessThanOrEqualTo(costs[1]);
    assertThat(best.lowerBound()).isLessThanOrEqualTo(prepared.solve(step -> {}).cost());
  }

  @Test
  void nothingIsPreparedAgainAndThreadsShareIt() {
    GateFinder bracket =
        ServiceLoader.load(GateFinder.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(finder -> finder.name().equals("bracket"))
            .findAny()
            .orElseThrow();
    GateFinder counted = Providers.finder("counted", (offset, depth, height) -> 0);
    doAnswer(call -> bracket.prepare(call.getArgument(0), call.getArgument(1)))
        .when(counted)
        .prepare(any(), any());
    Demand all = demand(400);
    PreparedTerritory prepared =
        Gatepoint.builder()
            .add(counted)
            .strict(true)
            .build()
            .prepare(Problem.of(all, Territory.split(LINE, Norm.lp(1.5), Norm.lp(3))));
    IntFunction<List<Double>> work =
        i -> {
          double[] distances = new double[400];
          prepared.distances(new Point(i, -i), distances);
          Demand part = all.subset(IntStream.range(i, i + 50).toArray());
          return List.of(distances[i], prepared.withDemand(part).solve(SITES.get(0), 100).cost());
        };

    assertThat(IntStream.range(0, 100).parallel().mapToObj(work).toList())
        .isEqualTo(IntStream.range(0, 100).mapToObj(work).toList());
    // Once for each direction.
    verify(counted, times(2)).prepare(any(), any());
    verify(counted, times(2)).offer(any(), any());
  }

  @Test
  void aShortArrayOrNoBudgetIsRefused() {
    PreparedTerritory prepared = GATEPOINT.prepare(Providers.PARLAR);

    assertThatThrownBy(() -> prepared.distances(SITES.get(0), new double[17]))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("17", "18");
    assertThatThrownBy(() -> prepared.solve(SITES.get(0), 0))
        .isInstanceOf(InvalidInputException.class);
  }
}
