package io.gatepoint.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Strategy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Each provider here has one flaw, and the contract's test for that flaw must fail. */
class BrokenRoutersAndStrategiesTest {
  private static final Norm L2 = Norm.lp(2);

  private static void assertFails(ThrowingCallable test, String words) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(words);
  }

  private record FakeRouter(boolean followsTerritory, BiFunction<Point, Point, List<Point>> path)
      implements Router {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public Offer offer(Territory territory) {
      return territory.norms().size() == 1 ? Offer.proven(1) : Offer.declined("needs one norm");
    }

    @Override
    public RouteFinder prepare(Problem problem) {
      return site ->
          Math.abs(site.x()) <= 2 && site.y() == 1
              ? Optional.empty()
              : Optional.of(
                  IntStream.range(0, problem.demand().size())
                      .mapToObj(i -> path.apply(problem.demand().point(i), site))
                      .map(it -> Route.along(it, Collections.nCopies(it.size() - 1, L2)))
                      .toList());
    }
  }

  @Test
  void crossingAnObstacleIsAFaultOnlyForARouterThatSaysItFollowsTheTerritory() {
    Contracts.of(new FakeRouter(false, List::of)).keepsToTheTerritoryIfItSaysSo();

    assertFails(
        Contracts.of(new FakeRouter(true, List::of))::keepsToTheTerritoryIfItSaysSo, "cheaper");
  }

  @Test
  void aLongWayRoundFailsWithAnOfferOfProof() {
    BiFunction<Point, Point, List<Point>> byTheEast =
        (from, to) -> List.of(from, outwards(from), new Point(90, 90), outwards(to), to);

    assertFails(
        Contracts.of(new FakeRouter(true, byTheEast))::keepsToTheTerritoryIfItSaysSo,
        "not the shortest");
  }

  private static Point outwards(Point point) {
    return point.y() < 0 ? new Point(90, point.y()) : new Point(point.x(), 90);
  }

  @Test
  void routesThatRunBackwardsOrChangeWithEarlierCallsFail() {
    AtomicInteger calls = new AtomicInteger();
    Router forgetful =
        new FakeRouter(
            false, (from, to) -> List.of(from, new Point(calls.incrementAndGet(), 0), to));

    assertFails(
        Contracts.of(new FakeRouter(false, (from, to) -> List.of(to, from)))
            ::joinsEachPointToTheSiteInTheDemandsOrder,
        "the ends of route");
    assertFails(
        Contracts.of(forgetful)::givesTheSameRoutesInAnyOrderAndOnEveryThread, "asked for before");
  }

  private record FakeStrategy(Optional<String> reason, Map<Region, String> solvers)
      implements Strategy {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public Optional<String> refusal(Territory territory) {
      return reason;
    }

    @Override
    public Map<Region, String> solvers(Territory territory) {
      return solvers;
    }
  }

  private static StrategyContract accepting(Region region, String solver) {
    return Contracts.of(new FakeStrategy(Optional.empty(), Map.of(region, solver)));
  }

  @Test
  void aStrategyThatLeavesOutARegionOrGivesNoReasonFails() {
    StrategyContract silent = Contracts.of(new FakeStrategy(Optional.of(""), Map.of()));

    assertFails(
        accepting(Region.LEFT, "newton")::givesAReasonForEachRefusalAndOtherwiseCoversTheTerritory,
        "not the whole");
    assertFails(silent::givesAReasonForEachRefusalAndOtherwiseCoversTheTerritory, "no reason");
    assertFails(silent::solvesWhatItAcceptsAtATrueCostAndBound, "refuses every territory");
  }

  @Test
  void aStrategyThatAcceptsMoreThanItsSolversDoFails() {
    assertFails(
        accepting(Region.PLANE, "newton")::solvesWhatItAcceptsAtATrueCostAndBound,
        "uses the solver 'newton'");
    assertFails(
        accepting(Region.PLANE, "lost")::solvesWhatItAcceptsAtATrueCostAndBound, "not installed");
  }
}
