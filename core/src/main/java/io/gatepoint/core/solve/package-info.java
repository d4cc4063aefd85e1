/**
 * One solve in the plane: running the regions' solvers, checking their claims, keeping the best.
 */
@NullMarked
package io.gatepoint.core.solve;

import org.jspecify.annotations.NullMarked;
