package io.gatepoint.io.map;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.map.Layers.Dot;
import io.gatepoint.io.map.internal.PlanFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;

/** One plan of a web page: its figures, its sites, and who serves the customers that are shown. */
record PagePlan(MultiSiteSolution plan, Layers layers, PageCoordinates page, List<Dot> shown) {
  private static final int DIGITS = 5;

  /**
   * The chart of weight by distance has so many round steps, which reach this share of the weight.
   */
  private static final int STEPS = 6;

  private static final double MOST_WEIGHT = 0.95;

  /**
   * No step is under this share of the greatest distance, even if one customer has nearly all the
   * weight.
   */
  private static final double FINEST = 0.01;

  PageJson toJson() {
    Map<Integer, Integer> positions = new HashMap<>();
    shown.forEach(dot -> positions.put(dot.index(), positions.size()));
    Double[] distances = new Double[shown.size()];
    Arrays.fill(distances, -1.0);
    List<List<Object>> shares = new ArrayList<>();
    for (Allocation each : plan.allocations()) {
      Integer position = positions.get(each.point());
      if (position != null && each.site() == plan.siteOf(each.point())) {
        distances[position] = rounded(each.distance());
      }
      if (position != null && each.share() < 1) {
        shares.add(List.of(position, each.site(), each.share(), rounded(each.distance())));
      }
    }
    Map<Integer, List<Dot>> served =
        shown.stream().collect(Collectors.groupingBy(dot -> plan.siteOf(dot.index())));
    return new PageJson()
        .with("count", plan.count())
        .with("cost", plan.cost())
        .with("status", plan.problem().count().most() == 0 ? "GIVEN" : plan.status().name())
        .with("headline", PlanFacts.headline(plan))
        .with("proof", PlanFacts.proof(plan))
        .with("mean", PlanFacts.meanDistance(plan))
        .with("farthest", PlanFacts.farthest(plan))
        .with("warnings", plan.warnings())
        .with("reach", reach())
        .with(
            "sites",
            IntStream.range(0, plan.sites().size())
                .mapToObj(k -> site(k, served.getOrDefault(k, List.of())))
                .toList())
        .with("siteOf", shown.stream().map(dot -> plan.siteOf(dot.index())).toList())
        .with("distances", Arrays.asList(distances))
        .with("shares", shares)
        .with(
            "routes",
            new RouteForest(layers, page).toJson(point -> positions.getOrDefault(point, -1)));
  }

  private static double rounded(double distance) {
    return distance > 0 && Double.isFinite(distance)
        ? Double.parseDouble(Text.rounded(distance, DIGITS))
        : distance;
  }

  private PageJson site(int index, List<Dot> served) {
    PlannedSite site = plan.sites().get(index);
    Demand demand = plan.problem().base().demand();
    Coordinate[] places =
        served.stream()
            .map(dot -> page.of(demand.point(dot.index())))
            .map(it -> new Coordinate(it.x(), it.y()))
            .toArray(Coordinate[]::new);
    PageJson facts =
        new PageJson()
            .with("id", site.id())
            .with("place", page.of(site.place()))
            .with("existing", site.isExisting())
            .with("symbol", SiteColours.PALETTE.indexOf(layers.colours().get(index)))
            .with("points", site.points())
            .with("weight", site.weight())
            .with("load", site.load())
            .with("cost", site.cost())
            .with("siteCost", site.siteCost())
            .with("farthest", site.farthest())
            .with("farthestId", PlanFacts.idOf(plan, site.farthestPoint()))
            .with("nearestId", PlanFacts.idOf(plan, site.nearestPoint()))
            .with(
                "outline",
                Arrays.stream(
                        new ConvexHull(places, Shapes.GEOMETRY).getConvexHull().getCoordinates())
                    .map(it -> new Point(it.x, it.y))
                    .toList());
    site.capacity().ifPresent(capacity -> facts.with("capacity", capacity));
    return facts;
  }

  /** Returns rising distances, each with the share of the weight that is served from within it. */
  private List<List<Double>> reach() {
    double farthest = PlanFacts.farthest(plan);
    double total = plan.problem().base().demand().totalWeight();
    Set<Double> distances = new TreeSet<>(List.of(farthest));
    if (farthest > 0) {
      // A few remote customers must not squeeze all the others into the first step.
      double step = Viewport.roundDown(farthest);
      double smaller = Viewport.roundDown(0.99 * step);
      while (smaller > FINEST * farthest
          && plan.weightWithin(STEPS * smaller) >= MOST_WEIGHT * total) {
        step = smaller;
        smaller = Viewport.roundDown(0.99 * step);
      }
      for (int k = 1; k <= STEPS && k * step < farthest; k++) {
        distances.add(rounded(k * step));
      }
      plan.problem().maxDistance().stream().filter(it -> it < farthest).forEach(distances::add);
    }
    Map<Double, Double> firstWithShare = new TreeMap<>();
    distances.forEach(it -> firstWithShare.putIfAbsent(plan.weightWithin(it) / total, it));
    return firstWithShare.entrySet().stream()
        .map(it -> List.of(it.getValue(), it.getKey()))
        .toList();
  }
}
