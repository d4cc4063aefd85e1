/** ℓ∞ is ℓ1 turned by 45° (Franco Martín 2012, §4.6), so it has the same closed forms. */
@NullMarked
package io.gatepoint.solvers.linf;

import org.jspecify.annotations.NullMarked;
