/** Shortest routes across a map: a graph finds their shapes, and then their gates are placed. */
@NullMarked
package io.gatepoint.solvers.polygon.route;

import org.jspecify.annotations.NullMarked;
