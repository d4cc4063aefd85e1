package io.gatepoint.api;

import java.time.Duration;

/** A solve's state when it finds a better site. Gatepoint implements this, and may add to it. */
public interface Progress {
  /** Returns the best site so far. */
  Point site();

  /** Returns its true cost. */
  double cost();

  /** Returns how many sites have been costed. */
  long evaluations();

  /** Returns the time since the solve began. */
  Duration elapsed();
}
