/** The best site within and outside given areas, with proof, for one norm or a line. */
@NullMarked
package io.gatepoint.solvers.polygon.restricted;

import org.jspecify.annotations.NullMarked;
