package io.gatepoint.benchmarks;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Norm;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.geo.Wgs84Geodesy;
import io.gatepoint.io.calibration.Calibration;
import io.gatepoint.io.calibration.TripLog;
import io.gatepoint.roads.RoadMap;
import io.gatepoint.roads.Travel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints how much more driving a norm's sites mean than the best sites on the roads themselves. */
public final class NormsOnRoads {
  private static final int DRAWS = 40;
  private static final int CUSTOMERS = 150;
  private static final int HEAVIEST = 20;
  private static final double NEARBY_KM = 1;

  private static final Gatepoint GATEPOINT = Gatepoint.create();

  private NormsOnRoads() {}

  /** Takes OpenStreetMap extracts. */
  public static void main(String[] args) {
    MarkdownTable table =
        new MarkdownTable(
            "Extra driving in per cent: the median of %d draws, and the worst.".formatted(DRAWS),
            List.of(
                "map",
                "calibrated norm",
                "its error",
                "one factor's",
                "sites",
                "straight line",
                "calibrated",
                "best within 1 km of the straight line's"));
    for (String file : args) {
      NetworkTerritory roads = RoadMap.read(Path.of(file)).territory(Travel.DISTANCE);
      Calibration fit = Calibration.fit(TripLog.sampled(roads));
      Norm norm = fit.norms().get(0);
      for (int sites : new int[] {1, 5}) {
        List<MultiSiteSolution> best =
            IntStream.range(0, DRAWS)
                .mapToObj(
                    draw -> GATEPOINT.solve(MultiSiteProblem.of(customers(roads, draw), sites)))
                .toList();
        table.row(
            Path.of(file).getFileName(),
            norm,
            percent(fit.error()),
            percent(fit.detourError()),
            sites,
            extra(best, plan -> driving(plan, Norm.lp(2))),
            extra(best, plan -> driving(plan, norm)),
            extra(best, plan -> drivingFromNearby(plan, roads)));
      }
    }
  }

  /** Returns made-up customers at random junctions, which are denser where people live. */
  private static Problem customers(NetworkTerritory roads, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DemandBuilder demand = Demand.builder();
    for (int i = 0; i < CUSTOMERS; i++) {
      Point place = roads.junction(random.nextInt(roads.junctions()));
      demand.add("c" + i, place.x(), place.y(), 1 + random.nextInt(HEAVIEST));
    }
    return Problem.of(demand.build(), roads, CoordinateSystem.LON_LAT);
  }

  private static String extra(
      List<MultiSiteSolution> best, ToDoubleFunction<MultiSiteSolution> driving) {
    double[] shares =
        best.stream()
            .mapToDouble(plan -> driving.applyAsDouble(plan) / plan.cost() - 1)
            .sorted()
            .toArray();
    return "%s (%s)"
        .formatted(
            percent((shares[DRAWS / 2 - 1] + shares[DRAWS / 2]) / 2), percent(shares[DRAWS - 1]));
  }

  private static List<Facility> sitesBy(Norm norm, MultiSiteSolution best) {
    if (best.status() != Status.OPTIMAL) {
      throw new IllegalStateException("The plan on the roads is not proven: " + best);
    }
    Problem problem = best.problem().base().withTerritory(Territory.uniform(norm));
    return GATEPOINT.solve(MultiSiteProblem.of(problem, best.count())).sites().stream()
        .map(site -> Facility.of(site.id(), site.place()))
        .toList();
  }

  /** Returns the cost on the roads of the norm's best sites, each on its nearest usable road. */
  private static double driving(MultiSiteSolution best, Norm norm) {
    return GATEPOINT
        .solve(MultiSiteProblem.of(best.problem().base(), 0).withExisting(sitesBy(norm, best)))
        .cost();
  }

  /**
   * Returns the least cost on the roads among the straight line's sites and junctions near them.
   */
  private static double drivingFromNearby(MultiSiteSolution best, NetworkTerritory roads) {
    List<Facility> sites = sitesBy(Norm.lp(2), best);
    List<PlaneProjection> around =
        sites.stream().map(site -> Wgs84Geodesy.centredOn(site.place())).toList();
    Stream<Facility> nearby =
        IntStream.range(0, roads.junctions())
            .mapToObj(k -> Facility.of("junction " + k, roads.junction(k)))
            .filter(
                it ->
                    around.stream()
                        .anyMatch(
                            plane ->
                                plane.toPlane(it.place()).distanceTo(new Point(0, 0))
                                    <= NEARBY_KM));
    return GATEPOINT
        .solve(best.problem().withCandidates(Stream.concat(sites.stream(), nearby).toList()))
        .cost();
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f", 100 * share);
  }
}
