package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;

/**
 * A convex piece of one side that is still to be searched.
 *
 * @param side the side whose norm and routes cost its sites
 * @param polygon its shape, relative to the search's origin
 * @param constraint where in it the site may be
 * @param lowerBound a cost that none of its sites can beat
 * @param gap the share by which a site in it must beat the incumbent to be of interest
 */
record OpenCell(
    Side side, ConvexPolygon polygon, CellConstraint constraint, double lowerBound, double gap) {
  boolean isEmpty() {
    return polygon.isEmpty();
  }

  OpenCell withGap(double newGap) {
    return new OpenCell(side, polygon, constraint, lowerBound, newGap);
  }

  OpenCell part(ConvexPolygon itsPolygon, CellConstraint itsConstraint) {
    return new OpenCell(side, itsPolygon, itsConstraint, lowerBound, gap);
  }
}
