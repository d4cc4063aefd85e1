/** The six methods that Franco Martín (2012, §5.2) compares: which solver takes which region. */
@NullMarked
package io.gatepoint.solvers.thesis.strategies;

import org.jspecify.annotations.NullMarked;
