package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Solves and checks a series of seeded random problems of one kind.
 *
 * <p>By default a few are run. {@code -Drandom.long} runs the long series and prints how the times
 * spread, which is never asserted. {@code -Drandom.first=N} starts at another seed and {@code
 * -Drandom.count=N} sets the number of problems, so the two together replay one failure.
 */
record RandomRun(String kind, int quickCount, int longCount) {
  private static final boolean IS_LONG = System.getProperty("random.long") != null;
  private static final int FAILURES_SHOWN = 10;

  /** The first problems run before the JIT compiler has, so the slowest are timed again. */
  private static final int SLOWEST_RETIMED = 50;

  /** Fails, naming the seeds, if a solve throws or a check fails. */
  <P, A> void check(
      Function<SplittableRandom, P> generate, Function<P, A> solve, BiConsumer<P, A> check) {
    long first = Long.getLong("random.first", 0);
    long[] nanos = new long[Integer.getInteger("random.count", IS_LONG ? longCount : quickCount)];
    Function<Integer, P> problemAt = i -> generate.apply(new SplittableRandom(first + i));
    List<AssertionError> failures = new ArrayList<>();
    for (int i = 0; i < nanos.length; i++) {
      try {
        P problem = problemAt.apply(i);
        long start = System.nanoTime();
        A answer = solve.apply(problem);
        nanos[i] = System.nanoTime() - start;
        check.accept(problem, answer);
      } catch (AssertionError | RuntimeException e) {
        failures.add(new AssertionError("seed " + (first + i) + ": " + e, e));
      }
    }
    if (IS_LONG) {
      printTimes(first, nanos, problemAt, solve);
    }
    assertThat(failures.stream().limit(FAILURES_SHOWN).toList())
        .as("%s: %d of %d problems failed", kind, failures.size(), nanos.length)
        .isEmpty();
  }

  private <P> void printTimes(
      long first, long[] nanos, Function<Integer, P> problemAt, Function<P, ?> solve) {
    for (int i : slowestFirst(nanos).stream().limit(SLOWEST_RETIMED).toList()) {
      if (nanos[i] > 0) {
        P problem = problemAt.apply(i);
        long start = System.nanoTime();
        solve.apply(problem);
        nanos[i] = Math.min(nanos[i], System.nanoTime() - start);
      }
    }
    int slowest = slowestFirst(nanos).get(0);
    double median = Arrays.stream(nanos).sorted().toArray()[nanos.length / 2];
    System.out.printf(
        Locale.ROOT,
        "%s: %d problems, median %.3g ms, slowest %.1f times that (seed %d)%n",
        kind,
        nanos.length,
        median / 1e6,
        nanos[slowest] / median,
        first + slowest);
  }

  private static List<Integer> slowestFirst(long[] nanos) {
    return IntStream.range(0, nanos.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -nanos[i]))
        .toList();
  }
}
