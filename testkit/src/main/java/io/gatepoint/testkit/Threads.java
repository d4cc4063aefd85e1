package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** The check that one instance can serve every thread. */
final class Threads {
  private static final int COUNT = 4;

  private Threads() {}

  /** Asserts that work gives the same result on several threads at once as it does alone. */
  static void assertSameAsAlone(Supplier<?> work) throws InterruptedException {
    Object alone = work.get();
    CyclicBarrier start = new CyclicBarrier(COUNT);
    Callable<Object> together =
        () -> {
          start.await();
          return work.get();
        };
    ExecutorService pool = Executors.newFixedThreadPool(COUNT);
    try {
      for (Future<Object> result : pool.invokeAll(Collections.nCopies(COUNT, together))) {
        assertTrue(
            alone.equals(result.get()), "The answers change from one run or thread to the next.");
      }
    } catch (ExecutionException e) {
      throw new AssertionError(
          "The work failed when several threads did it at once.", e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
