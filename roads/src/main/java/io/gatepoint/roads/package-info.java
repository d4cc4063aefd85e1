/**
 * Driving on OpenStreetMap's roads. GraphHopper reads the map and applies its access rules and
 * speeds. The result is copied into plain arrays, on which shortest-path trees are grown.
 */
@NullMarked
package io.gatepoint.roads;

import org.jspecify.annotations.NullMarked;
