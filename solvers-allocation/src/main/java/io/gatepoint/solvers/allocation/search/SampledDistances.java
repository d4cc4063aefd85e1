package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import io.gatepoint.api.spi.AllocationSearch;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distances from a few points to candidate sites at and between them, measured once. It stands
 * in for a territory in which each route is dear. Any site counts as its nearest candidate.
 */
final class SampledDistances {
  /** The sizes of neighbourhoods, as shares of the points that a site usually serves. */
  private static final double[] NEIGHBOURHOODS = {1, 0.6, 1.4};

  private static final int LEAST_NEIGHBOURS = 3;
  private static final int FINEST_GRID = 16;
  private static final int AFFORDABLE_ROUTES = 22_500;

  private final List<Point> candidates;
  private final SiteIndex index;

  /** For each candidate: every point's distance, slope along x and slope along y. */
  private final double[][][] trips;

  private SampledDistances(SearchSpace space, AllocationSearch search) {
    Demand demand = space.demand();
    candidates =
        Stream.concat(
                search.existing().stream(),
                Stream.concat(
                        IntStream.range(0, demand.size()).mapToObj(demand::point),
                        between(demand, search))
                    .map(space.nearestAllowed()))
            .distinct()
            .toList();
    index = new SiteIndex(candidates, Point::x, Point::y);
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

  /**
   * The best site of a few points is seldom at one of them. So where the table can afford it, the
   * centre of gravity of each point's neighbourhood is a candidate too, for a few sizes of it, and
   * so is a grid.
   */
  private static Stream<Point> between(Demand demand, AllocationSearch search) {
    int size = demand.size();
    double usual = (double) size / (search.count() + search.existing().size());
    int spare = Math.max(0, AFFORDABLE_ROUTES / size - size);
    int sizes = Math.min(NEIGHBOURHOODS.length, spare / size);
    Stream<Point> centres =
        DoubleStream.of(NEIGHBOURHOODS)
            .limit(sizes)
            .mapToObj(share -> Math.max(LEAST_NEIGHBOURS, (int) Math.round(share * usual)))
            .flatMap(
                count -> IntStream.range(0, size).mapToObj(i -> centreAround(demand, i, count)));
    return Stream.concat(
        centres, grid(demand, Math.min(FINEST_GRID, (int) Math.sqrt(spare - sizes * size))));
  }

  /** Returns the centres of so many by so many cells over the demand. */
  private static Stream<Point> grid(Demand demand, int cells) {
    DoubleSummaryStatistics xs =
        IntStream.range(0, demand.size()).mapToDouble(demand::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, demand.size()).mapToDouble(demand::y).summaryStatistics();
    return IntStream.range(0, cells * cells)
        .mapToObj(k -> new Point(centreOf(k % cells, cells, xs), centreOf(k / cells, cells, ys)));
  }

  private static double centreOf(int cell, int cells, DoubleSummaryStatistics range) {
    return range.getMin() + (cell + 0.5) / cells * (range.getMax() - range.getMin());
  }

  private static Point centreAround(Demand demand, int point, int count) {
    Point middle = demand.point(point);
    int[] near =
        IntStream.range(0, demand.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> demand.point(i).distanceTo(middle)))
            .limit(count)
            .mapToInt(i -> i)
            .sorted()
            .toArray();
    return MergedDemand.centreOf(demand, near);
  }

  /** Returns a space with the same points, whose distances are looked up. */
  static SearchSpace of(SearchSpace space, AllocationSearch search) {
    SampledDistances table = new SampledDistances(space, search);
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
