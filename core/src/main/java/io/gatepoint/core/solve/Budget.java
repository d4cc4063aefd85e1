package io.gatepoint.core.solve;

import java.time.Duration;

/** A solve's time limit, and its caller's interrupt. Any thread may ask. */
final class Budget {
  private final long startNanos = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final long limitNanos;

  Budget(long limitNanos) {
    this.limitNanos = limitNanos;
  }

  boolean isSpent() {
    return caller.isInterrupted()
        || (limitNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= limitNanos);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
