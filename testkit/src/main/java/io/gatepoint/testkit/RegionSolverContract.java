package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * What every {@link RegionSolver} must do. It is offered each region of many small problems, and is
 * tested on every one that it accepts. They have one norm or two, axis-parallel, diagonal and
 * oblique lines, demand on the line, collinear, repeated and dominant points, and an allowed area.
 *
 * <p>Every solver is held to its region and to a true bound. One that offers a proof is also held
 * to the optimum.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RegionSolverContract {
  /** The error of the brute-force costs, and of a bound's own sums. */
  private static final double ROUNDING = 1e-10;

  private final List<Exercise> accepted = new ArrayList<>();

  /** Creates the tests. */
  protected RegionSolverContract() {}

  /** Returns the solver under test. */
  protected abstract RegionSolver solver();

  /** Returns norms to try beside the ℓp norms, such as the ones that the solver is made for. */
  protected List<Norm> norms() {
    return List.of();
  }

  @Test
  final void returnsASiteInItsRegionWithATrueBoundAndAnyProofThatItOffered() {
    RegionSolver solver = solver();
    inEveryExercise(
        (exercise, search) -> {
          RegionResult result = solver.solve(search);
          assertTrue(result.site().isPresent(), "there is no site, though there was none to beat");
          assertSound(exercise, result, Double.POSITIVE_INFINITY);
          assertKeepsItsWord(solver, exercise, search, result);
        });
  }

  @Test
  final void rulesOutARegionOnlyIfItCannotBeatTheCutoff() {
    RegionSolver solver = solver();
    inEveryExercise(
        (exercise, real) -> {
          for (double share : new double[] {1.001, 0.999}) {
            Search search = AlteredSearch.withCutoff(real, share * exercise.optimum());
            RegionResult result = solver.solve(search);
            assertSound(exercise, result, search.cutoff());
            assertKeepsItsWord(solver, exercise, search, result);
          }
        });
  }

  @Test
  final void stopsWhenToldToAndSaysSo() {
    RegionSolver solver = solver();
    for (int evaluations : new int[] {0, 3}) {
      inEveryExercise(
          (exercise, real) -> {
            Search search = AlteredSearch.stoppingAfter(real, evaluations);
            RegionResult result;
            try {
              result = solver.solve(search);
            } catch (AlteredSearch.TimeIsUp letPass) {
              return;
            }
            assertSound(exercise, result, Double.POSITIVE_INFINITY);
            if (!result.isStopped()) {
              assertKeepsItsWord(solver, exercise, search, result);
            }
          });
    }
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    RegionSolver solver = solver();
    List<Exercise> all = accepted();
    List<Exercise> some =
        IntStream.range(0, all.size()).filter(i -> i % 5 == 0).mapToObj(all::get).toList();
    Threads.assertSameAsAlone(
        () -> {
          List<Object> answers = new ArrayList<>();
          play(
              some,
              (exercise, search) -> {
                RegionResult result = solver.solve(search);
                answers.add(List.of(result.site(), result.lowerBound()));
              });
          return answers;
        });
  }

  private static void assertSound(Exercise exercise, RegionResult result, double cutoff) {
    result
        .site()
        .ifPresent(
            site ->
                assertTrue(exercise.holds(site), "the site " + site + " is outside the region"));
    assertTrue(
        Math.min(result.lowerBound(), cutoff) <= exercise.optimum() * (1 + ROUNDING),
        "the bound " + result.lowerBound() + " is above the optimum, " + exercise.optimum());
  }

  private static void assertKeepsItsWord(
      RegionSolver solver, Exercise exercise, Search search, RegionResult result) {
    double cost = result.site().map(exercise::cost).orElse(Double.POSITIVE_INFINITY);
    double needed = Math.min(cost, search.cutoff()) * (1 - Stage.TOLERANCE - ROUNDING);
    assertTrue(
        !solver.offer(search.task()).proves() || result.lowerBound() >= needed,
        "a proof was offered, but the cost is %s and the bound only %s"
            .formatted(cost, result.lowerBound()));
  }

  private void inEveryExercise(BiConsumer<Exercise, Search> test) {
    play(accepted(), test);
  }

  private static void play(List<Exercise> exercises, BiConsumer<Exercise, Search> test) {
    Stage stage = new Stage();
    exercises.forEach(exercise -> stage.play(exercise, search -> test.accept(exercise, search)));
  }

  private synchronized List<Exercise> accepted() {
    if (accepted.isEmpty()) {
      RegionSolver solver = solver();
      Stage stage = new Stage();
      accepted.addAll(
          Exercise.with(norms()).stream()
              .filter(
                  it -> solver.offer(Task.of(it.problem(), it.region(), 1000)).refusal().isEmpty())
              .filter(stage::canPlay)
              .toList());
    }
    assertFalse(accepted.isEmpty(), "The solver accepts no task; override norms().");
    return accepted;
  }
}
