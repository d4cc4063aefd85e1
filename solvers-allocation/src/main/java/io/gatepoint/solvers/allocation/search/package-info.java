/**
 * The search for a plan: Cooper's alternation, with relocations accepted by simulated annealing.
 */
@NullMarked
package io.gatepoint.solvers.allocation.search;

import org.jspecify.annotations.NullMarked;
