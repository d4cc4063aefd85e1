package io.gatepoint.core.solve;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.core.cost.LineEvaluator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Moves a proven site to the place that it approximates, if that costs no more: a demand point, the
 * line, or round coordinates. A search reaches such a place only to within its tolerance.
 */
final class Polish {
  /** Costs that differ by less than this share are the same cost, summed in another order. */
  private static final double ROUNDING = 4e-15;

  /** Beyond this many points, an exact site is not worth passes that tangents cannot rule out. */
  private static final int FEW_POINTS = 5000;

  private final Context context;
  private final LineEvaluator evaluator;
  private final Candidate found;
  private final double meanDistance;

  private Polish(Context context, Candidate found) {
    this.context = context;
    this.evaluator = context.lines();
    this.found = found;
    meanDistance = context.meanDistance(found);
  }

  static Candidate of(Context context, Candidate found, double lowerBound) {
    boolean applies = context.evaluator() instanceof LineEvaluator && found.cost() > 0;
    return applies ? new Polish(context, found).best(lowerBound) : found;
  }

  private Candidate best(double lowerBound) {
    Demand demand = context.problem().demand();
    boolean few = demand.size() <= FEW_POINTS;
    List<Point> places =
        new ArrayList<>(
            evaluator
                .level()
                .pointsNear(found.site(), (few ? 1e-2 : 3e-4) * meanDistance, few ? 6 : 2));
    // Next to a point that nearly outweighs the rest, the cost is almost level for a long way.
    if (demand.weight(demand.heaviest()) > 0.01 * demand.totalWeight()) {
      places.add(demand.point(demand.heaviest()));
    }
    // With an exponent near 1, the best site can be a rounding error away from a demand point.
    double stillProven = lowerBound * (1 + 0.99 * context.policy().tolerance());
    List<Point> touching =
        places.stream()
            .filter(place -> place.distanceTo(found.site()) < 1e-8 * meanDistance)
            .toList();
    Optional<Candidate> atDemand =
        firstUpTo(stillProven, touching).or(() -> firstNoDearer(places, found));
    if (atDemand.isPresent()) {
      return atDemand.get();
    }
    Candidate best = firstNoDearer(footOnLine(), found).orElse(found);
    return few ? firstNoDearer(roundings(best.site()), best).orElse(best) : best;
  }

  private List<Point> footOnLine() {
    Point site = found.site();
    return context.problem().territory() instanceof SplitTerritory split
            && split.line().orientation(site.x(), site.y()) != 0
            && Math.abs(split.line().signedDistance(site.x(), site.y())) < 1e-8 * meanDistance
        ? List.of(split.line().project(site))
        : List.of();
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
    return Math.abs(round - coordinate) <= 3e-6 * meanDistance ? round : coordinate;
  }

  private Optional<Candidate> firstNoDearer(List<Point> places, Candidate rival) {
    return firstUpTo(rival.cost() * (1 + ROUNDING), places);
  }

  private Optional<Candidate> firstUpTo(double limit, List<Point> places) {
    for (Point place : places) {
      if (place.equals(found.site())) {
        return Optional.of(found);
      }
      if (AllowedSites.surelyAdmit(context.problem(), place)
          && evaluator.level().cost(evaluator.sideOf(place)).boundAt(place) <= limit * (1 + 1e-13)
          && evaluator.cost(place) <= limit) {
        return Optional.of(new Candidate(place, evaluator.cost(place)));
      }
    }
    return Optional.empty();
  }
}
