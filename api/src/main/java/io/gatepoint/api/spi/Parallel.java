package io.gatepoint.api.spi;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The threads that a provider may use. */
@FunctionalInterface
public interface Parallel {
  /** Returns no threads but the caller's. */
  static Parallel none() {
    return (tasks, nanos, task) -> IntStream.range(0, tasks).forEach(task);
  }

  /**
   * Runs tasks 0 to {@code tasks − 1} on the policy's threads, and waits for them. If each writes
   * only its own result, the answer does not depend on the number of threads.
   *
   * @param nanos the estimated time of them all, which decides whether other threads are woken
   */
  void inParallel(int tasks, double nanos, IntConsumer task);
}
