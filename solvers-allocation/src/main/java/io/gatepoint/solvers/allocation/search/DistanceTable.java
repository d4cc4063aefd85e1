package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import io.gatepoint.api.spi.AllocationSearch;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distances from a few points to candidate sites at those points, measured once. It stands in
 * for a territory in which each route is dear. Any site counts as its nearest candidate.
 */
final class DistanceTable {
  private final List<Point> candidates;
  private final SiteIndex index;

  /** For each candidate: every point's distance, slope along x and slope along y. */
  private final double[][][] trips;

  private DistanceTable(SearchSpace space, AllocationSearch search) {
    Demand demand = space.demand();
    candidates =
        Stream.concat(
                search.existing().stream(),
                IntStream.range(0, demand.size())
                    .mapToObj(demand::point)
                    .map(space.nearestAllowed()))
            .toList();
    index =
        new SiteIndex(
            candidates.stream().mapToDouble(Point::x).toArray(),
            candidates.stream().mapToDouble(Point::y).toArray());
    trips = new double[candidates.size()][][];
    int[] all = IntStream.range(0, demand.size()).toArray();
    search.inParallel(
        candidates.size(),
        space.nanosPerDistance() * all.length * candidates.size(),
        site -> {
          search.checkpoint();
          Legs legs =
              space
                  .meters()
                  .get()
                  .measure(all, all.length, candidates.get(site).x(), candidates.get(site).y());
          trips[site] = new double[][] {legs.length(), legs.gradientX(), legs.gradientY()};
        });
  }

  /** Returns a space with the same points, whose distances are looked up. */
  static SearchSpace of(SearchSpace space, AllocationSearch search) {
    DistanceTable table = new DistanceTable(space, search);
    return new SearchSpace(
        space.demand(),
        () -> table.new Lookup(),
        space.leastUnitCost(),
        0,
        place ->
            space
                .nearestAllowed()
                .apply(table.candidates.get(table.index.nearest(place.x(), place.y()))));
  }

  private final class Lookup implements SiteDistances {
    private Legs legs = new Legs(0);

    @Override
    public Legs measure(int[] points, int count, double x, double y) {
      legs = legs.withSize(count);
      double[][] row = trips[index.nearest(x, y)];
      for (int k = 0; k < count; k++) {
        legs.length()[k] = row[0][points[k]];
        legs.gradientX()[k] = row[1][points[k]];
        legs.gradientY()[k] = row[2][points[k]];
      }
      return legs;
    }
  }
}
