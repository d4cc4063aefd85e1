/** Draws an answer as SVG or GeoJSON. Start at {@link io.gatepoint.io.map.SiteMap}. */
@NullMarked
package io.gatepoint.io.map;

import org.jspecify.annotations.NullMarked;
