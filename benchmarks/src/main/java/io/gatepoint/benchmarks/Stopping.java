package io.gatepoint.benchmarks;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Measures how long a solve runs on after its time limit, or after an interrupt. */
final class Stopping {
  private static final int REPEATS = 5;
  private static final int SIZE = 1_000_000;
  private static final Duration LIMIT = Duration.ofMillis(60);

  private Stopping() {}

  static void report() {
    MarkdownTable table =
        new MarkdownTable(
            "Worst delay in stopping, on 1,000,000 points",
            List.of("Strategy", "Norms", "After the limit, ms", "After an interrupt, ms"));
    Map<String, String> runs =
        new TreeMap<>(
            Map.of("auto", "l3/l1.2", "bsss", "l3/l1.2", "garsq", "l1.5/l1", "mfp", "l1.5/l1"));
    runs.forEach(
        (strategy, pair) -> {
          Workload workload = new Workload(pair, "uniform", SIZE);
          Problem problem = Problem.of(workload.demand(), workload.territory());
          Gatepoint limited =
              Gatepoint.builder().strategy(strategy).threads(1).timeLimit(LIMIT).build();
          Gatepoint unlimited = Gatepoint.builder().strategy(strategy).threads(1).build();
          table.row(
              strategy,
              pair,
              worst(() -> limited.solve(problem)),
              worst(() -> interrupted(unlimited, problem)));
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The interrupt cannot fail.
  private static Solution interrupted(Gatepoint gatepoint, Problem problem) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    timer.schedule(Thread.currentThread()::interrupt, LIMIT.toMillis(), TimeUnit.MILLISECONDS);
    try {
      return gatepoint.solve(problem);
    } finally {
      timer.shutdownNow();
      Thread.interrupted();
    }
  }

  /** The first runs warm the JVM, and are not counted. */
  private static double worst(Supplier<Solution> solve) {
    double worst = 0;
    for (int run = -REPEATS; run < REPEATS; run++) {
      double late = solve.get().elapsed().minus(LIMIT).toNanos() / 1e6;
      worst = run < 0 ? 0 : Math.max(worst, late);
    }
    return worst;
  }
}
