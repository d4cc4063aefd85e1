/**
 * The kind of coordinates that a file has, their reference system, and deprecated views of
 * geographic problems. A {@link io.gatepoint.api.Problem} knows its own coordinates.
 */
@NullMarked
package io.gatepoint.io.geo;

import org.jspecify.annotations.NullMarked;
