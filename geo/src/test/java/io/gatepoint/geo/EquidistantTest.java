package io.gatepoint.geo;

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
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EquidistantTest {
  private static final Equidistant MADRID = new Equidistant(new Point(-3.7, 40.4));

  private static Area box(String name, double west, double south, double east, double north) {
    return Area.of(
        name,
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }

  private static Area project(Area area) {
    AreaSet areas = new AreaSet(List.of(), List.of(), List.of(area));
    Demand demand = Places.demand(-3.7, 40.4, 1);
    return PreparedAreas.of(areas, demand, 1).inPlane(MADRID).avoided().get(0);
  }

  @Test
  void anAreaOverTheOppositePointIsRefusedByName() {
    assertThatThrownBy(() -> project(box("North Island", 172, -42, -179, -34)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("North Island", "opposite side of the Earth");
  }

  @Test
  void anEdgeThatCouldGoEitherWayRoundIsRefused() {
    assertThatThrownBy(() -> project(box("Atlantic", -130, 20, 60, 70)))
        .hasMessageContainingAll("Atlantic", "(-130, 20)", "add a vertex");
    assertThatThrownBy(() -> project(box("Band", -180, 20, 180, 70)))
        .hasMessageContaining("add a vertex");
  }

  @Test
  void aSiteOnAnObstaclesShoreCanBeFedBack() {
    Gatepoint gatepoint = Gatepoint.create();
    Territory lake =
        Territory.zoned(Norm.lp(2), List.of(Zone.blocked(box("Lake", -3.71, 40.39, -3.70, 40.40))));
    Demand demand = Demand.of(new double[] {-3.75, -3.6}, new double[] {40.3, 40.5});
    Scenario scenario = Scenario.of(Problem.of(demand, lake), Coordinates.GEOGRAPHIC);
    List<Point> shore =
        ((ZonedTerritory) scenario.planar().territory())
            .zones()
            .get(0)
            .area()
            .polygons()
            .get(0)
            .get(0);
    Point a = shore.get(0);
    Point b = shore.get(1);

    for (double share = 0.05; share < 1; share += 0.1) {
      Point place = new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
      assertThat(scenario.at(gatepoint, scenario.projection().fromPlane(place)).cost())
          .isCloseTo(gatepoint.cost(scenario.planar(), place), within(1e-8));
    }
  }

  @Test
  void progressIsReportedInDegrees() {
    Demand demand = Demand.of(new double[] {-3.75, -3.6, -3.7}, new double[] {40.3, 40.5, 40.6});
    List<Point> sites = new ArrayList<>();
    Scenario.of(Problem.of(demand, Territory.uniform(Norm.lp(2))), Coordinates.GEOGRAPHIC)
        .solve(Gatepoint.create(), progress -> sites.add(progress.site()));

    assertThat(sites).isNotEmpty().allSatisfy(site -> assertThat(site.y()).isBetween(40.0, 41.0));
  }

  @Test
  void anAreaThatIsMerelyFarAwayIsProjected() {
    assertThat(project(box("Australia", 113, -39, 154, -11)).polygons()).hasSize(1);
  }
}
