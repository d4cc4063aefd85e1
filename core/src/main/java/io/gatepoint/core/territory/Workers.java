package io.gatepoint.core.territory;

import io.gatepoint.api.spi.Parallel;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the chunks of one pass over the demand. Each chunk writes its own result and the caller adds
 * them in order, so no answer depends on the number of threads.
 *
 * <p>The calling thread works too, and never waits for a task that has not started; a busy or
 * refusing executor costs only speed.
 */
public final class Workers implements Parallel {
  /** Below this much work, waking another thread costs more than it saves. */
  private static final double NANOS_PER_THREAD = 40_000;

  private static final int YIELDS_BEFORE_SLEEP = 2000;
  private static final long SLEEP_NANOS = 100_000;

  private final Executor executor;
  private final int threads;

  /** One chunk's work. No two threads run with the same slot at once. */
  @FunctionalInterface
  public interface ChunkTask {
    /** Does the work. */
    void run(int chunk, int slot);
  }

  /** Uses the caller's thread, and up to {@code threads − 1} more from the executor. */
  public Workers(Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  int slots() {
    return threads;
  }

  @Override
  public void inParallel(int tasks, double nanos, IntConsumer task) {
    run(tasks, nanos, (chunk, slot) -> task.accept(chunk));
  }

  /** Runs chunks that take about so long in all, and waits for them. */
  public void run(int chunks, double nanos, ChunkTask task) {
    int helpers = (int) Math.min(Math.min(threads, chunks), nanos / NANOS_PER_THREAD) - 1;
    if (helpers <= 0) {
      for (int chunk = 0; chunk < chunks; chunk++) {
        task.run(chunk, 0);
      }
      return;
    }
    Pass pass = new Pass(chunks, task);
    for (int helper = 1; helper <= helpers; helper++) {
      int slot = helper;
      try {
        executor.execute(() -> pass.work(slot));
      } catch (RejectedExecutionException busy) {
        break;
      }
    }
    pass.work(0);
    pass.finish();
  }

  private static final class Pass {
    private final int chunks;

    /** Dropped at the end, since a helper that never started may sit in a queue for long. */
    private volatile @Nullable ChunkTask task;

    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Pass(int chunks, ChunkTask task) {
      this.chunks = chunks;
      this.task = task;
    }

    void work(int slot) {
      for (int chunk = claimed.getAndIncrement();
          chunk < chunks;
          chunk = claimed.getAndIncrement()) {
        try {
          ChunkTask work = task;
          if (failure == null && work != null) {
            work.run(chunk, slot);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          done.incrementAndGet();
        }
      }
    }

    // What is left is at most one chunk for each helper, which is mostly too short to sleep for.
    @SuppressWarnings("ThreadPriorityCheck")
    void finish() {
      for (int waits = 0; done.get() < chunks; waits++) {
        if (waits < YIELDS_BEFORE_SLEEP) {
          Thread.yield();
        } else {
          LockSupport.parkNanos(SLEEP_NANOS);
        }
      }
      task = null;
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
