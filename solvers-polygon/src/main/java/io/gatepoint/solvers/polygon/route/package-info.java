/**
 * Shortest routes across a map: a graph finds which edges they cross, and then their gates are
 * placed exactly.
 */
@NullMarked
package io.gatepoint.solvers.polygon.route;

import org.jspecify.annotations.NullMarked;
