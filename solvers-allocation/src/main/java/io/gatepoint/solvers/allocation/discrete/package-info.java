/**
 * Sites chosen among candidates. Every objective comes down to the least sum of costs, which {@code
 * MedianSearch} solves, and to covering the points, which {@code CoverSearch} does. Start at {@link
 * io.gatepoint.solvers.allocation.discrete.LagrangianSolver}.
 */
@NullMarked
package io.gatepoint.solvers.allocation.discrete;

import org.jspecify.annotations.NullMarked;
