/**
 * Branch and bound, for costs and feasible sets that are not convex. Each distance is the least of
 * several convex routes, so the sum of each point's least tangent is concave and lies under the
 * cost. Over a convex cell it is lowest at a vertex, and it errs by the square of the cell's size.
 */
@NullMarked
package io.gatepoint.solvers.general.branch;

import org.jspecify.annotations.NullMarked;
