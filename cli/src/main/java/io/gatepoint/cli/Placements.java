package io.gatepoint.cli;

import io.gatepoint.api.Demand;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Itinerary;
import io.gatepoint.io.geo.Placement;
import java.util.List;
import java.util.function.Function;

/** The parts of a report that tell of a site, its cost and its routes. */
final class Placements {
  static final String ROUTES_HELP = "Also print each point's route to the site.";

  private Placements() {}

  private static Coordinates kind(Placement placement) {
    return placement.scenario().coordinates();
  }

  static Json.Members site(Placement placement) {
    return Json.site(placement.site(), kind(placement));
  }

  static String pair(Placement placement) {
    return Words.pair(placement.site(), kind(placement), straightMean(placement));
  }

  /** The mean distance without the norm's factor, which may be a price or a time. */
  private static double straightMean(Placement placement) {
    return meanDistance(placement) / placement.planar().territory().norms().get(0).length(1, 0);
  }

  static String place(Placement placement) {
    return pair(placement)
        + (kind(placement) == Coordinates.GEOGRAPHIC ? " in longitude, latitude" : "");
  }

  private static double meanDistance(Placement placement) {
    Demand demand = placement.scenario().demand();
    return placement.cost() / demand.totalWeight();
  }

  static String unit(Coordinates kind) {
    return kind == Coordinates.GEOGRAPHIC ? " km" : "";
  }

  static void addCost(Placement placement, Report report) {
    report.line(
        "Cost",
        "%s, a weighted mean distance of %s%s"
            .formatted(
                Words.number(placement.cost()),
                Words.significant(meanDistance(placement), 7),
                unit(kind(placement))));
  }

  /** Says how geographic distances were measured. */
  static void addProjection(Placement placement, Report report) {
    if (kind(placement) == Coordinates.GEOGRAPHIC) {
      double distortion = placement.distortion();
      report
          .field("distortion", distortion)
          .line(
              "Distances",
              placement.scenario().isGeodesic()
                  ? "geodesics on the WGS84 ellipsoid"
                  : "in a local projection that stretches lengths by at most "
                      + Words.significant(100 * distortion, 2)
                      + "%")
          .warn(placement.warnings());
    }
  }

  static void addRoutes(Placement placement, Report report) {
    List<Itinerary> routes = placement.routes();
    double scale = straightMean(placement);
    report
        .field(
            "routes",
            lazily(
                routes,
                route ->
                    Json.object()
                        .with("id", route.id())
                        .with("weight", route.weight())
                        .with("distance", route.distance())
                        .with("path", route.path())))
        .table(
            List.of("id", "weight", "distance", "path"),
            lazily(
                routes,
                route ->
                    List.of(
                        route.id(),
                        Words.number(route.weight()),
                        Words.number(route.distance()),
                        Words.path(route.path(), kind(placement), scale))));
  }

  /** There may be millions of routes, so each is made when it is printed. */
  private static <T> Iterable<T> lazily(List<Itinerary> routes, Function<Itinerary, T> form) {
    return () -> routes.stream().map(form).iterator();
  }
}
