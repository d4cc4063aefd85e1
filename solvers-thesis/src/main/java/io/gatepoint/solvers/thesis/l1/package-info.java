/** The search of an ℓ1 side by medians and lateral derivatives (Franco Martín 2012, §4.5). */
@NullMarked
package io.gatepoint.solvers.thesis.l1;

import org.jspecify.annotations.NullMarked;
