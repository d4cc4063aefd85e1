package io.gatepoint.core.territory;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;

/** How the points on one side of a line reach a site on one side. It is thread-safe. */
interface TripRule {
  /** Returns whether each trip's length is a convex function of the site. */
  boolean isConvex();

  /**
   * Measures the trips from so many points, from {@code start} on. A rule that is not convex fills
   * in the slopes only if they are wanted.
   */
  Lengths measure(
      SplitDemand points, int start, int count, Point site, Workspace space, boolean wantsSlopes);

  /** Returns the number of convex ways of which each trip takes the shortest. */
  default int ways() {
    return 1;
  }

  /** Measures the trips as if all took one of those ways, with their slopes. */
  default Lengths measureWay(int way, SplitDemand points, int count, Point site, Workspace space) {
    return measure(points, 0, count, site, space, true);
  }

  /** Checks one trip of the block just measured, if a provider measured it. */
  default void audit(Workspace space, int index) {}

  /** Returns the axes in which {@link #measure} gives its results. */
  default LocalAxes axesAt(Point site) {
    return LocalAxes.PLANE;
  }

  /** Returns one trip's route. */
  Route route(Point start, Point site);

  /** Returns the exception that blames whoever measured, for having done this. */
  RuntimeException blame(String what);

  /** A block of trips' lengths and slopes, in a {@link Workspace}'s own arrays. */
  @SuppressWarnings("ArrayRecordComponent")
  record Lengths(double[] length, double[] slopeX, double[] slopeY) {
    static Lengths of(Legs legs) {
      return new Lengths(legs.length(), legs.gradientX(), legs.gradientY());
    }
  }

  /**
   * Axes turned so that the first runs along (ux, uy).
   *
   * @param offset how far along the second axis the site is from where it was taken to be
   */
  record LocalAxes(double ux, double uy, double offset) {
    static final LocalAxes PLANE = new LocalAxes(1, 0, 0);

    double length(double measured, double secondSlope) {
      return offset == 0 ? measured : Math.max(0, measured + secondSlope * offset);
    }

    double slopeX(double first, double second) {
      return ux * first - uy * second;
    }

    double slopeY(double first, double second) {
      return uy * first + ux * second;
    }
  }
}
