package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.SearchControl;
import org.jspecify.annotations.Nullable;

/** A budget in estimated nanoseconds. They are counted, so that no answer depends on the clock. */
final class Work {
  private final SearchControl control;
  private final @Nullable Work whole;
  private final double allowed;
  private double spent;

  Work(SearchControl control, double nanos) {
    this(control, null, nanos);
  }

  private Work(SearchControl control, @Nullable Work whole, double allowed) {
    this.control = control;
    this.whole = whole;
    this.allowed = allowed;
  }

  /** Returns a budget for a share of what is left, whose spending counts here too. */
  Work share(double fraction) {
    return part(fraction * left());
  }

  Work part(double nanos) {
    return new Work(control, this, Math.min(nanos, left()));
  }

  void spend(double nanos) {
    spent += nanos;
    if (whole != null) {
      whole.spend(nanos);
    }
  }

  double spent() {
    return spent;
  }

  double left() {
    return Math.max(0, allowed - spent);
  }

  boolean isSpent() {
    return spent >= allowed || control.shouldStop();
  }

  SearchControl control() {
    return control;
  }
}
