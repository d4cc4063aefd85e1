package io.gatepoint.api;

import java.util.OptionalInt;

/** One site of a plan, with what it serves. Gatepoint implements this, and may add to it. */
public interface PlannedSite {
  /** Returns an existing site's own id. New sites are numbered from 1, the heaviest first. */
  String id();

  /** Returns where it is, in the problem's coordinates. */
  Point place();

  /** Returns whether it was open already. */
  boolean isExisting();

  /** Returns how many demand points it serves, those of no weight included. */
  int points();

  /** Returns their total weight. */
  double weight();

  /** Returns their sum of weight × distance. The site cost is no part of it. */
  double cost();

  /** Returns the distance of its farthest point that has weight, or 0 if it has none. */
  double farthest();

  /** Returns that point's index in the demand. */
  OptionalInt farthestPoint();

  /** Returns the index in the demand of the nearest point that it serves, as a landmark. */
  OptionalInt nearestPoint();
}
