package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best site that a search has found below its cutoff. */
final class RegionIncumbent {
  /** Gatepoint costs a site again to report it as progress; smaller gains are not worth that. */
  private static final double WORTH_REPORTING = 1e-3;

  /** Costs that differ by less than this share are the same cost, summed in another order. */
  private static final double ROUNDING = 4e-15;

  private final Search search;
  private @Nullable Point site;
  private double cost;
  private double reported;

  RegionIncumbent(Search search) {
    this.search = search;
    cost = search.cutoff();
    reported = cost;
  }

  /** Keeps an allowed site whose cost the search has worked out, if it is the best. */
  void offer(Point candidate, double itsCost) {
    if (itsCost < cost) {
      site = candidate;
      cost = itsCost;
      if (cost < reported * (1 - WORTH_REPORTING)) {
        reported = search.cost(candidate);
      }
    }
  }

  /** Has Gatepoint cost an allowed site, and keeps it even on a tie. */
  double consider(Point candidate) {
    double itsCost = search.cost(candidate);
    if (itsCost <= cost * (1 + ROUNDING)) {
      site = candidate;
      cost = itsCost;
      reported = itsCost;
    }
    return itsCost;
  }

  Optional<Point> nearest(List<Point> places) {
    return site()
        .flatMap(best -> places.stream().min(Comparator.comparingDouble(p -> p.distanceTo(best))));
  }

  Optional<Point> site() {
    return Optional.ofNullable(site);
  }

  /** Returns the cost to beat: the best site's, or else the cutoff. */
  double cost() {
    return cost;
  }

  RegionResult result(double bound) {
    return site == null ? RegionResult.ruledOut(bound) : RegionResult.of(site, bound);
  }
}
