/** Branch and price, which closes the gap that the Lagrangian bound leaves in a small problem. */
@NullMarked
package io.gatepoint.solvers.allocation.exact;

import org.jspecify.annotations.NullMarked;
