package io.gatepoint.core.solve;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.core.territory.Evaluator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Moves a proven site to the place that it approximates, if that costs no more: a demand point, the
 * line, or round coordinates. A search reaches such a place only to within its tolerance.
 */
final class SiteSnapping {
  /** Costs that differ by less than this share are the same cost, summed in another order. */
  private static final double ROUNDING = 4e-15;

  /** Beyond this many points, an exact site is not worth passes that tangents cannot rule out. */
  private static final int FEW_POINTS = 5000;

  /** Demand points within this share of the mean distance are tried: in small demand, and large. */
  private static final double REACH_AMONG_FEW = 1e-2;

  private static final double REACH_AMONG_MANY = 3e-4;

  /** A place within this share of the mean distance is the site itself, but for the tolerance. */
  private static final double TOUCHING = 1e-8;

  /** Rounding may move a coordinate by this share of the mean distance. */
  private static final double LARGEST_ROUNDING = 3e-6;

  private final SolveContext context;
  private final Evaluator evaluator;
  private final SiteCost found;
  private final double meanDistance;

  private SiteSnapping(SolveContext context, SiteCost found) {
    this.context = context;
    this.evaluator = context.evaluator();
    this.found = found;
    meanDistance = context.meanDistance(found);
  }

  static SiteCost of(SolveContext context, SiteCost found, double lowerBound) {
    boolean applies = context.evaluator().unitCosts().isPresent() && found.cost() > 0;
    return applies ? new SiteSnapping(context, found).best(lowerBound) : found;
  }

  private SiteCost best(double lowerBound) {
    Demand demand = context.problem().demand();
    boolean few = demand.size() <= FEW_POINTS;
    List<Point> places =
        new ArrayList<>(few ? demandNear(REACH_AMONG_FEW, 6) : demandNear(REACH_AMONG_MANY, 2));
    // Next to a point that nearly outweighs the rest, the cost is almost level for a long way.
    if (demand.weight(demand.heaviest()) > 0.01 * demand.totalWeight()) {
      places.add(demand.point(demand.heaviest()));
    }
    // With an exponent near 1, the best site can be a rounding error away from a demand point.
    double stillProven = lowerBound * (1 + 0.99 * context.policy().tolerance());
    List<Point> touching =
        places.stream()
            .filter(place -> place.distanceTo(found.site()) < TOUCHING * meanDistance)
            .toList();
    Optional<SiteCost> atDemand =
        firstUpTo(stillProven, touching).or(() -> firstNoDearer(places, found));
    if (atDemand.isPresent()) {
      return atDemand.get();
    }
    SiteCost best = firstNoDearer(footOnLine(), found).orElse(found);
    return few ? firstNoDearer(roundings(best.site()), best).orElse(best) : best;
  }

  /** Returns the nearest points of positive weight, within a share of the mean distance. */
  private List<Point> demandNear(double share, int most) {
    Demand demand = context.problem().demand();
    double x = found.site().x();
    double y = found.site().y();
    double reach = share * meanDistance;
    List<Point> near = new ArrayList<>();
    for (int i = 0; i < demand.size(); i++) {
      if (Math.abs(demand.x(i) - x) <= reach
          && Math.abs(demand.y(i) - y) <= reach
          && demand.weight(i) > 0) {
        near.add(demand.point(i));
      }
    }
    near.sort(Comparator.comparingDouble(it -> Math.abs(it.x() - x) + Math.abs(it.y() - y)));
    return near.stream().distinct().limit(most).toList();
  }

  private List<Point> footOnLine() {
    Point site = found.site();
    return context.problem().territory().dividingLine().stream()
        .filter(line -> line.orientation(site.x(), site.y()) != 0)
        .filter(line -> Math.abs(line.signedDistance(site.x(), site.y())) < TOUCHING * meanDistance)
        .map(line -> line.project(site))
        .toList();
  }

  private List<Point> roundings(Point site) {
    double x = rounded(site.x());
    double y = rounded(site.y());
    return Stream.of(new Point(x, y), new Point(x, site.y()), new Point(site.x(), y))
        .filter(
            place -> !place.equals(site) && evaluator.regionOf(place) == evaluator.regionOf(site))
        .toList();
  }

  /** Rounds to a thousandth of the mean distance or so, if that is a very small move. */
  private double rounded(double coordinate) {
    int decimals = 3 - (int) Math.floor(Math.log10(meanDistance));
    double round =
        new BigDecimal(coordinate).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Math.abs(round - coordinate) <= LARGEST_ROUNDING * meanDistance ? round : coordinate;
  }

  private Optional<SiteCost> firstNoDearer(List<Point> places, SiteCost rival) {
    return firstUpTo(rival.cost() * (1 + ROUNDING), places);
  }

  private Optional<SiteCost> firstUpTo(double limit, List<Point> places) {
    for (Point place : places) {
      if (place.equals(found.site())) {
        return Optional.of(found);
      }
      if (AllowedSites.surelyAdmit(context.problem(), place)
          && evaluator.boundAt(place) <= limit * (1 + 1e-13)
          && evaluator.cost(place) <= limit) {
        return Optional.of(new SiteCost(place, evaluator.cost(place)));
      }
    }
    return Optional.empty();
  }
}
