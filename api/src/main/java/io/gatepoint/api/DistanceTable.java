package io.gatepoint.api;

import java.util.List;
import java.util.Optional;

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

  /** Returns the unit of the distances, such as "min", if reports should name it. */
  default Optional<String> unit() {
    return Optional.empty();
  }

  /** Returns the same distances with a unit for reports. */
  default DistanceTable withUnit(String unit) {
    Optional<String> named = Optional.of(unit);
    return new DistanceTable() {
      @Override
      public double[] from(Facility site, Demand demand) {
        return DistanceTable.this.from(site, demand);
      }

      @Override
      public Optional<String> unit() {
        return named;
      }
    };
  }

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
