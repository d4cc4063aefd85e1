package io.gatepoint.benchmarks.tables;

import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Runs each method on every row for which it published a cost, with safeguards and without, and
 * prints its excess, work and time in Markdown. It exits with status 1 if any answer with
 * safeguards is more than 0.05% above the published cost.
 */
public final class ThesisTables {
  private static final double ALLOWED_EXCESS = 5e-4;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  /** Rows are solved again and again for this long, because the first runs include JIT warm-up. */
  private static final long LEAST_NANOS = 3_000_000_000L;

  private ThesisTables() {}

  /** Takes the directory of reference files, by default {@code reference}. */
  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args.length > 0 ? args[0] : "reference");
    List<Published> all = Published.readAll(directory, Gatepoint.create());
    // Methods can be ranked only on the same rows, so the rows are grouped by their norms.
    Map<List<String>, List<Published>> groups =
        all.stream()
            .sorted(Comparator.comparing(Published::norms))
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.norms(), row.method()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> failures = new ArrayList<>();
    for (boolean safeguards : new boolean[] {true, false}) {
      System.out.println(safeguards ? "With safeguards:\n" : "\nAs published:\n");
      System.out.println(
          "| Norms | Method | Rows | Stopped | Over 0.05% | Worst excess over the published cost"
              + " | Worst excess over the optimum | Evaluations | Other passes"
              + " | Median ms | Total s |");
      System.out.println("|---".repeat(11) + "|");
      for (List<Published> rows : groups.values()) {
        List<String> misses = run(rows, safeguards);
        failures.addAll(safeguards ? misses : List.of());
      }
    }
    if (!failures.isEmpty()) {
      failures.forEach(System.err::println);
      System.exit(1);
    }
  }

  /** Prints the summary of one method's rows, and returns those that exceed the published cost. */
  private static List<String> run(List<Published> rows, boolean safeguards) {
    String method = rows.get(0).method();
    WorkCounter work = new WorkCounter();
    Gatepoint gatepoint = work.counting(method, safeguards);
    Solution[] solutions = new Solution[rows.size()];
    double[] nanos = new double[rows.size()];
    Arrays.fill(nanos, Double.POSITIVE_INFINITY);
    long solves = 0;
    long end = CLOCK.getCurrentThreadCpuTime() + LEAST_NANOS;
    while (CLOCK.getCurrentThreadCpuTime() < end) {
      for (int i = 0; i < rows.size(); i++, solves++) {
        long before = CLOCK.getCurrentThreadCpuTime();
        solutions[i] = gatepoint.solve(rows.get(i).problem());
        nanos[i] = Math.min(nanos[i], (double) (CLOCK.getCurrentThreadCpuTime() - before));
      }
    }
    Arrays.sort(nanos);
    List<String> misses = new ArrayList<>();
    double overPublished = Double.NEGATIVE_INFINITY;
    double overOptimum = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      Published row = rows.get(i);
      double cost = solutions[i].cost();
      if (!(cost / row.cost() - 1 <= ALLOWED_EXCESS)) {
        misses.add(
            "%s costs %s on %s, and published %s."
                .formatted(method, cost, row.instance(), row.cost()));
      }
      overPublished = Math.max(overPublished, cost / row.cost() - 1);
      overOptimum = Math.max(overOptimum, cost / row.optimum() - 1);
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %d | %d | %d | %.4f%% | %.6f%% | %,d | %,d | %.2f | %.2f |%n",
        rows.get(0).norms(),
        method,
        rows.size(),
        Arrays.stream(solutions).filter(solution -> solution.status() == Status.STOPPED).count(),
        misses.size(),
        100 * overPublished,
        100 * overOptimum,
        work.evaluations() / solves,
        work.otherPasses() / solves,
        nanos[nanos.length / 2] / 1e6,
        Arrays.stream(nanos).sum() / 1e9);
    return misses;
  }
}
