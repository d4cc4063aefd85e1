/** Adaptive random search, on the true cost or within Weber steps. */
@NullMarked
package io.gatepoint.solvers.ars;

import org.jspecify.annotations.NullMarked;
