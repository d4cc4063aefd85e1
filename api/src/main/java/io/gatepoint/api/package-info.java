/**
 * The model: demand and a territory make a problem, whose solution is a site with its routes.
 *
 * <p>Start at {@link io.gatepoint.api.Problem}. It knows its coordinates, and every answer is in
 * them.
 *
 * <p>Values are immutable and checked where they are made.
 */
@NullMarked
package io.gatepoint.api;

import org.jspecify.annotations.NullMarked;
