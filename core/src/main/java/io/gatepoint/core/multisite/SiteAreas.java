package io.gatepoint.core.multisite;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.AreaOverlay;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.prepared.AbstractPreparation;
import org.jspecify.annotations.Nullable;

/** A problem's allowed and avoided areas, as they lie in the search plane. It is thread-safe. */
final class SiteAreas {
  /**
   * In km. On the ellipsoid an area's edges are cut into chords for the search plane, and a true
   * edge lies within this of its chord.
   */
  private static final double CHORD_MARGIN = 0.005;

  /** As a share of the coordinates, more than any edge is moved by rounding or closed seams. */
  private static final double ROUNDING = 1e-10;

  private final AreaOverlay.@Nullable Ground ground;
  private final double margin;

  SiteAreas(AbstractPreparation prepared, SearchPlane plane, Selector selector) {
    Problem problem = prepared.problem();
    margin = problem.isGeodesic() ? CHORD_MARGIN : 0;
    if (problem.isRestricted()) {
      Problem inPlane = prepared.areasInSearchPlane(plane);
      ground =
          selector
              .require(selector.areaOverlays())
              .handle()
              .callWithInput(it -> it.prepare(inPlane));
    } else {
      ground = null;
    }
  }

  Point nearestAllowed(Point place) {
    return ground == null ? place : ground.nearestAllowed(place);
  }

  /** Returns false only if no site within a radius of a place is allowed. */
  boolean mayAllow(Point place, double radius) {
    return ground == null || nearestAllowed(place).distanceTo(place) <= radius + margin;
  }

  /** Returns whether a place is allowed beyond any doubt from rounding or the projection. */
  boolean surelyAllows(Point place) {
    return ground == null
        || (nearestAllowed(place).equals(place)
            && ground.distanceToEdge(place) > margin + rounding(place));
  }

  /** Returns a distance that rounding alone can put between a place and an edge through it. */
  double rounding(Point place) {
    return ROUNDING * (Math.abs(place.x()) + Math.abs(place.y()));
  }
}
