package io.gatepoint.core.solve;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** A solve's limits on time and on evaluations, and its caller's interrupt. Any thread may ask. */
public final class Budget {
  /** A pause of the JVM can explain less than this. */
  private static final long NOTABLE_OVERRUN_NANOS = 400_000_000;

  private final long startNanos;
  private final Thread caller;
  private final long limitNanos;
  private final long mostEvaluations;

  // Only the solving thread writes it, and between passes.
  private long evaluations;

  /** Starts the clock. {@link Long#MAX_VALUE} is no limit. */
  public Budget(long limitNanos, long mostEvaluations) {
    this(System.nanoTime(), Thread.currentThread(), limitNanos, mostEvaluations);
  }

  private Budget(long startNanos, Thread caller, long limitNanos, long mostEvaluations) {
    this.startNanos = startNanos;
    this.caller = caller;
    this.limitNanos = limitNanos;
    this.mostEvaluations = mostEvaluations;
  }

  /** Returns a budget with the same clock and caller, for a solve that is part of this one. */
  public Budget forPart() {
    return new Budget(startNanos, caller, limitNanos, mostEvaluations);
  }

  /** Returns whether the solve should stop. */
  public boolean isSpent() {
    return caller.isInterrupted()
        || evaluations >= mostEvaluations
        || (limitNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= limitNanos);
  }

  void countEvaluation() {
    evaluations++;
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns a warning if work that began at this elapsed time has run well past the limit. */
  public Optional<String> overrun(Object worker, Duration began) {
    long nanos = System.nanoTime() - startNanos - Math.max(limitNanos, began.toNanos());
    if (nanos < Math.max(NOTABLE_OVERRUN_NANOS, limitNanos / 10)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The %s ran %.1f s past the time limit, in work that cannot be stopped.",
            worker,
            nanos / 1e9));
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
