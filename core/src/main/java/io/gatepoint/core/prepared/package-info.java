/**
 * The implementations of {@link io.gatepoint.api.PreparedTerritory}: in the plane, in a projection
 * of the Earth, and on the ellipsoid. Every cost, route and solve goes through one.
 */
@NullMarked
package io.gatepoint.core.prepared;

import org.jspecify.annotations.NullMarked;
