package io.gatepoint.benchmarks.tables;

import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs each method on every row for which it published a cost, and prints a summary in Markdown. It
 * exits with status 1 if any answer is more than 0.05% above the published cost.
 */
public final class ThesisTables {
  private static final double ALLOWED_EXCESS = 5e-4;

  private ThesisTables() {}

  /** Takes the directory of reference files, by default {@code reference}. */
  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args.length > 0 ? args[0] : "reference");
    Gatepoint gatepoint = Gatepoint.builder().strict(true).threads(1).build();
    List<Published> all = Published.readAll(directory, gatepoint);
    List<String> failures = new ArrayList<>();
    System.out.println(
        "| Method | Rows | Stopped | Worst excess over the published cost"
            + " | Worst excess over the optimum | Seconds |");
    System.out.println("|---|---|---|---|---|---|");
    for (String method : all.stream().map(Published::method).distinct().toList()) {
      List<Published> rows = all.stream().filter(row -> row.method().equals(method)).toList();
      System.out.println(
          "| `" + method + "` " + run(gatepoint.withStrategy(method), rows, failures));
    }
    if (!failures.isEmpty()) {
      failures.forEach(System.err::println);
      System.exit(1);
    }
  }

  private static String run(Gatepoint method, List<Published> rows, List<String> failures) {
    double overPublished = Double.NEGATIVE_INFINITY;
    double overOptimum = Double.NEGATIVE_INFINITY;
    int stopped = 0;
    Duration time = Duration.ZERO;
    for (Published row : rows) {
      Solution solution = method.solve(row.problem());
      double excess = solution.cost() / row.cost() - 1;
      if (!(excess <= ALLOWED_EXCESS)) {
        failures.add(
            "%s costs %s on %s, and published %s."
                .formatted(row.method(), solution.cost(), row.instance(), row.cost()));
      }
      overPublished = Math.max(overPublished, excess);
      overOptimum = Math.max(overOptimum, solution.cost() / row.optimum() - 1);
      stopped += solution.status() == Status.STOPPED ? 1 : 0;
      time = time.plus(solution.elapsed());
    }
    return String.format(
        Locale.ROOT,
        "| %d | %d | %.4f%% | %.6f%% | %.2f |",
        rows.size(),
        stopped,
        100 * overPublished,
        100 * overOptimum,
        time.toNanos() / 1e9);
  }
}
