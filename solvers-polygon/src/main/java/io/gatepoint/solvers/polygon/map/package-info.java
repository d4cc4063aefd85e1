/**
 * Zones as a planar subdivision, with edges between terrains, and straight segments traced across
 * it.
 */
@NullMarked
package io.gatepoint.solvers.polygon.map;

import org.jspecify.annotations.NullMarked;
