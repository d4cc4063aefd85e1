package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.JoinedDemand;
import java.util.Arrays;

/**
 * Finds the place with the least greatest distance to one site's points. It takes the best place
 * for a few critical points, adds the point that is farthest from there, and repeats. A handful of
 * trees usually settles it.
 */
final class NetworkCentre {
  private static final int MOST_CRITICAL = 16;

  /**
   * The best place found.
   *
   * @param bound a greatest distance to these points that no allowed place beats
   */
  record Centre(int place, double bound) {}

  private NetworkCentre() {}

  /** Takes a site of a plan that serves some weight, and counts the work against a shortlist's. */
  static Centre of(NetworkPlaces places, PlanTable plan, int site, Shortlist list) {
    JoinedDemand joined = places.prepared().joined();
    Demand demand = places.prepared().problem().demand();
    int[] points =
        plan.allocations().stream()
            .filter(it -> it.site() == site && demand.weight(it.point()) > 0)
            .mapToInt(Allocation::point)
            .toArray();
    double radius = plan.rows().get(site).farthest();
    // Each place's greatest distance to the critical points, up to the site's own.
    double[] greatest = new double[joined.places()];
    double[] toCritical = new double[joined.places()];
    double[] fromPlace = new double[demand.size()];
    int critical = plan.rows().get(site).farthestPoint().orElseThrow();
    int best = places.nearest(plan.rows().get(site).place());
    double bound = 0;
    for (int turn = 0; turn < MOST_CRITICAL && bound < radius; turn++) {
      Arrays.fill(toCritical, radius);
      list.spend(
          joined.distancesTo(
              new int[] {critical},
              new double[1],
              radius,
              (place, distance) -> toCritical[place] = distance));
      Arrays.setAll(greatest, place -> Math.max(greatest[place], toCritical[place]));
      int place =
          Arrays.stream(places.allowed())
              .reduce((a, b) -> greatest[b] < greatest[a] ? b : a)
              .orElseThrow();
      bound = Math.min(radius, greatest[place]);
      list.spend(joined.distancesFrom(joined.place(place), fromPlace));
      critical =
          Arrays.stream(points).reduce((a, b) -> fromPlace[b] > fromPlace[a] ? b : a).orElseThrow();
      if (fromPlace[critical] < radius) {
        radius = fromPlace[critical];
        best = place;
      }
    }
    return new Centre(best, bound);
  }
}
