package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import io.gatepoint.api.spi.DemandClusters;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses the places of a network that a {@link Shortlist} should have next. */
final class PlaceChoice {
  /**
   * Consecutive places are neighbours. They are cut into so many runs, and each offers its best.
   */
  private static final int RUNS = 8192;

  /** At least so many runs compete for each place that is added. */
  private static final int CHOICE = 4;

  private final NetworkPlaces places;
  private final Demand demand;
  private final SplittableRandom random;

  PlaceChoice(NetworkPlaces places, long seed) {
    this.places = places;
    demand = places.prepared().problem().demand();
    random = new SplittableRandom(seed);
  }

  /** Returns so many places that are spread like the demand, as far as there are so many. */
  IntStream spread(int count) {
    DemandClusters clusters = DemandClusters.of(demand, count);
    Set<Integer> chosen = new LinkedHashSet<>();
    IntStream.range(0, clusters.size()).forEach(k -> chosen.add(places.beside(clusters.leader(k))));
    int[] allowed = places.allowed();
    while (chosen.size() < Math.min(count, allowed.length)) {
      chosen.add(allowed[random.nextInt(allowed.length)]);
    }
    return chosen.stream().mapToInt(place -> place);
  }

  /**
   * Returns so many random places round each new site of a plan.
   *
   * @param share the radius, as a share of the mean straight distance to the site's points
   */
  IntStream around(PlanTable plan, double share, int each) {
    List<Point> sites = Position.places(plan.positions());
    double[] lengths = new double[sites.size()];
    int[] served = new int[sites.size()];
    for (Allocation it : plan.allocations()) {
      Point point = demand.point(it.point());
      Point site = sites.get(it.site());
      lengths[it.site()] +=
          Math.hypot(places.easting(point) - places.easting(site), point.y() - site.y());
      served[it.site()]++;
    }
    IntStream.Builder chosen = IntStream.builder();
    for (int k = sites.size() - plan.count(); k < sites.size(); k++) {
      double x = places.easting(sites.get(k));
      double y = sites.get(k).y();
      double radius = share * lengths[k] / Math.max(1, served[k]);
      int[] near =
          Arrays.stream(places.allowed())
              .filter(place -> squared(place, x, y) <= radius * radius)
              .toArray();
      IntStream draws =
          near.length <= each ? IntStream.range(0, near.length) : random.ints(each, 0, near.length);
      draws.forEach(draw -> chosen.add(near[draw]));
    }
    return chosen.build();
  }

  private double squared(int place, double x, double y) {
    double dx = places.x(place) - x;
    double dy = places.y(place) - y;
    return dx * dx + dy * dy;
  }

  /**
   * Returns about so many places from those that are not ruled out. The one that gains most near
   * each site is likeliest to improve the plan. The rest should correct the prices, so they have
   * high gains and are far from the places that the prices already take account of.
   */
  IntStream promising(int[] rivals, PlaceGains gains, PlanTable plan, Shortlist list, int count) {
    SiteIndex sites = new SiteIndex(Position.places(plan.positions()), places::easting, Point::y);
    IntStream bestOfSites =
        best(rivals, k -> sites.nearest(places.x(rivals[k]), places.y(rivals[k])), gains);
    int[] peaks = best(rivals, k -> (int) ((long) k * RUNS / rivals.length), gains).toArray();
    double level = list.places().mapToDouble(gains::gain).max().orElse(0);
    double[] rising = Arrays.stream(peaks).mapToDouble(gains::gain).sorted().toArray();
    // Places that gain a little less than the shortlist's best may gain more after new prices.
    double floor = Math.min(level, rising[Math.max(0, rising.length - 1 - CHOICE * count)]);
    double[] apart = new double[peaks.length];
    Arrays.fill(apart, Double.POSITIVE_INFINITY);
    IntConsumer taken =
        place ->
            Arrays.setAll(
                apart,
                k -> Math.min(apart[k], squared(peaks[k], places.x(place), places.y(place))));
    list.places().forEach(taken);
    IntStream.Builder chosen = IntStream.builder();
    bestOfSites.forEach(chosen);
    for (int turn = 0; turn < count; turn++) {
      int next = -1;
      double most = 0;
      for (int k = 0; k < peaks.length; k++) {
        double score = (gains.gain(peaks[k]) - floor) * Math.sqrt(Math.sqrt(apart[k]));
        if (score > most) {
          most = score;
          next = peaks[k];
        }
      }
      if (next < 0) {
        break;
      }
      chosen.add(next);
      taken.accept(next);
    }
    return chosen.build();
  }

  /**
   * Returns the place that gains most in each part, where a part is given by a place's position.
   */
  private static IntStream best(int[] some, IntUnaryOperator partOf, PlaceGains gains) {
    Map<Integer, Integer> best = new TreeMap<>();
    for (int k = 0; k < some.length; k++) {
      best.merge(partOf.applyAsInt(k), some[k], (a, b) -> gains.gain(b) > gains.gain(a) ? b : a);
    }
    return best.values().stream().mapToInt(place -> place);
  }
}
