/** What the methods of Franco Martín (2012) share: their starts, limits and iteration. */
@NullMarked
package io.gatepoint.solvers.general.methods;

import org.jspecify.annotations.NullMarked;
