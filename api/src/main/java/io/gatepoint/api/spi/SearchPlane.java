package io.gatepoint.api.spi;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import java.util.Optional;

/**
 * Demand points in a plane in which a search can move sites about, whatever the territory and the
 * coordinates. It is thread-safe. Gatepoint and a {@link Geodesy} implement this interface.
 */
public interface SearchPlane {
  /** Returns the points, at their places in the plane. */
  Demand points();

  /** Returns the same plane with other points, such as merged ones, which are already in it. */
  SearchPlane withPoints(Demand places);

  /** Returns the map between the problem's coordinates and this plane. */
  PlaneProjection projection();

  /** Returns a new meter of these points' distances, for one thread. */
  DistanceMeter meter();

  /** Estimates the time that one distance takes. */
  double nanosPerDistance();

  /** Returns the line across which distances may jump, if there is one. */
  Optional<Line> dividingLine();

  /** Returns the side whose rules hold at a place, on the line too. Without one it is the left. */
  default Side sideOf(Point place) {
    return Side.LEFT;
  }

  /**
   * Returns a number that no point's true distance to a site, over their Euclidean distance in the
   * plane, is below. If it is 0, nothing is known, and there are no tangents and no domain.
   */
  double leastUnitCost(Point site);

  /** Returns the steepest that a tangent can be, as a point or the site moves within one side. */
  double mostUnitCost();

  /** Returns a polygon that holds every site within a distance of some point. */
  ConvexPolygon domain(double distance);

  /**
   * Returns whether {@link DistanceMeter#tangents} touch the true distances, or all but. If not,
   * they are those of a simpler territory, and no bound from them will close.
   */
  boolean hasTightTangents();

  /**
   * Returns what merging loses for points of one side within a radius of a centre. Each point's
   * distance from a site is at least the centre's lowest tangent there, less this, plus one linear
   * function of the point's offset. That is 0 where distance is convex in the point.
   */
  double mergingError(double radius);
}
