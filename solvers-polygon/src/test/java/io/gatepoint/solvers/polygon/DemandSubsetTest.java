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
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Zone;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.solvers.polygon.route.RouteGraph;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Subsets of a prepared demand share its preparation, and get the same answers as without it. */
class DemandSubsetTest {
  private static final Demand ALL = demand(-9, -7, 8, -6, 9, 7, -8, 8, -5, 1, 6, 0, 1, 9, 0, -8);

  /** The river is far longer than the demand is wide, so the graph depends on the demand. */
  private static final Problem RIVER =
      Problem.of(ALL, over(L2, Zone.of(box("river", -2, -9000, 2, 9000), L2.scaled(2))));

  private static final Problem POND =
      Problem.of(ALL, over(L2, Zone.blocked(Zones.disc(4, 24))))
          .avoiding(List.of(box("park", 3, -2, 7, 5)));

  private static ZoneRouteFinder derived(ZoneRouteFinder finder, Demand demand) {
    return (ZoneRouteFinder) finder.forDemand(demand).orElseThrow();
  }

  @Test
  void subsetsShareGraphsThatOtherDemandCannotEvict() {
    ZoneRouteFinder whole = new ZoneRouter().prepare(RIVER);
    Point site = new Point(3, 3);
    RouteGraph graph = whole.graphFor(site, Parallel.none());

    // More graphs than the territory itself keeps.
    for (int i = 1; i <= 5; i++) {
      ZoneRouteFinder elsewhere = derived(whole, demand(-3, 100 * i, 3, 100 * i));
      assertThat(elsewhere.map()).isSameAs(whole.map());
      assertThat(elsewhere.graphFor(new Point(0, 100 * i), Parallel.none())).isNotSameAs(graph);
    }

    ZoneRouteFinder subset = derived(whole, ALL.subset(4, 5));
    assertThat(subset.graphFor(site, Parallel.none())).isSameAs(graph);
    assertThat(derived(subset, ALL.subset(0)).graphFor(site, Parallel.none())).isSameAs(graph);
  }

  @Test
  void pointHasTheSameDistanceInEverySubsetOnAnyThread() {
    PreparedTerritory prepared = GATEPOINT.prepare(RIVER);
    List<Point> sites = points(3, 3, -7, 2, 0, 0, 2, -5, 60, 40);

    List<double[]> alone =
        IntStream.range(0, ALL.size())
            .parallel()
            .mapToObj(i -> prepared.withDemand(ALL.subset(i)).costs(sites))
            .toList();

    double[] together = new double[ALL.size()];
    for (int site = 0; site < sites.size(); site++) {
      prepared.distances(sites.get(site), together);
      for (int i = 0; i < ALL.size(); i++) {
        assertThat(alone.get(i)[site]).isEqualTo(together[i]);
      }
    }
  }

  @Test
  void subsetsSolvedInParallelCostWhatTheyDoAlone() {
    for (Problem problem : List.of(POND, RIVER)) {
      PreparedTerritory prepared = GATEPOINT.prepare(problem);
      Stream.of(ALL.subset(0, 1, 2), ALL.subset(4, 5), ALL.subset(2, 3, 5, 6))
          .parallel()
          .forEach(
              subset -> {
                Solution shared = prepared.withDemand(subset).solve(progress -> {});
                Solution alone = GATEPOINT.solve(problem.withDemand(subset));
                assertThat(shared.cost()).isCloseTo(alone.cost(), withinPercentage(1e-6));
                assertThat(shared.status()).isEqualTo(alone.status());
              });
    }
  }

  @Test
  void solvingASubsetBuildsNoGraphAgain() {
    CountingNorm norm = new CountingNorm();
    Zone pond = Zone.blocked(Zones.disc(4, 24));
    Zone far = Zone.blocked(Area.of("far", points(60, 60, 63, 61.25, 60, 65)));
    Problem problem = Problem.of(ALL, over(norm, pond, far));
    PreparedTerritory prepared = GATEPOINT.prepare(problem);
    prepared.solve(progress -> {});

    norm.sides.set(0);
    Solution solution = prepared.withDemand(ALL.subset(0, 4, 3)).solve(progress -> {});
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(norm.sides).hasValue(0);

    // A new territory must build its graphs, which shows that the count sees them.
    GATEPOINT.solve(Problem.of(ALL.subset(0, 4, 3), over(norm, pond, far)));
    assertThat(norm.sides).hasPositiveValue();
  }

  /**
   * Counts how often it measures a side of the far obstacle, which is in graphs but on no route.
   */
  private static final class CountingNorm implements Norm {

    final AtomicInteger sides = new AtomicInteger();

    @Override
    public double length(double dx, double dy) {
      return lengthAndGradient(dx, dy, new double[2]);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      if (Math.abs(dx) == 3 && Math.abs(dy) == 1.25) {
        sides.incrementAndGet();
      }
      return L2.lengthAndGradient(dx, dy, gradient);
    }
  }

  @Test
  void otherDemandIsCheckedAndKeepsToItsOwnSideOfAWall() {
    Area moat =
        Area.ofPolygons("moat", List.of(List.of(rectangle(-4, -4, 4, 4), rectangle(-2, -2, 2, 2))));
    ZoneRouteFinder whole = new ZoneRouter().prepare(Problem.of(ALL, over(L2, Zone.blocked(moat))));

    ZoneRouteFinder inside = derived(whole, demand(1, 1));
    assertThat(inside.routesTo(new Point(0, 0))).isPresent();
    assertThat(inside.routesTo(new Point(5, 5))).isEmpty();
    assertThatThrownBy(() -> whole.forDemand(demand(3, 3)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'moat'");
  }
}
