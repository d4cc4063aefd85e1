package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Route;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.json.JsonAnswers;
import java.util.List;
import java.util.function.Function;

/** The parts of a report that tell of a site, its cost and its routes. */
final class SiteReports {
  static final String ROUTES_HELP = "Also print each point's route to the site.";

  private SiteReports() {}

  private static CoordinateSystem kind(CostedSite costed) {
    return costed.problem().coordinates();
  }

  static String pair(CostedSite costed) {
    return Formatting.pair(costed.site(), kind(costed), straightMean(costed));
  }

  /** The mean distance without the norm's factor, which may be a price or a time. */
  private static double straightMean(CostedSite costed) {
    return meanDistance(costed) / costed.problem().territory().norms().get(0).length(1, 0);
  }

  static String place(CostedSite costed) {
    return pair(costed) + (kind(costed).isGeographic() ? " in longitude, latitude" : "");
  }

  private static double meanDistance(CostedSite costed) {
    Demand demand = costed.problem().demand();
    return costed.cost() / demand.totalWeight();
  }

  static String unit(CoordinateSystem kind) {
    return kind.isGeographic() ? " km" : "";
  }

  static void addCost(CostedSite costed, CommandOutput report) {
    report.line(
        "Cost",
        "%s, a weighted mean distance of %s%s"
            .formatted(
                Formatting.number(costed.cost()),
                Text.rounded(meanDistance(costed), 7),
                unit(kind(costed))));
  }

  /** Says how geographic distances were measured. */
  static void addProjection(CostedSite costed, CommandOutput report) {
    if (kind(costed).isGeographic()) {
      double distortion = costed.distortion();
      report
          .field("distortion", distortion)
          .line(
              "Distances",
              costed.problem().isGeodesic()
                  ? "geodesics on the WGS84 ellipsoid"
                  : "in a local projection that stretches lengths by at most "
                      + Text.rounded(100 * distortion, 2)
                      + "%");
    }
    report.warn(costed.warnings());
  }

  static void addRoutes(CostedSite costed, CommandOutput report) {
    double scale = straightMean(costed);
    Function<Route, List<String>> row =
        route ->
            List.of(
                route.id(),
                Formatting.number(route.weight()),
                Formatting.number(route.distance()),
                Formatting.path(route.path(), kind(costed), scale));
    // There may be millions of routes, so each is made when it is printed.
    report
        .fields(JsonAnswers.routes(costed))
        .table(
            List.of("id", "weight", "distance", "path"),
            () -> costed.routes().stream().map(row).iterator());
  }
}
