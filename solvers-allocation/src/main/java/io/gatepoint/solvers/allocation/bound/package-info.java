/**
 * The Lagrangian bound: prices for the demand, and the most that any site gains at those prices.
 */
@NullMarked
package io.gatepoint.solvers.allocation.bound;

import org.jspecify.annotations.NullMarked;
