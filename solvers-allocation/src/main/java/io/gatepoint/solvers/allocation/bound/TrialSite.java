package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.SearchPlane;

/** A site that prices are tested against, and the side whose rules its distances follow. */
public record TrialSite(Point place, Side side) {
  /** Returns the site at a place, on the side whose rules hold there. */
  public static TrialSite at(Point place, SearchPlane plane) {
    return new TrialSite(place, plane.sideOf(place));
  }
}
