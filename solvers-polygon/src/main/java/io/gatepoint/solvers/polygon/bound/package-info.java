/** Costs that no site can beat, by branch and bound over a relaxation of the routes. */
@NullMarked
package io.gatepoint.solvers.polygon.bound;

import org.jspecify.annotations.NullMarked;
