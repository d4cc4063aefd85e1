package io.gatepoint.api;

import java.time.Duration;
import java.util.List;

/**
 * A solve's state when it finds a better plan for the count that it is working on. Gatepoint
 * implements this, and may add to it.
 */
public interface MultiSiteProgress {
  /** Returns the number of new sites. */
  int count();

  /** Returns the places of those that have coordinates. */
  List<Point> sites();

  /** Returns its true cost. */
  double cost();

  /** Returns the time since the solve began. */
  Duration elapsed();
}
