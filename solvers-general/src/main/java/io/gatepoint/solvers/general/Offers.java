package io.gatepoint.solvers.general;

import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Task;

/** The refusals that solvers have in common. */
public final class Offers {
  private Offers() {}

  /** Returns why a task is not one convex search, or else the given offer. */
  public static Offer ifConvex(Task task, Offer offer) {
    if (!task.hasConvexCost()) {
      return Offer.declined("needs a cost that is convex over the region");
    }
    return task.isRestricted() ? Offer.declined("cannot keep the site within areas") : offer;
  }
}
