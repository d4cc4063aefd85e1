package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.spi.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Runs loops on a solve's threads, and ends them at its limit. No result depends on the number of
 * threads.
 *
 * @param checkpoint runs before each item, and may throw
 */
public record Loops(Parallel threads, Runnable checkpoint) {
  /** Returns loops that always run to their end. */
  public static Loops unlimited(Parallel threads) {
    return new Loops(threads, () -> {});
  }

  /** Returns the items 0 to {@code count − 1}, each of which takes about so long. */
  public <T> List<T> map(int count, double nanosEach, IntFunction<T> item) {
    List<T> items = new ArrayList<>(Collections.nCopies(count, null));
    threads.inParallel(
        count,
        count * nanosEach,
        index -> {
          checkpoint.run();
          items.set(index, item.apply(index));
        });
    return items;
  }
}
