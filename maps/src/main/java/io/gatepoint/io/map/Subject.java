package io.gatepoint.io.map;

import io.gatepoint.api.Allocation;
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
import io.gatepoint.io.map.Layers.DrawnRoute;
import io.gatepoint.io.map.internal.OneSitePlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The answer that a map shows, whether it has one site or several.
 *
 * @param plane the problem in the plane that is drawn
 * @param sites in the problem's coordinates
 * @param routesOf a demand point's routes in the plane, one for each site that serves it
 * @param plan the plan, if the answer is one
 * @param asPlan the answer as a plan, which for one site means measuring every route
 */
record Subject(
    String title,
    Problem problem,
    Geodesy.Projected plane,
    List<Point> sites,
    double cost,
    IntFunction<List<DrawnRoute>> routesOf,
    Optional<MultiSiteSolution> plan,
    Supplier<MultiSiteSolution> asPlan) {
  /** A plan's geodesics are curves in its plane, and are drawn in pieces of about so many km. */
  private static final double PIECE_LENGTH = 200;

  private static final int MOST_PIECES = 16;

  static Subject of(String title, CostedSite site) {
    requireDrawable(site.problem());
    if (site.problem().territory().network().isPresent()) {
      Geodesy.Projected plane = Wgs84Geodesy.inPlane(site.problem());
      IntFunction<List<DrawnRoute>> routesOf =
          point ->
              List.of(
                  drawn(
                      site.routes().get(point),
                      site.routes().get(point).path(),
                      0,
                      plane.projection()));
      return new Subject(
          title,
          site.problem(),
          plane,
          List.of(site.site()),
          site.cost(),
          routesOf,
          Optional.empty(),
          () -> new OneSitePlan(site));
    }
    return new Subject(
        title,
        site.problem(),
        new Geodesy.Projected(site.inPlane().problem(), site.projection()),
        List.of(site.site()),
        site.cost(),
        point -> List.of(new DrawnRoute(site.inPlane().routes().get(point), 0)),
        Optional.empty(),
        () -> new OneSitePlan(site));
  }

  static Subject of(MultiSiteSolution plan) {
    Problem problem = plan.problem().base();
    requireDrawable(problem);
    if (!plan.problem().hasPlaces()) {
      throw new InvalidInputException(
          "A map needs the coordinates of the demand and the sites; give them, or ask for no map.");
    }
    return of(plan, Wgs84Geodesy.inPlane(problem));
  }

  static Subject of(MultiSiteSolution plan, Geodesy.Projected plane) {
    String title = plan.status() == Status.OPTIMAL ? "Best plan" : "Best plan found";
    return new Subject(
        plan.problem().count().most() == 0 ? "Existing sites" : title,
        plan.problem().base(),
        plane,
        plan.sites().stream().map(PlannedSite::place).toList(),
        plan.cost(),
        point -> routesOf(point, plan, plane.projection()),
        Optional.of(plan),
        () -> plan);
  }

  private static void requireDrawable(Problem problem) {
    if (problem.territory().norms().isEmpty() && problem.territory().network().isEmpty()) {
      throw new InvalidInputException(
          "A map draws a territory's norms, and %s has none.".formatted(problem.territory()));
    }
  }

  private static List<DrawnRoute> routesOf(
      int point, MultiSiteSolution plan, PlaneProjection projection) {
    List<Allocation> all = plan.allocations();
    Problem problem = plan.problem().base();
    // No allocation has a negative site, so this finds where the point's own begin.
    int first =
        -1
            - Collections.binarySearch(
                all,
                new Allocation(point, -1, 0, 0),
                Comparator.comparingInt(Allocation::point).thenComparingInt(Allocation::site));
    List<DrawnRoute> routes = new ArrayList<>();
    for (int k = first; k < all.size() && all.get(k).point() == point; k++) {
      Route route = plan.routes().get(k);
      int site = all.get(k).site();
      // The caller's own distances have no path, and are drawn straight.
      List<Point> path =
          route.path().isEmpty()
              ? List.of(problem.demand().point(point), plan.sites().get(site).place())
              : route.path();
      path = problem.isGeodesic() ? alongGeodesic(path) : path;
      routes.add(drawn(route, path, site, projection));
    }
    return routes;
  }

  private static DrawnRoute drawn(
      Route route, List<Point> path, int site, PlaneProjection projection) {
    return new DrawnRoute(route.withPath(path.stream().map(projection::toPlane).toList()), site);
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
