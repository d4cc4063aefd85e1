package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;

/**
 * A convex piece of one side that is still to be searched.
 *
 * @param side the side whose rule costs its sites
 * @param outline its shape, relative to the search's origin
 * @param plot its ground
 * @param bound a cost that none of its sites can beat
 * @param gap the share by which a site in it must beat the best to be of interest
 */
record Cell(Side side, ConvexPolygon outline, CellConstraint plot, double bound, double gap) {}
