package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link RegionSolver} must do. It is offered each region of many small problems, and is
 * tested on every one that it accepts. They have one norm or two, axis-parallel, diagonal and
 * oblique lines, demand on the line, collinear, repeated and dominant points, an allowed area,
 * shortest routing and barriers.
 *
 * <p>Every solver is held to its region and to a true bound. One that offers a proof is also held
 * to the optimum.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RegionSolverContract {
  /** The error of the brute-force costs, and of a bound's own sums. */
  private static final double ROUNDING = 1e-10;

  private final List<RegionProblem> accepted = new ArrayList<>();

  /** Creates the tests. */
  protected RegionSolverContract() {}

  /** Returns the solver under test. */
  protected abstract RegionSolver solver();

  /** Returns norms to try beside the ℓp norms, such as the ones that the solver is made for. */
  protected List<Norm> norms() {
    return List.of();
  }

  /** Returns how long the solver may take over one problem of five points before it fails. */
  protected Duration timeoutPerProblem() {
    return TimeLimits.PER_PROBLEM;
  }

  @Test
  final void returnsASiteInItsRegionWithATrueBoundAndAnyProofThatItOffered() {
    RegionSolver solver = solver();
    inEveryProblem(
        (posed, search) -> {
          RegionResult result = solver.solve(search);
          assertTrue(result.site().isPresent(), "there is no site, though there was none to beat");
          assertSound(posed, result, Double.POSITIVE_INFINITY);
          assertProvesIfOffered(solver, posed, search, result);
        });
  }

  @Test
  final void rulesOutARegionOnlyIfItCannotBeatTheCutoff() {
    RegionSolver solver = solver();
    inEveryProblem(
        (posed, real) -> {
          for (double share : new double[] {1.001, 0.999}) {
            Search search = AlteredSearch.withCutoff(real, share * posed.optimum());
            RegionResult result = solver.solve(search);
            assertSound(posed, result, search.cutoff());
            assertProvesIfOffered(solver, posed, search, result);
          }
        });
  }

  @Test
  final void stopsWhenToldToAndSaysSo() {
    RegionSolver solver = solver();
    for (int evaluations : new int[] {0, 3}) {
      inEveryProblem(
          (posed, real) -> {
            Search search = AlteredSearch.stoppingAfter(real, evaluations);
            RegionResult result;
            try {
              result = solver.solve(search);
            } catch (AlteredSearch.TimeIsUp letPass) {
              return;
            }
            assertSound(posed, result, Double.POSITIVE_INFINITY);
            if (!result.isStopped()) {
              assertProvesIfOffered(solver, posed, search, result);
            }
          });
    }
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    RegionSolver solver = solver();
    List<RegionProblem> all = accepted();
    List<RegionProblem> some =
        IntStream.range(0, all.size()).filter(i -> i % 5 == 0).mapToObj(all::get).toList();
    Threads.assertSameAsAlone(
        () -> {
          List<Object> answers = new ArrayList<>();
          runOn(
              some,
              (posed, search) -> {
                RegionResult result = solver.solve(search);
                answers.add(List.of(result.site(), result.lowerBound()));
              });
          return answers;
        });
  }

  private static void assertSound(RegionProblem posed, RegionResult result, double cutoff) {
    result
        .site()
        .ifPresent(
            site -> assertTrue(posed.holds(site), "the site " + site + " is outside the region"));
    assertTrue(
        Math.min(result.lowerBound(), cutoff) <= posed.optimum() * (1 + ROUNDING),
        "the bound " + result.lowerBound() + " is above the optimum, " + posed.optimum());
  }

  private static void assertProvesIfOffered(
      RegionSolver solver, RegionProblem posed, Search search, RegionResult result) {
    double cost = result.site().map(posed::cost).orElse(Double.POSITIVE_INFINITY);
    double needed = Math.min(cost, search.cutoff()) * (1 - SearchCapture.TOLERANCE - ROUNDING);
    assertTrue(
        !solver.offer(search.task()).proves() || result.lowerBound() >= needed,
        "a proof was offered, but the cost is %s and the bound only %s"
            .formatted(cost, result.lowerBound()));
  }

  private void inEveryProblem(BiConsumer<RegionProblem, Search> test) {
    runOn(accepted(), test);
  }

  private void runOn(List<RegionProblem> problems, BiConsumer<RegionProblem, Search> test) {
    SearchCapture capture = new SearchCapture();
    for (RegionProblem posed : problems) {
      TimeLimits.run(
          timeoutPerProblem(),
          posed,
          () -> capture.run(posed, search -> test.accept(posed, search)));
    }
  }

  private synchronized List<RegionProblem> accepted() {
    if (accepted.isEmpty()) {
      RegionSolver solver = solver();
      SearchCapture capture = new SearchCapture();
      accepted.addAll(
          SampleProblems.with(norms()).stream()
              .filter(
                  it -> solver.offer(Task.of(it.problem(), it.region(), 1000)).refusal().isEmpty())
              .filter(capture::canCost)
              .toList());
    }
    assertFalse(accepted.isEmpty(), "The solver accepts no task; override norms().");
    return accepted;
  }
}
