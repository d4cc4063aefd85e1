/** Gates between any two norms, by Snell's law: both legs have the same slope along the line. */
@NullMarked
package io.gatepoint.solvers.general.gates;

import org.jspecify.annotations.NullMarked;
