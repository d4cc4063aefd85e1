/**
 * The WGS84 ellipsoid as a {@link io.gatepoint.api.spi.Geodesy}: projections of problems, and the
 * proven geodesic median. Gatepoint finds it by itself.
 */
@NullMarked
package io.gatepoint.geo;

import org.jspecify.annotations.NullMarked;
