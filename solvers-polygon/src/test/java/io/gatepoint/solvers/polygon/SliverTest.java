package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.GATEPOINT;
import static io.gatepoint.solvers.polygon.Zones.L2;
import static io.gatepoint.solvers.polygon.Zones.box;
import static io.gatepoint.solvers.polygon.Zones.demand;
import static io.gatepoint.solvers.polygon.Zones.over;
import static io.gatepoint.solvers.polygon.Zones.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two made-up blocks with a gap between them, as avoided areas and as obstacles. */
class SliverTest {
  private static final Demand CORNERS = demand(-12, -12, 12, -12, 12, 12, -12, 12);
  private static final Problem PLAIN = Problem.of(CORNERS, Territory.uniform(L2));
  private static final Area WEST = box("west", -5, -5, 0, 5);

  private static Area east(double gap) {
    return box("east", gap, -5, 5, 5);
  }

  /** The same limits on the site for each solver, the second with an obstacle out of the way. */
  private static List<Problem> avoiding(Area... areas) {
    return Stream.of(PLAIN, Problem.of(CORNERS, over(L2, Zone.blocked(box("far", 20, 0, 21, 1)))))
        .map(problem -> problem.avoiding(List.of(areas)))
        .toList();
  }

  private static boolean warns(Problem problem) {
    Solution solution = GATEPOINT.solve(problem);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution.warnings().stream().anyMatch(warning -> warning.contains("sliver"));
  }

  @Test
  void hairlineGapBetweenAvoidedAreasIsWarnedOf() {
    for (double gap : new double[] {1e-10, 1e-6, 5e-3}) {
      assertThat(avoiding(WEST, east(gap))).allMatch(SliverTest::warns);
    }
  }

  @Test
  void closedTaperingGapIsWarnedOf() {
    Area east = Area.of("east", points(0, -5, 5, -5, 5, 5, 0, 5, 1e-4, 1));

    assertThat(avoiding(WEST, east)).allMatch(SliverTest::warns);
  }

  @Test
  void crookedGapWithShortEdgesIsWarnedOf() {
    List<Point> west = new ArrayList<>(points(-5, 5, -5, -5));
    List<Point> east = new ArrayList<>(points(5, 5, 5, -5));
    for (int i = -100; i <= 100; i++) {
      west.add(new Point(0.05 * (i & 1), i / 20.0));
      east.add(new Point(0.05 * (i & 1) + 1e-3, i / 20.0));
    }

    assertThat(avoiding(Area.of("west", west), Area.of("east", east))).allMatch(SliverTest::warns);
  }

  @Test
  void gapBesideObstaclesIsWarnedOf() {
    Demand ends = Demand.of(new double[] {0, 0, 0}, new double[] {-9, 0, 9});
    Zone west = Zone.blocked(WEST);

    assertThat(warns(Problem.of(ends, over(L2, west, Zone.blocked(east(1e-6)))))).isTrue();
    assertThat(warns(Problem.of(ends, over(L2, west)).avoiding(List.of(east(1e-6))))).isTrue();
  }

  @Test
  void laneEdgeAndSharpCornerAreOrdinary() {
    Area notched = Area.of("notched", points(-5, -5, 5, -5, 5, 5, 0.1, 5, 0, 0, -0.1, 5, -5, 5));

    assertThat(avoiding(WEST, east(0.1))).noneMatch(SliverTest::warns);
    assertThat(avoiding(WEST, east(0))).noneMatch(SliverTest::warns);
    assertThat(avoiding(notched)).noneMatch(SliverTest::warns);
  }

  @Test
  void smallOrNarrowAllowedAreaIsOrdinary() {
    for (Area allowed : List.of(box("plot", 7, 7, 7.001, 7.001), box("verge", 7, -9, 7.001, 9))) {
      assertThat(avoiding(WEST)).noneMatch(problem -> warns(problem.within(List.of(allowed))));
    }
  }

  @Test
  void seamThatOnlyRoundingOpensIsClosed() {
    // The southern area has a vertex on the slanted edge that the two share, or within an ulp of
    // it.
    Area north = Area.of("north", points(-7, -3, 7, 3, 7, 9, -7, 9));
    for (double x = 0.1; x < 2; x += 0.1) {
      Area south = Area.of("south", points(-7, -3, x, x * 3 / 7, 7, 3, 7, -9, -7, -9));

      for (Problem problem : avoiding(north, south)) {
        assertThat(Math.abs(GATEPOINT.solve(problem).site().x())).isCloseTo(7, within(1e-9));
      }
    }
  }
}
