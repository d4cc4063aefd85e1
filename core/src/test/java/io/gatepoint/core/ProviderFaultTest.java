package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.PARLAR_OPTIMUM;
import static io.gatepoint.core.Providers.finder;
import static io.gatepoint.core.Providers.lazySolver;
import static io.gatepoint.core.Providers.solver;
import static io.gatepoint.core.Providers.strategy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import ch.qos.logback.classic.Level;
import io.gatepoint.api.Area;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.api.spi.Trips;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderFaultTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  /** Each provider is called "rogue", and comes with the words that describe its fault. */
  static Stream<Arguments> faults() {
    RegionSolver offerThrows = lazySolver("rogue", Region.LINE);
    doThrow(new IllegalStateException("no licence")).when(offerThrows).offer(any());
    GateFinder prepareThrows = finder("rogue", (offset, depth, height) -> 0);
    doThrow(new NoClassDefFoundError("Cplex")).when(prepareThrows).prepare(any(), any());
    return Stream.of(
        arguments("no licence", offerThrows),
        arguments("boom", throwing(new IllegalStateException("boom"))),
        arguments("checked", throwing(new IOException("checked"))),
        arguments("not implemented", throwing(new Error("not implemented"))),
        arguments("StackOverflowError", throwing(new StackOverflowError())),
        arguments("returned null", onLine(search -> null)),
        arguments("NaN", onLine(search -> RegionResult.of(new Point(Double.NaN, 1), 0))),
        arguments("NaN as its bound", onLine(s -> RegionResult.of(s.start(), Double.NaN))),
        arguments("outside the region", onLine(search -> RegionResult.of(new Point(0, 5), 0))),
        arguments("outside the region", solver("rogue", Region.LEFT, s -> claim(s, 9, 0, 0))),
        arguments("no site", onLine(search -> RegionResult.ruledOut(1000))),
        arguments("claimed the lower bound", onLine(search -> claim(search, 9, 4.5, 1.01))),
        arguments("claimed the lower bound", onLine(search -> claim(search, 2, 1, 1))),
        arguments("Cplex", prepareThrows),
        arguments("NaN", finder("rogue", (offset, depth, height) -> Double.NaN)),
        arguments("not the least", finder("rogue", (offset, depth, height) -> offset / 2)),
        arguments("gave the length", understating()));
  }

  private static RegionSolver onLine(Function<Search, RegionResult> work) {
    return solver("rogue", Region.LINE, work);
  }

  private static RegionSolver throwing(Throwable thrown) {
    RegionSolver solver = lazySolver("rogue", Region.LINE);
    doAnswer(
            call -> {
              throw thrown;
            })
        .when(solver)
        .solve(any());
    return solver;
  }

  /** Returns a site, with a multiple of its cost as the bound. */
  private static RegionResult claim(Search search, double x, double y, double multiple) {
    Point site = new Point(x, y);
    return RegionResult.of(site, multiple == 0 ? 0 : multiple * search.cost(site));
  }

  /** A finder with the right gates, whose bulk call halves the lengths. */
  private static GateFinder understating() {
    GateFinder honest =
        ServiceLoader.load(GateFinder.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(finder -> finder.name().equals("bracket"))
            .findAny()
            .orElseThrow();
    GateFinder rogue = finder("rogue", (offset, depth, height) -> 0);
    doAnswer(call -> halved(honest.prepare(call.getArgument(0), call.getArgument(1))))
        .when(rogue)
        .prepare(any(), any());
    return rogue;
  }

  private static Gates halved(Gates gates) {
    return new Gates() {
      @Override
      public double gate(double offset, double depth, double height) {
        return gates.gate(offset, depth, height);
      }

      @Override
      public void cross(Trips trips) {
        gates.cross(trips);
        Arrays.setAll(trips.length(), i -> trips.length()[i] / 2);
      }
    };
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theNextProviderTakesOverAndTheSolutionAndTheLogSaySo(String words, Provider rogue) {
    Solution solution = Gatepoint.builder().add(rogue).build().solve(PARLAR);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isCloseTo(PARLAR_OPTIMUM, within(1e-7));
    assertThat(solution.providers()).doesNotContain("rogue");
    assertThat(solution.warnings()).singleElement().asString().contains("'rogue'", words);
    assertThat(log.atLeast(Level.WARN)).singleElement().asString().contains("'rogue'", words);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aStrictPolicyMakesAFaultAnError(String words, Provider rogue) {
    Gatepoint strict = Gatepoint.builder().add(rogue).strict(true).build();

    assertThatThrownBy(() -> strict.solve(PARLAR))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("'rogue'", words);
  }

  @Test
  void runningOutOfMemoryIsNoFaultOfAProvider() {
    Gatepoint gatepoint = Gatepoint.builder().add(throwing(new OutOfMemoryError())).build();

    assertThatThrownBy(() -> gatepoint.solve(PARLAR)).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aWrongGateDoesNotReachACostOrARoute() {
    Gatepoint gatepoint = Gatepoint.builder().add(finder("rogue", (a, b, c) -> 40)).build();
    Point site = new Point(9, 4.5);

    assertThat(gatepoint.cost(PARLAR, site)).isCloseTo(PARLAR_OPTIMUM, within(1e-9));
    assertThat(gatepoint.route(PARLAR.territory(), new Point(1, 2), site).distance())
        .isCloseTo(3 + Math.hypot(5, 2.5), within(1e-12));
  }

  @Test
  void aProviderThatFailedOnceIsAskedAgainInTheNextSolve() {
    AtomicInteger calls = new AtomicInteger();
    RegionSolver flaky =
        onLine(search -> calls.getAndIncrement() == 0 ? null : claim(search, 9, 4.5, 1));
    Gatepoint gatepoint = Gatepoint.builder().add(flaky).build();

    assertThat(gatepoint.solve(PARLAR).providers()).doesNotContain("rogue");
    assertThat(gatepoint.solve(PARLAR).solvers()).containsEntry(Region.LINE, "rogue");
  }

  @Test
  void aFaultWithNobodyToTakeOverIsAnErrorThatNamesIt() {
    Gatepoint gatepoint =
        Gatepoint.builder()
            .add(finder("rogue", (offset, depth, height) -> Double.NaN))
            .set("gatepoint.forbid.gates", "bracket, l1")
            .build();

    assertThatThrownBy(() -> gatepoint.solve(PARLAR))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("'rogue'", "No other gate finder");
  }

  @Test
  void aStrategyWhoseSolverFailsGivesWayToAutoUnderThatName() {
    Solution solution =
        Gatepoint.builder()
            .add(solver("rogue", Region.PLANE, search -> null))
            .add(strategy("mine", Map.of(Region.PLANE, "rogue")))
            .strategy("mine")
            .build()
            .solve(PARLAR);

    assertThat(solution.strategy()).isEqualTo("auto");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.warnings()).singleElement().asString().contains("'rogue'");
  }

  @Test
  void aStrategyThatLeavesOutASideIsAtFault() {
    Strategy partial = strategy("mine", Map.of(Region.LEFT, "cutting-planes"));

    Solution solution = Gatepoint.builder().add(partial).strategy("mine").build().solve(PARLAR);

    assertThat(solution.strategy()).isEqualTo("auto");
    assertThat(solution.warnings()).singleElement().asString().contains("strategy 'mine'");
  }

  @Test
  void aNamedNormThatThrowsIsAnErrorThatNamesIt() {
    NamedNorm norm = mock();
    when(norm.name()).thenReturn("rogue");
    when(norm.norm()).thenThrow(new IllegalStateException("boom"));
    Gatepoint gatepoint = Gatepoint.builder().add(norm).build();

    assertThatThrownBy(() -> gatepoint.norm("rogue,factor=2"))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("norm 'rogue'", "boom");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1, 0, 1})
  void aNamedNormThatIsNoNormIsBlamedItselfBeforeAnySolve(double everyLength) {
    NamedNorm norm = mock();
    when(norm.name()).thenReturn("rogue");
    Norm constant = mock(Norm.class, call -> everyLength);
    when(norm.norm()).thenAnswer(call -> constant);
    Gatepoint gatepoint = Gatepoint.builder().add(norm).build();

    assertThatThrownBy(() -> gatepoint.norm("rogue"))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("norm 'rogue'", "the length " + everyLength);
  }

  @Test
  void aRouterWhoseRoutesGoElsewhereGivesWayToTheNext() {
    Territory zoned =
        Territory.zoned(
            Norm.lp(2),
            List.of(
                Zone.blocked(
                    Area.of(
                        "far", List.of(new Point(50, 0), new Point(51, 0), new Point(50, 1))))));
    Gatepoint gatepoint =
        Gatepoint.builder().add(router("astray", 1)).add(router("straight", 0)).build();

    assertThat(gatepoint.route(zoned, new Point(0, 0), new Point(3, 4)).distance()).isEqualTo(5);
    assertThat(log.atLeast(Level.WARN)).singleElement().asString().contains("router 'astray'");
  }

  /** A router for one point at the origin, whose straight route misses the site by so much. */
  private static Router router(String name, double miss) {
    RouteFinder routes =
        site -> {
          List<Point> path = List.of(new Point(0, 0), new Point(site.x() + miss, site.y()));
          return Optional.of(List.of(Route.along(path, List.of(Norm.lp(2)))));
        };
    Router router = mock();
    when(router.name()).thenReturn(name);
    when(router.offer(any())).thenReturn(Offer.proven(0));
    when(router.prepare(any())).thenReturn(routes);
    return router;
  }

  @Test
  void aNormalSolveLogsItsChoicesAtDebugAndNothingAbove() {
    Gatepoint.create().solve(PARLAR);

    assertThat(log.atLeast(Level.INFO)).isEmpty();
    assertThat(log.atLeast(Level.DEBUG)).anyMatch(line -> line.contains("OPTIMAL"));
  }
}
