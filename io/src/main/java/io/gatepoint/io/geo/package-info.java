/**
 * Problems in the coordinates that the user has, on a plane or on the Earth. Start at {@link
 * io.gatepoint.io.geo.Scenario}.
 */
@NullMarked
package io.gatepoint.io.geo;

import org.jspecify.annotations.NullMarked;
