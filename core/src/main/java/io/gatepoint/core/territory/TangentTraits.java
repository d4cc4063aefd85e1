package io.gatepoint.core.territory;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Territory;
import org.jspecify.annotations.Nullable;

/**
 * What a bound for several sites may assume of a territory.
 *
 * @param costs the range of a tangent's slope. The least is 0 if distances have no known floor.
 * @param floor a norm that no distance is below, if the tangents are only this norm's
 * @param convexInPoint whether the tangents are those of one convex function of the demand point
 */
public record TangentTraits(UnitCosts costs, @Nullable Norm floor, boolean convexInPoint) {
  /** For a territory of which only a floor under its distances is known. */
  static TangentTraits ofFloor(Norm floor) {
    return new TangentTraits(UnitCosts.of(Territory.uniform(floor)), floor, true);
  }

  /** For a territory in which no unit of Euclidean length costs less than this, which may be 0. */
  static TangentTraits ofLeastUnitCost(double least) {
    return least > 0
        ? ofFloor(Norm.lp(2).scaled(least))
        : new TangentTraits(new UnitCosts(0, 0), Norm.lp(2), false);
  }
}
