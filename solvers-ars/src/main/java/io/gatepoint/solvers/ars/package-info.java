/** Adaptive random search, and the methods of Franco Martín (2012) that search the line with it. */
@NullMarked
package io.gatepoint.solvers.ars;

import org.jspecify.annotations.NullMarked;
