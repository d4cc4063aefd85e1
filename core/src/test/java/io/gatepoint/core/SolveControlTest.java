package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.PARLAR_OPTIMUM;
import static io.gatepoint.core.Providers.solver;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.RegionSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Time limits, interrupts, the listener and threads. */
@Timeout(120)
class SolveControlTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();

  /** A solver that would evaluate for ever, and never asks whether to stop. */
  private static RegionSolver endless() {
    return solver(
        "endless",
        Region.LINE,
        search -> {
          for (double t = 1; ; t++) {
            search.cost(new Point(2 * t, t));
          }
        });
  }

  private static void assertStoppedAtATrueCost(Solution solution) {
    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.cost()).isCloseTo(GATEPOINT.cost(PARLAR, solution.site()), within(1e-10));
    assertThat(solution.lowerBound()).isBetween(0.0, PARLAR_OPTIMUM);
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void aTimeLimitOfZeroStillGivesASite() {
    assertStoppedAtATrueCost(Gatepoint.builder().timeLimit(Duration.ZERO).build().solve(PARLAR));
  }

  @ParameterizedTest
  @ValueSource(strings = {"20ms", "0.02 s", "PT0.02S"})
  void aTimeLimitEndsEvenASolverThatNeverAsks(String limit) {
    Solution solution =
        Gatepoint.builder().add(endless()).set("gatepoint.time-limit", limit).build().solve(PARLAR);

    assertStoppedAtATrueCost(solution);
    assertThat(solution.elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(20));
  }

  @Test
  void anInterruptGivesTheBestSiteSoFarAndStaysSet() {
    Solution solution =
        Gatepoint.builder()
            .add(endless())
            .build()
            .solve(
                PARLAR,
                progress -> {
                  if (progress.site().equals(new Point(6, 3))) {
                    Thread.currentThread().interrupt();
                  }
                });

    assertThat(Thread.interrupted()).isTrue();
    assertStoppedAtATrueCost(solution);
    assertThat(solution.site()).isEqualTo(new Point(6, 3));
  }

  @Test
  void theListenerHearsOfEverBetterSitesAtTheirTrueCosts() {
    List<Progress> heard = new ArrayList<>();

    Solution solution = GATEPOINT.solve(PARLAR, heard::add);

    assertThat(heard).hasSizeGreaterThan(1);
    assertThat(heard).extracting(Progress::cost).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(heard).extracting(Progress::evaluations).isSorted();
    assertThat(heard)
        .allSatisfy(
            it ->
                assertThat(it.cost()).isCloseTo(GATEPOINT.cost(PARLAR, it.site()), within(1e-10)));
    assertThat(heard.get(heard.size() - 1).cost()).isCloseTo(solution.cost(), within(1e-7));
  }

  @Test
  void theListenersOwnExceptionReachesTheCallerAndNoProviderIsBlamed() {
    RuntimeException cancelled = new IllegalStateException("cancelled");

    assertThatThrownBy(
            () ->
                GATEPOINT.solve(
                    PARLAR,
                    progress -> {
                      throw cancelled;
                    }))
        .isSameAs(cancelled);
  }

  @Test
  void oneGatepointGivesSixteenThreadsTheAnswersThatItGivesOne() throws Exception {
    List<Problem> problems = new ArrayList<>(List.of(large()));
    Reference.cases("scaled-").forEach(reference -> problems.add(reference.problem()));
    Reference.cases("line-").limit(12).forEach(reference -> problems.add(reference.problem()));
    Map<Problem, List<Object>> alone = answers(Gatepoint.builder().threads(1).build(), problems);
    CyclicBarrier start = new CyclicBarrier(16);
    List<Callable<Map<Problem, List<Object>>>> callers = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(16);
    // The callers fill the pool that the solves ask for help, which must not deadlock.
    Gatepoint shared = Gatepoint.builder().threads(4).executor(pool).strict(true).build();
    for (int seed = 0; seed < 16; seed++) {
      List<Problem> shuffled = new ArrayList<>(problems);
      Collections.shuffle(shuffled, new Random(seed));
      callers.add(
          () -> {
            start.await();
            return answers(shared, shuffled);
          });
    }

    try {
      for (Future<Map<Problem, List<Object>>> answers : pool.invokeAll(callers)) {
        assertThat(answers.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdown();
    }
  }

  private static Map<Problem, List<Object>> answers(Gatepoint gatepoint, List<Problem> problems) {
    Map<Problem, List<Object>> answers = new HashMap<>();
    for (Problem problem : problems) {
      Solution best = gatepoint.solve(problem);
      answers.put(problem, List.of(best.site(), best.cost(), best.lowerBound(), best.status()));
    }
    return answers;
  }

  private static Problem large() {
    Random random = new Random(1);
    Demand demand = Demand.of(random.doubles(40_000).toArray(), random.doubles(40_000).toArray());
    return Problem.of(demand, PARLAR.territory());
  }
}
