package io.gatepoint.core.cost;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;

/** Sees the evaluations of the real demand. */
public interface Watch {
  /** Sees nothing, and stops nothing. */
  Watch NONE = new Watch() {};

  /** Called from any thread between chunks; throws to abandon the pass. */
  default void checkpoint() {}

  /** Called on the solving thread with the whole cost of a site, by one side's rule. */
  default void costed(Side side, Point site, double cost) {}
}
