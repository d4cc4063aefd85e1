package io.gatepoint.core.multisite;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.SearchPlane;
import java.util.Optional;

/**
 * The relaxation of a problem among obstacles: the same problem without them, in the search plane.
 * No route is longer there, so its bounds hold. Its plan is a good start, and is the best one if
 * the obstacles are not in its way.
 */
final class WithoutObstacles {
  private WithoutObstacles() {}

  /** Returns nothing unless there are obstacles, one norm, and a router that keeps to them. */
  static Optional<MultiSiteProblem> of(MultiSiteContext context) {
    Territory territory = context.problem().base().territory();
    SearchPlane plane = context.plane();
    if (territory.zones().isEmpty()
        || territory.norms().stream().distinct().count() > 1
        || plane.leastUnitCost(plane.points().point(0)) == 0) {
      return Optional.empty();
    }
    Problem planar = context.prepared().areasInSearchPlane(plane);
    Territory open = Territory.uniform(planar.territory().norms().get(0));
    Problem base =
        Problem.of(plane.points(), open, CoordinateSystem.PLANE).avoiding(planar.avoidedAreas());
    base = planar.allowedAreas().isEmpty() ? base : base.within(planar.allowedAreas());
    return Optional.of(
        MultiSiteProblem.of(base, context.problem().count())
            .withExisting(
                context.problem().existing().stream()
                    .map(site -> Facility.of(site.id(), plane.projection().toPlane(site.place())))
                    .toList()));
  }
}
