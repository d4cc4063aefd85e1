/** Zones as a plane map of edges between media, and straight walks across it. */
@NullMarked
package io.gatepoint.solvers.polygon.map;

import org.jspecify.annotations.NullMarked;
