package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link Router} must do. It is offered territories with one rectangular zone, blocked,
 * slower or faster, and is tested on every one that it accepts.
 *
 * <p>A router that says it {@linkplain Router#followsTerritory follows the territory} is also held
 * to that: each leg stays out of obstacles, and costs no less than the ground that it covers. If it
 * offers a proof as well, its routes round the obstacle must be the shortest.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RouterContract {
  private static final double ROUNDING = 1e-9;
  private static final int SAMPLES_PER_LEG = 200;
  private static final Rectangle ZONE = new Rectangle(-2, -1, 2, 3);
  private static final Norm L2 = Norm.lp(2);
  private static final ZonedTerritory OBSTACLE =
      Territory.zoned(L2, List.of(Zone.blocked(ZONE.area())));

  /** A point behind the zone, one at its corner, one with no weight, and a repeated one. */
  private static final Demand DEMAND =
      Demand.of(
          new double[] {-5, 2, 0, 6, 6},
          new double[] {0, 3, -4, 1, 1},
          new double[] {1, 2, 0, 1, 3});

  private static final List<Point> SITES =
      List.of(
          new Point(5, 0), new Point(0, 6), new Point(-5, 0), new Point(-2, 1), new Point(0, 1));

  /** Creates the tests. */
  protected RouterContract() {}

  /** Returns the router under test. */
  protected abstract Router router();

  /**
   * Returns problems to try beside the standard ones, such as those that the router is made for.
   * Each is routed to its own demand points.
   */
  protected List<Problem> problems() {
    return List.of();
  }

  @Test
  final void joinsEachPointToTheSiteInTheDemandsOrder() {
    for (Problem problem : accepted()) {
      RouteFinder finder = router().prepare(problem);
      Demand demand = problem.demand();
      List<Point> reached =
          sitesOf(problem).stream().filter(site -> finder.routesTo(site).isPresent()).toList();
      assertFalse(reached.isEmpty(), "No site can be reached in " + problem);
      for (Point site : reached) {
        List<Route> routes = finder.routesTo(site).orElseThrow();
        assertEquals(demand.size(), routes.size(), "the number of routes in " + problem);
        for (int i = 0; i < demand.size(); i++) {
          List<Point> path = routes.get(i).path();
          assertEquals(
              List.of(demand.point(i), site),
              List.of(path.get(0), path.get(path.size() - 1)),
              "the ends of route " + i + " in " + problem);
          assertTrue(Double.isFinite(routes.get(i).distance()), "the length of " + routes.get(i));
        }
      }
    }
  }

  @Test
  final void keepsToTheTerritoryIfItSaysSo() {
    Router router = router();
    for (Problem problem : router.followsTerritory() ? standard() : List.<Problem>of()) {
      RouteFinder finder = router.prepare(problem);
      for (Point site : SITES) {
        for (Route route : finder.routesTo(site).orElse(List.of())) {
          assertKeepsTo((ZonedTerritory) problem.territory(), route);
        }
      }
    }
    if (router.followsTerritory() && router.offer(OBSTACLE).proves()) {
      RouteFinder finder = router.prepare(Problem.of(DEMAND, OBSTACLE));
      // From (−5, 0) to (5, 0), by the obstacle's two lower corners.
      assertEquals(
          4 + 2 * Math.hypot(3, 1),
          finder.routesTo(SITES.get(0)).orElseThrow().get(0).distance(),
          ROUNDING,
          "a proof was offered, but this is not the shortest way round");
    }
  }

  @Test
  final void givesTheSameRoutesInAnyOrderAndOnEveryThread() throws InterruptedException {
    Router router = router();
    List<Problem> problems = accepted();
    for (Problem problem : problems) {
      List<Point> backwards = new ArrayList<>(sitesOf(problem));
      Collections.reverse(backwards);
      assertEquals(
          lengths(router, problem, sitesOf(problem)),
          lengths(router, problem, backwards),
          "The routes depend on the sites that were asked for before, in " + problem);
    }
    Threads.assertSameAsAlone(
        () -> problems.stream().map(it -> lengths(router, it, sitesOf(it))).toList());
  }

  private static Map<Point, List<Double>> lengths(
      Router router, Problem problem, List<Point> sites) {
    RouteFinder finder = router.prepare(problem);
    Map<Point, List<Double>> lengths = new HashMap<>();
    for (Point site : sites) {
      lengths.put(
          site, finder.routesTo(site).orElse(List.of()).stream().map(Route::distance).toList());
    }
    return lengths;
  }

  private static void assertKeepsTo(ZonedTerritory territory, Route route) {
    for (int leg = 0; leg < route.norms().size(); leg++) {
      Point from = route.path().get(leg);
      double dx = route.path().get(leg + 1).x() - from.x();
      double dy = route.path().get(leg + 1).y() - from.y();
      double outside = territory.background().length(dx, dy);
      double inside =
          territory
              .zones()
              .get(0)
              .norm()
              .map(it -> it.length(dx, dy))
              .orElse(Double.POSITIVE_INFINITY);
      for (int i = 0; i < SAMPLES_PER_LEG && outside > 0; i++) {
        double share = (i + 0.5) / SAMPLES_PER_LEG;
        Point place = new Point(from.x() + share * dx, from.y() + share * dy);
        double least =
            ZONE.holds(place, -ROUNDING)
                ? inside
                : ZONE.holds(place, ROUNDING) ? Math.min(inside, outside) : outside;
        assertTrue(
            route.norms().get(leg).length(dx, dy) >= least * (1 - ROUNDING),
            "The route %s is cheaper at %s than the ground there, in %s"
                .formatted(route, place, territory.zones()));
      }
    }
  }

  private static List<Point> sitesOf(Problem problem) {
    Demand demand = problem.demand();
    return demand.equals(DEMAND)
        ? SITES
        : IntStream.range(0, demand.size()).mapToObj(demand::point).toList();
  }

  private List<Problem> standard() {
    Router router = router();
    return Stream.of(
            OBSTACLE,
            Territory.zoned(L2, List.of(Zone.of(ZONE.area(), Norm.lp(1).scaled(1.4).turned(20)))),
            Territory.zoned(L2.scaled(2), List.of(Zone.of(ZONE.area(), L2))))
        .filter(territory -> router.offer(territory).refusal().isEmpty())
        .map(territory -> Problem.of(DEMAND, territory))
        .toList();
  }

  private List<Problem> accepted() {
    List<Problem> all = Stream.concat(standard().stream(), problems().stream()).toList();
    assertFalse(all.isEmpty(), "The router accepts no territory; override problems().");
    return all;
  }
}
