package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;

/** The choice between the methods as published and as mended; docs/thesis-methods.md has both. */
public final class Safeguards {
  /** {@code gatepoint.safeguards}, which every solver of the thesis declares. */
  public static final Setting SETTING = Setting.flag("safeguards", true);

  /**
   * The thesis's gain and ε are absolute, which suits only its own units. With safeguards they
   * apply as if the mean trip cost this much.
   */
  static final double MEAN_TRIP = 100;

  private Safeguards() {}

  /** Returns false if the method must run as published. */
  public static boolean areOn(Search search) {
    return search.isOn(SETTING);
  }

  /** Returns the cost of the length that ε counts as 1, near a site. It is 0 if the cost is. */
  public static double unit(Search search, Point site) {
    return areOn(search)
        ? search.cost(site) / search.problem().demand().totalWeight() / MEAN_TRIP
        : 1;
  }
}
