/**
 * The proof that every convex solver shares: tangents lie under the cost, so a site can beat the
 * best so far only where all of them are below it. When no such place is left, the search is over.
 */
@NullMarked
package io.gatepoint.solvers.general.cuts;

import org.jspecify.annotations.NullMarked;
