package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.territory.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each point its nearest site by true distances. It measures the site that is nearest in a
 * straight line, and then only those whose straight line is short enough to beat it. That needs no
 * triangle inequality, which direct routing lacks.
 */
final class NearestSiteAssigner {
  private static final int POINTS_PER_TASK = 16_384;

  /** A rough time of the sweep for one point. */
  private static final double NANOS_PER_POINT = 50;

  /** Rounding must not hide a site from the straight-line test. */
  private static final double MARGIN = 1 + 1e-6;

  private final AbstractPreparation prepared;
  private final Demand demand;
  private final SearchPlane plane;
  private final Workers workers;

  /** Takes a prepared problem, and all of its demand in the search plane. */
  NearestSiteAssigner(AbstractPreparation prepared, SearchPlane plane, Workers workers) {
    this.prepared = prepared;
    this.demand = prepared.problem().demand();
    this.plane = plane;
    this.workers = workers;
  }

  /** Of sites that are equally near, the earliest serves, so an existing one keeps its points. */
  Assignment assign(List<Position> sites) {
    List<Point> places = Position.places(sites).stream().map(plane.projection()::toPlane).toList();
    SiteIndex index = new SiteIndex(places, Point::x, Point::y);
    int[] siteOf = new int[demand.size()];
    double[] distances = new double[demand.size()];
    Demand points = plane.points();
    workers.run(
        (demand.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        NANOS_PER_POINT * demand.size(),
        (task, slot) -> {
          for (int i = task * POINTS_PER_TASK;
              i < Math.min(siteOf.length, (task + 1L) * POINTS_PER_TASK);
              i++) {
            siteOf[i] = index.nearest(points.x(i), points.y(i));
          }
        });
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    takeNearer(sites, Assignment.groups(siteOf, sites.size(), point -> true), siteOf, distances);
    double least = places.stream().mapToDouble(plane::leastUnitCost).min().orElseThrow();
    IntStream.Builder[] rivals =
        Stream.generate(IntStream::builder).limit(sites.size()).toArray(IntStream.Builder[]::new);
    for (int i = 0; i < siteOf.length; i++) {
      int point = i;
      double radius = least > 0 ? MARGIN * distances[i] / least : Double.POSITIVE_INFINITY;
      index.forEachWithin(
          points.x(i),
          points.y(i),
          radius,
          site -> {
            if (site != siteOf[point]) {
              rivals[site].add(point);
            }
          });
    }
    takeNearer(
        sites,
        Arrays.stream(rivals).map(it -> it.build().toArray()).toArray(int[][]::new),
        siteOf,
        distances);
    double cost =
        IntStream.range(0, siteOf.length)
            .filter(i -> demand.weight(i) > 0)
            .mapToDouble(i -> demand.weight(i) * distances[i])
            .sum();
    return new Assignment(List.copyOf(sites), siteOf, distances, cost);
  }

  private void takeNearer(List<Position> sites, int[][] groups, int[] siteOf, double[] distances) {
    double[][] measured = new double[groups.length][];
    workers.run(
        groups.length,
        (NANOS_PER_POINT + plane.nanosPerDistance())
            * Arrays.stream(groups).mapToLong(group -> group.length).sum(),
        (site, slot) -> {
          measured[site] = new double[groups[site].length];
          if (groups[site].length > 0) {
            Position position = sites.get(site);
            position
                .serving(demand.unweightedSubset(groups[site]), prepared)
                .distances(position.place(), measured[site]);
          }
        });
    for (int site = 0; site < groups.length; site++) {
      for (int k = 0; k < groups[site].length; k++) {
        int point = groups[site][k];
        double distance = measured[site][k];
        if (distance < distances[point] || (distance == distances[point] && site < siteOf[point])) {
          distances[point] = distance;
          siteOf[point] = site;
        }
      }
    }
  }
}
