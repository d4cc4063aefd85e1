package io.gatepoint.api;

import java.util.List;

/**
 * The caller's own distances or times from sites to demand points, such as a routing engine's. They
 * need not be symmetric, complete or a metric.
 *
 * <pre>{@code
 * DistanceTable minutes = (site, demand) -> engine.oneToMany(site.id(), customerIds);
 * }</pre>
 */
@FunctionalInterface
public interface DistanceTable {
  /**
   * Returns the distance from a site to each demand point, in the demand's order: infinity where
   * there is no way. A solve asks once for each site, on the thread that called it. It keeps the
   * array and never changes it, so return a new one each time.
   */
  double[] from(Facility site, Demand demand);

  /**
   * Returns the table with a row for each of these sites, in which the demand points are in their
   * order. The rows may be most of the heap, so they are not copied: leave them as they are.
   *
   * @throws InvalidInputException if an id is repeated, or there is not one row for each
   */
  static DistanceTable of(List<String> siteIds, double[][] rows) {
    return new ArrayTable(siteIds, rows);
  }
}
