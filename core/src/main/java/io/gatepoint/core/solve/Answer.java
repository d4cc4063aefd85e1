package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A solution's values. */
record Answer(
    Point site,
    double cost,
    double lowerBound,
    Status status,
    Region region,
    List<Route> routes,
    String strategy,
    Map<Region, String> solvers,
    List<String> providers,
    List<String> warnings,
    Duration elapsed)
    implements Solution {

  // A record's own methods would find every route.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return status + " at " + site + ", cost " + cost + ", lower bound " + lowerBound;
  }
}
