/** One solve: running the regions' solvers, checking what they claim, and keeping the best. */
@NullMarked
package io.gatepoint.core.solve;

import org.jspecify.annotations.NullMarked;
