package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.territory.LazyRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A costed plan as the caller sees it: named sites with what each serves, and the routes. */
final class PlanTable {
  private record Row(
      String id,
      Optional<Point> at,
      OptionalDouble capacity,
      double siteCost,
      boolean isExisting,
      int points,
      double weight,
      double load,
      double cost,
      double farthest,
      OptionalInt farthestPoint,
      OptionalInt nearestPoint)
      implements PlannedSite {
    @Override
    public boolean hasPlace() {
      return at.isPresent();
    }

    @Override
    public Point place() {
      return at.orElseThrow(
          () -> new IllegalStateException("The site " + Text.quote(id) + " has no coordinates."));
    }
  }

  /** The routes of one site, and the entries that they belong to, in order. */
  @SuppressWarnings("ArrayRecordComponent")
  private record SiteRoutes(int[] entries, List<Route> routes) {}

  private final MultiSiteProblem problem;
  private final Demand demand;

  /** Null with the caller's own distances, which have no paths. */
  private final @Nullable AbstractPreparation prepared;

  private final List<PlannedSite> rows = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Allocations allocations;
  private final double cost;
  private final Map<Integer, SiteRoutes> routesBySite = new ConcurrentHashMap<>();

  /** Takes the open sites, the existing ones first. The others are put in order of weight. */
  PlanTable(
      MultiSiteProblem problem,
      @Nullable AbstractPreparation prepared,
      List<Site> open,
      Allocations given) {
    this.problem = problem;
    this.prepared = prepared;
    demand = problem.base().demand();
    int existing = problem.existing().size();
    int[][] groups = given.bySite(open.size());
    double[] weights =
        Arrays.stream(groups).mapToDouble(group -> sum(given, group, demand::weight)).toArray();
    List<Integer> order = new ArrayList<>(IntStream.range(0, open.size()).boxed().toList());
    order.subList(existing, order.size()).sort(Comparator.comparingDouble(k -> -weights[k]));
    Set<String> taken = problem.existing().stream().map(Facility::id).collect(Collectors.toSet());
    Iterator<String> numbers =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(Integer::toString)
            .filter(id -> !taken.contains(id))
            .iterator();
    int[] rank = new int[open.size()];
    for (int k : order) {
      rank[k] = sites.size();
      sites.add(open.get(k));
      Facility facility = open.get(k).facility();
      String id = k >= existing && problem.hasFreeSites() ? numbers.next() : facility.id();
      rows.add(row(id, facility, k < existing, given, groups[k]));
    }
    allocations = given.renumbered(rank);
    cost =
        switch (problem.objective()) {
          case SUM -> travel() + rows.stream().mapToDouble(PlannedSite::siteCost).sum();
          case MAX -> rows.stream().mapToDouble(PlannedSite::farthest).max().orElseThrow();
          case COVER -> weightBeyond(problem.maxDistance().orElseThrow());
        };
  }

  private static double sum(Allocations all, int[] entries, IntToDoubleFunction ofPoint) {
    return Arrays.stream(entries)
        .mapToDouble(k -> all.share(k) * ofPoint.applyAsDouble(all.point(k)))
        .sum();
  }

  private Row row(String id, Facility site, boolean isExisting, Allocations all, int[] entries) {
    int farthest = -1;
    int nearest = -1;
    for (int k : entries) {
      boolean counts = demand.weight(all.point(k)) > 0;
      farthest =
          counts && (farthest < 0 || all.distance(k) > all.distance(farthest)) ? k : farthest;
      nearest = nearest < 0 || all.distance(k) < all.distance(nearest) ? k : nearest;
    }
    return new Row(
        id,
        site.hasPlace() ? Optional.of(site.place()) : Optional.empty(),
        site.capacity(),
        site.cost(),
        isExisting,
        entries.length,
        sum(all, entries, demand::weight),
        sum(all, entries, problem::load),
        Arrays.stream(entries)
            .filter(k -> demand.weight(all.point(k)) > 0)
            .mapToDouble(k -> all.share(k) * demand.weight(all.point(k)) * all.distance(k))
            .sum(),
        farthest < 0 ? 0 : all.distance(farthest),
        farthest < 0 ? OptionalInt.empty() : OptionalInt.of(all.point(farthest)),
        nearest < 0 ? OptionalInt.empty() : OptionalInt.of(all.point(nearest)));
  }

  /** Summed by itself, since the total less the covered weight would not come to exactly 0. */
  private double weightBeyond(double distance) {
    boolean[] isCovered = new boolean[demand.size()];
    for (int k = 0; k < allocations.size(); k++) {
      isCovered[allocations.point(k)] |= allocations.distance(k) <= distance;
    }
    return IntStream.range(0, demand.size())
        .filter(i -> !isCovered[i])
        .mapToDouble(demand::weight)
        .sum();
  }

  double weightWithin(double distance) {
    return sum(
        allocations,
        IntStream.range(0, allocations.size())
            .filter(k -> allocations.distance(k) <= distance)
            .toArray(),
        demand::weight);
  }

  /** Returns the objective's value. */
  double cost() {
    return cost;
  }

  /** Returns the sum of weight × distance. */
  double travel() {
    return rows.stream().mapToDouble(PlannedSite::cost).sum();
  }

  /** Returns the number of new sites. */
  int count() {
    return sites.size() - problem.existing().size();
  }

  List<PlannedSite> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the sites of the {@link #rows}. */
  List<Site> sites() {
    return sites;
  }

  List<Position> positions() {
    return sites.stream().map(Site::position).toList();
  }

  Allocations allocations() {
    return allocations;
  }

  List<Route> routes() {
    return new LazyRoutes(problem.base(), allocations.size(), allocations::point, this::route);
  }

  private Route route(int entry) {
    AbstractPreparation territory = prepared;
    if (territory == null) {
      return Route.of(List.of(), allocations.distance(entry));
    }
    SiteRoutes own =
        routesBySite.computeIfAbsent(allocations.site(entry), site -> routesTo(site, territory));
    return own.routes().get(Arrays.binarySearch(own.entries(), entry));
  }

  private SiteRoutes routesTo(int site, AbstractPreparation territory) {
    int[] entries =
        IntStream.range(0, allocations.size()).filter(k -> allocations.site(k) == site).toArray();
    Demand served =
        demand.unweightedSubset(Arrays.stream(entries).map(allocations::point).toArray());
    Position position = sites.get(site).position();
    return new SiteRoutes(
        entries, position.serving(served, territory).evaluate(position.place()).routes());
  }
}
