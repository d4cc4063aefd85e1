package io.gatepoint.api;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One site of a plan, with what it serves. Gatepoint implements this, and may add to it. */
public interface PlannedSite {
  /** Returns the caller's id. Free sites are numbered from 1, the heaviest first. */
  String id();

  /** Returns whether it has coordinates, as it may not with the caller's own distances. */
  boolean hasPlace();

  /**
   * Returns where it is, in the problem's coordinates.
   *
   * @throws IllegalStateException unless it {@link #hasPlace}
   */
  Point place();

  /** Returns whether it was open already. */
  boolean isExisting();

  /** Returns how many demand points it serves, those of no weight included. */
  int points();

  /** Returns their total weight, in which a split point counts by its share. */
  double weight();

  /** Returns their total load. */
  double load();

  /** Returns the most load that it could serve, if there is such a limit. */
  OptionalDouble capacity();

  /** Returns the cost of opening it, which is 0 if it was open already. */
  double siteCost();

  /** Returns their sum of weight × distance. The site cost is no part of it. */
  double cost();

  /** Returns the distance of its farthest point that has weight, or 0 if it has none. */
  double farthest();

  /** Returns that point's index in the demand. */
  OptionalInt farthestPoint();

  /** Returns the index in the demand of the nearest point that it serves, as a landmark. */
  OptionalInt nearestPoint();
}
