/** The caller's areas as checked JTS geometry, and the ground that they leave for the site. */
@NullMarked
package io.gatepoint.solvers.polygon.areas;

import org.jspecify.annotations.NullMarked;
