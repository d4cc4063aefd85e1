/** Small parts that several solver modules share. */
@NullMarked
package io.gatepoint.solvers.general;

import org.jspecify.annotations.NullMarked;
