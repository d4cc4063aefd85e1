package io.gatepoint.core.cost;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;

/** Sees the evaluations of the real demand. */
public interface Watch {
  /** Sees nothing, and stops nothing. */
  Watch NONE = new Watch() {};

  /** Called on the solving thread as each evaluation begins, even of a known site; may throw. */
  default void evaluating() {}

  /** Called from any thread between chunks; throws to abandon the pass. */
  default void checkpoint() {}

  /** Called on the solving thread with the whole cost of a site, by one side's rule. */
  default void costed(Side side, Point site, double cost) {}

  /** Returns the watch for merged demand, whose costs are not real but whose limits are. */
  default Watch limitsOnly() {
    Watch real = this;
    return new Watch() {
      @Override
      public void evaluating() {
        real.evaluating();
      }
    };
  }
}
