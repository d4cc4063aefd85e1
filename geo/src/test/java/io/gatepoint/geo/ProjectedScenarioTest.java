package io.gatepoint.geo;

import static io.gatepoint.geo.Places.demand;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Itinerary;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.geo.Scenario;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProjectedScenarioTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Point TOWN = new Point(-6, 37.4);
  private static final Territory GRID = Territory.uniform(Norm.lp(1));

  private static Scenario scenario(Demand demand, Territory territory) {
    return Scenario.of(Problem.of(demand, territory), Coordinates.GEOGRAPHIC);
  }

  private static Territory split(Line line) {
    return Territory.split(line, Norm.lp(1).scaled(1.5), Norm.lp(2));
  }

  @Test
  void aGridsAngleIsMeasuredFromEast() {
    Scenario grid =
        scenario(demand(TOWN.x(), TOWN.y(), 1), Territory.uniform(Norm.lp(1).turned(30)));
    assertThat(grid.at(GATEPOINT, Earth.travel(TOWN, 60, 10)).cost()).isCloseTo(10, within(1e-9));
    assertThat(grid.at(GATEPOINT, Earth.travel(TOWN, 15, 10)).cost())
        .isCloseTo(10 * Math.sqrt(2), within(1e-9));
  }

  @Test
  void theReportedDistortionBoundsTheErrorOfACost() {
    Demand demand = Places.scattered(new Random(1), 40, TOWN, 2500);
    Territory open = Territory.split(Line.through(-6, 30, -5, 40), Norm.lp(2), Norm.lp(2));
    Placement site = scenario(demand, open).at(GATEPOINT, demand.point(0));
    assertThat(site.cost() / Places.cost(demand, site.site()) - 1)
        .isBetween(1e-5, site.distortion());
    assertThat(site.warnings()).singleElement().asString().contains("stretches lengths");
  }

  @Test
  void aTownIsProjectedWithoutAWarning() {
    Answer best = scenario(Places.scattered(new Random(2), 40, TOWN, 20), GRID).solve(GATEPOINT);
    assertThat(best.placement().distortion()).isBetween(1e-7, 1e-5);
    assertThat(best.warnings()).isEmpty();
  }

  @Test
  void aSiteOnAMeridianLineStaysOnItAndCostsTheSameWhenFedBack() {
    Demand demand = demand(-6.1, 37.3, 2, -6.08, 37.5, 2, -6.12, 37.41, 1, -5.9, 37.4, 0.5);
    Scenario scenario = scenario(demand, split(Line.through(-6.05, 0, -6.05, 60)));
    Answer best = scenario.solve(GATEPOINT);
    assertThat(best.region()).isEqualTo(Region.LINE);
    assertThat(best.site().x()).isCloseTo(-6.05, within(1e-9));
    assertThat(scenario.at(GATEPOINT, best.site()).cost())
        .isCloseTo(best.cost(), withinPercentage(1e-8));
  }

  @Test
  void leftIsNorthOfALineDrawnEastAcrossThe180thMeridian() {
    Demand north = demand(179.95, -16.9, 1);
    Scenario scenario = scenario(north, split(Line.through(179.9, -17, -179.9, -17)));
    assertThat(scenario.solve(GATEPOINT).region()).isEqualTo(Region.LEFT);
  }

  @Test
  void aRouteRunsFromThePointThroughItsCrossingToTheSite() {
    Demand demand = demand(-6.0, 37.5, 1).withIds(List.of("north"));
    Point bridge = new Point(-5.95, 37.4);
    Point site = new Point(-6, 37.3);
    Scenario river =
        scenario(demand, split(Line.through(-6.1, 37.4, -5.9, 37.4)))
            .withCrossings(List.of(bridge));
    Itinerary route = river.at(GATEPOINT, site).routes().get(0);
    assertThat(route.id()).isEqualTo("north");
    assertThat(route.path()).hasSize(3).startsWith(demand.point(0)).endsWith(site);
    assertThat(Earth.distance(route.path().get(1), bridge)).isLessThan(0.01);
  }

  @Test
  void aCrossingOffTheLineIsRefusedInDegrees() {
    Scenario river = scenario(demand(-6, 37.5, 1), split(Line.through(-6, 37, -6, 38)));
    assertThatThrownBy(() -> river.withCrossings(List.of(new Point(-5.98, 37.4))))
        .hasMessageContainingAll("Crossing 1 at (-5.98, 37.4) is 1.77 km off", "(-6.000000, 37.40");
  }

  @Test
  void areasInOtherCoordinatesThanTheDemandAreRefused() {
    Demand degrees = demand(-6, 37.4, 1);
    Demand metres = demand(235_000, 4_142_000, 1);
    assertThatThrownBy(
            () -> confine(degrees, Places.box(2e5, 4e6, 3e5, 5e6), Coordinates.GEOGRAPHIC))
        .hasMessageContainingAll("'box'", "not a longitude and a latitude");
    assertThatThrownBy(() -> confine(metres, Places.box(-7, 37, -5, 38), Coordinates.PLANAR))
        .hasMessageContaining("seems to be in degrees");
    assertThatThrownBy(() -> confine(degrees, Places.box(37, -7, 38, -5), Coordinates.GEOGRAPHIC))
        .hasMessageContaining("swapped");
  }

  @Test
  void aSolversRefusalNamesThePlaceInDegrees() {
    Territory lake =
        Territory.zoned(Norm.lp(2), List.of(Zone.blocked(Places.box(-6.1, 37.3, -6, 37.4))));
    assertThatThrownBy(
            () -> scenario(demand(-6.2, 37.5, 1), lake).at(GATEPOINT, new Point(-6.05, 37.35)))
        .hasMessageContaining("(-6.05, 37.35)");
  }

  @Test
  void anAreasLongEdgeFollowsItsParallel() {
    Answer best =
        confine(demand(0, 49, 1), Places.box(-10, 50, 10, 55), Coordinates.GEOGRAPHIC)
            .solve(GATEPOINT);
    assertThat(best.site().y()).isCloseTo(50, within(2e-4));
  }

  private static Scenario confine(Demand demand, Area area, Coordinates kind) {
    return Scenario.of(Problem.of(demand, GRID).within(List.of(area)), kind);
  }
}
