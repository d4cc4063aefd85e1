package io.gatepoint.core.territory;

import io.gatepoint.api.CustomTerritory;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.UniformTerritory;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import java.util.Optional;

/**
 * All that core knows about one kind of territory. Code above this package does not ask which kind
 * it has. A model is thread-safe, and cheap to make: {@link #prepare} does the slow work, once.
 */
public interface TerritoryModel {
  /** Returns the model of a problem in the plane. This is where a new kind is registered. */
  static TerritoryModel of(Problem problem, Selector selector) {
    Territory territory = problem.territory();
    if (territory instanceof UniformTerritory uniform) {
      return new UniformModel(uniform);
    }
    if (territory instanceof SplitTerritory split) {
      return split.isBarrier() ? new BarrierModel(split) : new LineModel(split, selector);
    }
    if (territory instanceof CustomTerritory custom) {
      return new CustomModel(custom);
    }
    return new ZonesModel(problem, selector);
  }

  /** Returns the ranking of the gate finders or routers, if the territory needs one. */
  default Optional<Ranking<?>> routeProviders() {
    return Optional.empty();
  }

  /** Estimates the time that one point's distance takes. */
  double nanosPerPoint();

  /** Returns what solvers are asked to offer for, in a region of a problem in this territory. */
  default Task task(Problem problem, Region region) {
    return Task.of(problem, region, nanosPerPoint() * problem.demand().size());
  }

  /** Has the chosen providers build their tables or graphs. Call it before any evaluator. */
  default void prepare() {}

  /**
   * Returns an evaluator for some demand in this territory.
   *
   * @param expectsCoarse whether merged demand will be asked for, which is then made on the way
   */
  Evaluator evaluator(
      Problem problem, Workers workers, EvaluationListener listener, boolean expectsCoarse);

  /** Returns a meter of a demand's distances and their tangents, for a search for several sites. */
  default DistanceMeter meter(Problem problem) {
    return new EvaluatorMeter(this, problem);
  }

  /** Returns the side whose rules hold at a place. Without a line it is the left. */
  default Side sideOf(Point point) {
    return Side.LEFT;
  }

  /** Returns this prepared model, but with a site on a barrier always on one bank. */
  default TerritoryModel onBank(Side bank) {
    return this;
  }

  /** Returns what is known of the tangents that {@link #meter} gives. */
  TangentTraits tangentTraits();

  /**
   * Returns whether a demand's heaviest point is a best site because there is at most one other,
   * and no site makes the way between the two shorter than it is from either.
   */
  default boolean isBestOfPair(Demand demand) {
    return false;
  }

  /**
   * Returns whether distances to a point obey the triangle inequality. It is then a best site if it
   * has most of the weight (Witzgall's majority theorem).
   */
  default boolean isMetricAt(Point point) {
    return false;
  }
}
