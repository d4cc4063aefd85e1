package io.gatepoint.solvers.general.branch;

import io.gatepoint.solvers.general.cuts.AffineFunction;

/**
 * A concave function that lies nowhere above a cost near one site. Its argument is the step from
 * that site.
 */
@FunctionalInterface
interface Minorant {
  /** Returns the value and slope after a step, as the tangent with its origin there. */
  AffineFunction at(double dx, double dy);

  /** Adds an affine function whose origin is the site. */
  default Minorant plus(AffineFunction term) {
    return (dx, dy) ->
        at(dx, dy).plus(new AffineFunction(term.at(dx, dy), term.slopeX(), term.slopeY()));
  }
}
