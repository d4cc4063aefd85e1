/** The solver for several sites. It joins a search for a plan with two bounds on it. */
@NullMarked
package io.gatepoint.solvers.allocation;

import org.jspecify.annotations.NullMarked;
