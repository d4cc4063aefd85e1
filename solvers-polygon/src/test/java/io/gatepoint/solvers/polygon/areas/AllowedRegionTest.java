package io.gatepoint.solvers.polygon.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class AllowedRegionTest {
  private static final Problem FREE =
      Problem.of(Demand.of(new double[] {0}, new double[] {0}), Territory.uniform(Norm.lp(2)));
  private static final Area TOWN = Area.of("town", ring(0, 0, 4, 0, 4, 4, 0, 4));
  private static final Area LAKE = Area.of("lake", ring(1, 1, 3, 1, 3, 3, 1, 3));

  private static List<Point> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  @Test
  void edgesAreAllowed() {
    AllowedRegion ground = AllowedRegion.of(FREE.within(List.of(TOWN)).avoiding(List.of(LAKE)));

    assertThat(ring(0, 2, 1, 2, 0.5, 0.5)).allMatch(ground::allows);
    assertThat(ring(2, 2, -1, 2)).noneMatch(ground::allows);
    assertThat(ground.inside(new Envelope(-9, 2, -9, 9)).getArea()).isEqualTo(6);
  }

  @Test
  void pointComputedOnASlantedEdgeIsNudgedOutOfTheAvoidedArea() {
    Area wedge = Area.of("wedge", ring(0, 0, 7, 3, 0, 3));
    AllowedRegion ground = AllowedRegion.of(FREE.avoiding(List.of(wedge)));

    for (double x = 0.1; x < 7; x += 0.1) {
      assertThat(ground.nudged(new Point(x, x * 3 / 7)).filter(ground::allows)).isPresent();
    }
    assertThat(ground.nudged(new Point(1, 2))).isEmpty();
  }

  @Test
  void noPlaceLeftNamesTheAreas() {
    assertThatThrownBy(() -> AllowedRegion.of(FREE.within(List.of(LAKE)).avoiding(List.of(TOWN))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("No place is left", "town", "lake");
  }

  @Test
  void ringThatCrossesItselfNamesTheAreaAndThePlace() {
    assertThatThrownBy(() -> Areas.geometry(Area.of("bow", ring(0, 0, 2, 2, 2, 0, 0, 2))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'bow'", "crosses itself at (1, 1)");
  }

  @Test
  void flatRingIsRefused() {
    assertThatThrownBy(() -> Areas.geometry(Area.of("flat", ring(0, 0, 1, 1, 2, 2))))
        .hasMessageContaining("encloses no ground");
  }

  @Test
  void holeOutsideItsPolygonIsRefused() {
    Area area =
        Area.ofPolygons("odd", List.of(List.of(ring(0, 0, 1, 0, 0, 1), ring(5, 5, 6, 5, 5, 6))));

    assertThatThrownBy(() -> Areas.geometry(area)).hasMessageContainingAll("'odd'", "hole");
  }

  @Test
  void spikesAndOverlappingPartsAreAccepted() {
    List<Point> spiked = ring(0, 0, 2, 0, 2, 2, 5, 5, 2, 2, 0, 2);
    Area area =
        Area.ofPolygons("two", List.of(List.of(spiked), List.of(ring(1, 0, 3, 0, 3, 1, 1, 1))));

    assertThat(Areas.geometry(area).getArea()).isEqualTo(5);
  }
}
