package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.territory.LazyRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A costed plan as the caller sees it: named sites with what each serves, and the routes. */
final class PlanTable {
  private record Row(
      String id,
      Point place,
      boolean isExisting,
      int points,
      double weight,
      double cost,
      double farthest,
      OptionalInt farthestPoint,
      OptionalInt nearestPoint)
      implements PlannedSite {
    Row named(String name) {
      return new Row(
          name, place, isExisting, points, weight, cost, farthest, farthestPoint, nearestPoint);
    }
  }

  /** The routes of one site, and the points that they start from, in order. */
  @SuppressWarnings("ArrayRecordComponent")
  private record SiteRoutes(int[] points, List<Route> routes) {}

  private final AbstractPreparation prepared;
  private final Demand demand;
  private final List<PlannedSite> sites = new ArrayList<>();
  private final List<Position> positions = new ArrayList<>();
  private final int[] siteOf;
  private final double rounding;
  private final Map<Integer, SiteRoutes> routesBySite = new ConcurrentHashMap<>();

  PlanTable(MultiSiteContext context, Assignment plan) {
    prepared = context.prepared();
    demand = prepared.problem().demand();
    List<Facility> existing = context.problem().existing();
    int[][] groups = Assignment.groups(plan.siteOf(), plan.sites().size(), point -> true);
    List<Row> rows =
        IntStream.range(0, groups.length)
            .mapToObj(site -> row(plan, site, groups[site], site < existing.size()))
            .toList();
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows.size()).boxed().toList());
    order
        .subList(existing.size(), order.size())
        .sort(Comparator.comparingDouble(site -> -rows.get(site).weight()));
    Set<String> taken = existing.stream().map(Facility::id).collect(Collectors.toSet());
    Iterator<String> numbers =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(Integer::toString)
            .filter(id -> !taken.contains(id))
            .iterator();
    int[] rank = new int[rows.size()];
    for (int site : order) {
      rank[site] = sites.size();
      positions.add(plan.sites().get(site));
      sites.add(
          rows.get(site).named(site < existing.size() ? existing.get(site).id() : numbers.next()));
    }
    siteOf = Arrays.stream(plan.siteOf()).map(site -> rank[site]).toArray();
    double size =
        Position.places(plan.sites()).stream()
            .mapToDouble(site -> Math.abs(site.x()) + Math.abs(site.y()))
            .max()
            .orElseThrow();
    // A degree is a hundred km or so, and its last digit as many times longer.
    double unit = prepared.problem().coordinates().isGeographic() ? 200 : 1;
    rounding = 4 * unit * Math.ulp(size) * context.plane().mostUnitCost() * demand.totalWeight();
  }

  private Row row(Assignment plan, int site, int[] points, boolean isExisting) {
    double[] distances = plan.distances();
    int farthest = -1;
    int nearest = -1;
    for (int point : points) {
      boolean counts = demand.weight(point) > 0;
      farthest =
          counts && (farthest < 0 || distances[point] > distances[farthest]) ? point : farthest;
      nearest = nearest < 0 || distances[point] < distances[nearest] ? point : nearest;
    }
    return new Row(
        "",
        plan.sites().get(site).place(),
        isExisting,
        points.length,
        Arrays.stream(points).mapToDouble(demand::weight).sum(),
        Arrays.stream(points)
            .filter(point -> demand.weight(point) > 0)
            .mapToDouble(point -> demand.weight(point) * distances[point])
            .sum(),
        farthest < 0 ? 0 : distances[farthest],
        farthest < 0 ? OptionalInt.empty() : OptionalInt.of(farthest),
        nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest));
  }

  List<PlannedSite> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** Returns the positions of the {@link #sites}. */
  List<Position> positions() {
    return positions;
  }

  int siteOf(int point) {
    return siteOf[point];
  }

  /** Returns how much the cost can change when the sites are rounded to the nearest doubles. */
  double rounding() {
    return rounding;
  }

  List<Route> routes() {
    return new LazyRoutes(
        prepared.problem(),
        point -> {
          SiteRoutes own = routesBySite.computeIfAbsent(siteOf[point], this::routesTo);
          return own.routes().get(Arrays.binarySearch(own.points(), point));
        });
  }

  private SiteRoutes routesTo(int site) {
    int[] points =
        IntStream.range(0, siteOf.length).filter(point -> siteOf[point] == site).toArray();
    Position position = positions.get(site);
    return new SiteRoutes(
        points,
        position
            .serving(demand.unweightedSubset(points), prepared)
            .evaluate(position.place())
            .routes());
  }
}
