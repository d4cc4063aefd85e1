package io.gatepoint.core.territory;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import java.util.List;

/** Hears of an evaluator's work, and may end it by throwing. */
public interface EvaluationListener {
  /** Hears nothing, and stops nothing. */
  EvaluationListener NONE = new EvaluationListener() {};

  /** Called on the solving thread as each evaluation begins, even of a known site. */
  default void evaluating() {}

  /** Called from any thread between the chunks of a pass. */
  default void checkpoint() {}

  /**
   * Called on the solving thread with the whole cost of a site.
   *
   * @param regions those whose least cost is at most this, the smallest first
   * @param isTrueCost false for a site on the line that was costed as the limit from one side
   */
  default void costed(Point site, double cost, List<Region> regions, boolean isTrueCost) {}

  /** Returns the listener for merged demand, whose costs are not real but whose limits are. */
  default EvaluationListener limitsOnly() {
    EvaluationListener real = this;
    return new EvaluationListener() {
      @Override
      public void evaluating() {
        real.evaluating();
      }
    };
  }
}
