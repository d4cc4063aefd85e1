package io.gatepoint.cli;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.json.JsonAnswers;
import java.util.List;
import java.util.function.Function;

/** The parts of a report that tell of a site, its cost and its routes. */
final class SiteReports {
  static final String ROUTES_HELP = "Also print each point's route to its site.";

  private SiteReports() {}

  static String pair(CostedSite costed) {
    return pair(costed.site(), costed.problem(), costed.cost());
  }

  /** Rounds a place to suit the distances that make up a cost. */
  static String pair(Point place, Problem problem, double cost) {
    return Formatting.pair(place, problem.coordinates(), straightMean(problem, cost));
  }

  /** The mean distance without the norm's factor, which may be a price or a time. */
  private static double straightMean(Problem problem, double cost) {
    double factor =
        problem.territory().norms().stream()
            .mapToDouble(norm -> norm.length(1, 0))
            .findFirst()
            .orElse(1);
    return cost / problem.demand().totalWeight() / factor;
  }

  static String place(CostedSite costed) {
    return pair(costed)
        + (costed.problem().coordinates().isGeographic() ? " in longitude, latitude" : "");
  }

  static String unit(Problem problem) {
    return problem.unit().map(unit -> " " + unit).orElse("");
  }

  static void addCost(CostedSite costed, CommandOutput report) {
    report.line(
        "Cost",
        Formatting.number(costed.cost()) + ", " + meanDistance(costed.problem(), costed.cost()));
  }

  static String meanDistance(Problem problem, double cost) {
    return "a weighted mean distance of "
        + Text.rounded(cost / problem.demand().totalWeight(), 7)
        + unit(problem);
  }

  /** Says what a status means for a "site" or a "plan". */
  static String proof(String noun, Status status, double cost, double lowerBound, Problem problem) {
    boolean projected = hasNormsInDegrees(problem) && !problem.isGeodesic();
    String bound =
        lowerBound > 0
            ? "no %s costs less than %s, which is %s lower"
                .formatted(
                    noun, Formatting.number(lowerBound), Formatting.percent(1 - lowerBound / cost))
            : "no lower bound is known";
    return status
        + ": "
        + switch (status) {
          case OPTIMAL -> "proven to be the best " + noun + (projected ? " in the projection" : "");
          case BEST_FOUND -> "not proven to be the best; " + bound;
          case STOPPED -> "a limit ended the search; " + bound;
        };
  }

  static void addProjection(CostedSite costed, CommandOutput report) {
    addProjection(costed.problem(), costed.distortion(), report);
    report.warn(costed.warnings());
  }

  private static boolean hasNormsInDegrees(Problem problem) {
    return problem.coordinates().isGeographic() && problem.territory().network().isEmpty();
  }

  /** Says how geographic distances were measured. */
  static void addProjection(Problem problem, double distortion, CommandOutput report) {
    if (hasNormsInDegrees(problem)) {
      report
          .field("distortion", distortion)
          .line(
              "Distances",
              problem.isGeodesic()
                  ? "geodesics on the WGS84 ellipsoid"
                  : "in a local projection that stretches lengths by at most "
                      + Text.rounded(100 * distortion, 2)
                      + "%");
    }
  }

  /** Returns a route's id, weight, distance and path. */
  static List<String> row(Route route, Problem problem, double cost) {
    return List.of(
        route.id(),
        Formatting.number(route.weight()),
        Formatting.number(route.distance()),
        Formatting.path(route.path(), problem.coordinates(), straightMean(problem, cost)));
  }

  static void addRoutes(CostedSite costed, CommandOutput report) {
    Function<Route, List<String>> row = route -> row(route, costed.problem(), costed.cost());
    // There may be millions of routes, so each is made when it is printed.
    report
        .fields(JsonAnswers.routes(costed))
        .table(
            List.of("id", "weight", "distance", "path"),
            () -> costed.routes().stream().map(row).iterator());
  }
}
