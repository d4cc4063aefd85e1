package io.gatepoint.solvers.general.branch;

/**
 * A concave function that lies nowhere above a cost near one site, and unless it is rough equals it
 * there. It takes its places as steps from that site.
 */
@FunctionalInterface
interface Minorant {
  /** The function's value at a place, and its slope there. */
  record Height(double value, double slopeX, double slopeY) {
    /** Returns the value a step further on, had the function gone straight on. */
    double ahead(double dx, double dy) {
      return value + slopeX * dx + slopeY * dy;
    }

    Height plus(Height other) {
      return new Height(value + other.value, slopeX + other.slopeX, slopeY + other.slopeY);
    }
  }

  Height at(double dx, double dy);

  /** Returns the sum of this function and a plane, given by its height at the site. */
  default Minorant plus(Height plane) {
    return (dx, dy) ->
        at(dx, dy).plus(new Height(plane.ahead(dx, dy), plane.slopeX(), plane.slopeY()));
  }
}
