package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.GATEPOINT;
import static io.gatepoint.solvers.polygon.Zones.L2;
import static io.gatepoint.solvers.polygon.Zones.box;
import static io.gatepoint.solvers.polygon.Zones.demand;
import static io.gatepoint.solvers.polygon.Zones.over;
import static io.gatepoint.solvers.polygon.Zones.points;
import static io.gatepoint.solvers.polygon.Zones.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneRouterTest {
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final Territory MOAT =
      over(
          L2,
          Zone.blocked(
              Area.ofPolygons(
                  "moat", List.of(List.of(rectangle(0, 0, 9, 9), rectangle(3, 3, 6, 6))))));

  private static double distance(Territory territory, double x1, double y1, double x2, double y2) {
    return GATEPOINT.route(territory, new Point(x1, y1), new Point(x2, y2)).distance();
  }

  @Test
  void routeRefractsBySnellsLaw() {
    // The sines are 4/5 and 3/5, and 3 · 4/5 = 4 · 3/5.
    Territory territory = over(L2.scaled(3), Zone.of(box("slow", -50, -50, 50, 0), L2.scaled(4)));

    List<Point> path = GATEPOINT.route(territory, new Point(-4, 3), new Point(3, -4)).path();

    assertThat(path).hasSize(3);
    assertThat(path.get(1).x()).isCloseTo(0, CLOSE);
  }

  @Test
  void routeJoinsAFastEdgeAtTheCriticalAngle() {
    Territory territory = over(L2, Zone.of(box("fast", -50, -50, 50, 0), L2.scaled(0.6)));

    assertThat(distance(territory, 0, 1, 20, 2)).isCloseTo(0.6 * 20 + 0.8 * 3, CLOSE);
    assertThat(distance(territory, 0, 0, 20, 0)).isCloseTo(0.6 * 20, CLOSE);
  }

  @Test
  void routeFromAVertexTakesEvenATinyShortcutAlongAnEdge() {
    Territory territory = over(L2, Zone.of(box("fast", -50, -50, 0, 0), L2.scaled(0.6)));

    assertThat(distance(territory, 0, 0, -24.01, 32)).isCloseTo(0.6 * 24.01 + 0.8 * 32, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, -0.001, 0.002, 0.03})
  void routePassesAJunctionOfFourZonesOnItsBetterSide(double shift) {
    ZonedTerritory quarters =
        over(
            L2,
            Zone.of(box("north-east", 0, 0, 40, 40), L2.scaled(1.05)),
            Zone.of(box("north-west", -40, 0, 0, 40), L2.scaled(1.02)),
            Zone.of(box("south-east", 0, -40, 40, 0), L2.scaled(1.03)));
    Point from = new Point(-3, -3 + shift);
    Point to = new Point(3, 3);
    RouteAudit audit = new RouteAudit(quarters);
    double best = Double.POSITIVE_INFINITY;
    for (double x = -0.2; x < 0.2; x += 0.004) {
      for (double y = -0.2; y < 0.2; y += 0.004) {
        Point west = new Point(x, 0);
        Point north = new Point(0, y);
        best =
            Math.min(
                best,
                audit.cost(
                    x < 0 ? List.of(from, west, north, to) : List.of(from, north, west, to)));
      }
    }

    assertThat(GATEPOINT.route(quarters, from, to).distance()).isBetween(best - 2e-4, best + 1e-9);
  }

  @Test
  void routeRunsAlongAnObstacle() {
    assertThat(GATEPOINT.route(MOAT, new Point(-3, 4), new Point(12, 4)).path())
        .isEqualTo(points(-3, 4, 0, 0, 9, 0, 12, 4));
  }

  @Test
  void laterZoneWinsSoThatABridgeOpensARiver() {
    Zone river = Zone.blocked(box("river", -30, 0, 30, 2));
    Zone bridge = Zone.of(box("bridge", 3, -1, 4, 3), L2);

    assertThat(distance(over(L2, river, bridge), 0, -4, 0, 6)).isCloseTo(12, CLOSE);
    assertThat(distance(over(L2, bridge, river), 0, -4, 0, 6))
        .isCloseTo(2 + 2 * Math.hypot(30, 4), CLOSE);
  }

  @Test
  void obstaclesThatShareATypedSlantedEdgeLeaveNoSeam() {
    Zone below = Zone.blocked(Area.of("below", points(0, 0, 3, -5, 3, 0.9)));
    Zone above = Zone.blocked(Area.of("above", points(0, 0, 0.7, 0.21, 1.9, 0.57, 3, 0.9, 3, 5)));

    assertThat(distance(over(L2, below, above), 0, 0, 3, 0.9))
        .isCloseTo(Math.hypot(3, 5) + 4.1, CLOSE);
  }

  @Test
  void routePassesWhereObstaclesOnlyTouch() {
    Territory territory =
        over(L2, Zone.blocked(box("a", -9, -9, 0, 0)), Zone.blocked(box("b", 0, 0, 9, 9)));

    assertThat(distance(territory, -3, 4, 4, -3)).isCloseTo(10, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"l1,angle=25", "linf,factor=0.7", "l1.3,factor=1.4", "l2,factor=0.5"})
  void pluginNormGivesTheSameRoutesAsTheBuiltInOne(String text) {
    Norm known = GATEPOINT.norm(text);
    Norm opaque =
        new Norm() {
          @Override
          public double length(double dx, double dy) {
            return known.length(dx, dy);
          }

          @Override
          public double lengthAndGradient(double dx, double dy, double[] gradient) {
            return known.lengthAndGradient(dx, dy, gradient);
          }
        };
    Demand demand = demand(-8, -6, -7, 13, -1, -2, 6.6, -0.5, 4.4, 10);
    Area area = Zones.disc(6, 7);
    Point site = new Point(1, -7);

    assertThat(GATEPOINT.cost(Problem.of(demand, over(L2, Zone.of(area, opaque))), site))
        .isCloseTo(GATEPOINT.cost(Problem.of(demand, over(L2, Zone.of(area, known))), site), CLOSE);
  }

  @Test
  void costOfASiteDependsOnNothingAskedBefore() {
    Problem problem =
        Problem.of(demand(1, 1, 2, 3), over(L2, Zone.of(Zones.disc(30, 9), Norm.lp(1))));

    double[] costs = GATEPOINT.costs(problem, points(4, 4, 90, -70, 4, 4));

    assertThat(costs[2]).isEqualTo(costs[0]);
    assertThat(costs[1]).isEqualTo(GATEPOINT.cost(problem, new Point(90, -70)));
  }

  @Test
  void blockedAndWalledOffSitesHaveNoCost() {
    assertThat(GATEPOINT.costs(Problem.of(demand(-1, 0), MOAT), points(1, 1, 4, 4, 3, 3, 0, 0)))
        .containsExactly(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
  }

  @Test
  void demandInsideAnObstacleNamesTheRowAndTheZone() {
    Demand demand = demand(-1, 0, 1, 1).withIds(List.of("mill", "farm"));

    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(demand, MOAT)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("row 2", "'farm'", "inside", "'moat'");
  }

  @Test
  void walledOffDemandNamesTheRowThatIsApart() {
    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(demand(4, 4, -1, 0, 12, 4), MOAT)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Demand row 1 is walled off", "'moat'");
  }

  @Test
  void zoneThatCrossesItselfIsNamed() {
    Territory territory =
        over(L2, Zone.of(Area.of("bow", points(0, 0, 2, 2, 2, 0, 0, 2)), Norm.lp(1)));

    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(demand(4, 4), territory)))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.feature()).hasValue("bow"))
        .hasMessageContainingAll("'bow'", "crosses itself");
  }

  @Test
  void zonesInDegreesBesideProjectedDemandAreRefused() {
    Territory territory = over(L2, Zone.of(box("town", -74.1, 40.6, -73.9, 40.8), Norm.lp(1)));
    Demand projected = demand(583_000, 4_507_000, 590_000, 4_512_000);

    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(projected, territory)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'town'", "same coordinates");
  }

  @Test
  void demandInAnObstacleIsRefusedWithItsRowIdAndZoneAsData() {
    Territory territory = over(L2, Zone.blocked(box("lake", 0, 0, 2, 2)));
    Demand wet = demand(5, 5, 1, 1).withIds(List.of("dry", "wet"));

    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(wet, territory)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e -> {
              assertThat(e.row()).hasValue(2);
              assertThat(e.id()).hasValue("wet");
              assertThat(e.feature()).hasValue("lake");
            });
  }
}
