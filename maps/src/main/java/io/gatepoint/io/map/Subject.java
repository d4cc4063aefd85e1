package io.gatepoint.io.map;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.geo.Wgs84Geodesy;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The answer that a map shows, whether it has one site or several.
 *
 * @param plane the problem in the plane that is drawn
 * @param sites in the problem's coordinates
 * @param routeOf a demand point's route in the plane
 * @param plan the plan, if the answer is one
 */
record Subject(
    String title,
    Problem problem,
    Geodesy.Projected plane,
    List<Point> sites,
    double cost,
    IntFunction<Route> routeOf,
    Optional<MultiSiteSolution> plan) {
  /** A plan's geodesics are curves in its plane, and are drawn in pieces of about so many km. */
  private static final double PIECE_LENGTH = 200;

  private static final int MOST_PIECES = 16;

  static Subject of(String title, CostedSite site) {
    requireNorms(site.problem());
    return new Subject(
        title,
        site.problem(),
        new Geodesy.Projected(site.inPlane().problem(), site.projection()),
        List.of(site.site()),
        site.cost(),
        site.inPlane().routes()::get,
        Optional.empty());
  }

  static Subject of(MultiSiteSolution plan) {
    Problem problem = plan.problem().base();
    requireNorms(problem);
    Geodesy.Projected plane = Wgs84Geodesy.inPlane(problem);
    List<Route> routes = plan.routes();
    String title = plan.status() == Status.OPTIMAL ? "Best plan" : "Best plan found";
    return new Subject(
        plan.problem().count().most() == 0 ? "Existing sites" : title,
        problem,
        plane,
        plan.sites().stream().map(PlannedSite::place).toList(),
        plan.cost(),
        point -> inPlane(routes.get(point), problem, plane.projection()),
        Optional.of(plan));
  }

  private static void requireNorms(Problem problem) {
    if (problem.territory().norms().isEmpty()) {
      throw new InvalidInputException(
          "A map draws a territory's norms, and %s has none.".formatted(problem.territory()));
    }
  }

  private static Route inPlane(Route route, Problem problem, PlaneProjection projection) {
    List<Point> path = problem.isGeodesic() ? alongGeodesic(route.path()) : route.path();
    return route.withPath(path.stream().map(projection::toPlane).toList());
  }

  private static List<Point> alongGeodesic(List<Point> ends) {
    PlaneProjection around = Wgs84Geodesy.centredOn(ends.get(0));
    Point far = around.toPlane(ends.get(1));
    int pieces = (int) Math.min(MOST_PIECES, 1 + Math.hypot(far.x(), far.y()) / PIECE_LENGTH);
    return IntStream.rangeClosed(0, pieces)
        .mapToObj(k -> around.fromPlane(new Point(far.x() * k / pieces, far.y() * k / pieces)))
        .toList();
  }
}
