package io.gatepoint.solvers.polygon.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.PreparedZones;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The relaxation at a cell must not exceed the cost of real routes to a site in it. Asking anywhere
 * on the map finds faults that the bound at the best site alone would hide.
 */
class RelaxationTest {
  private static final double[] EXPONENTS = {1, 1, 1.3, 2, 2, Double.POSITIVE_INFINITY};
  private static final Loops LOOPS = Loops.unlimited(Parallel.none());
  private static final int TRIES = System.getProperty("random.long") == null ? 1 : 15;

  private static final class Scene {
    final Random random;
    final ZoneRouteFinder routes;
    final PreparedBound prepared;

    /** Three overlapping zones, each a hexagon whose edges are cut into so many jagged pieces. */
    Scene(long seed, int pieces, int points) {
      random = new Random(seed);
      List<Zone> zones =
          IntStream.range(0, 3)
              .mapToObj(i -> Zone.of(Area.of("zone", ring(25 + 25 * i, 6 * pieces)), norm()))
              .toList();
      Demand demand =
          Demand.of(
              random.doubles(points, 0, 100).toArray(),
              random.doubles(points, 0, 100).toArray(),
              random.doubles(points, 1, 5).toArray());
      ZonedTerritory territory = Territory.zoned(norm(), zones);
      routes = ZoneRouteFinder.of(demand, new PreparedZones(territory));
      prepared = new PreparedBound(Problem.of(demand, territory), routes.map(), routes.map());
    }

    Norm norm() {
      return Norm.lp(EXPONENTS[random.nextInt(EXPONENTS.length)])
          .scaled(0.6 + random.nextDouble())
          .turned(random.nextInt(90));
    }

    List<Point> ring(double x, int vertices) {
      double y = 30 + random.nextDouble(40);
      double[] reaches = random.doubles(6, 12, 28).toArray();
      return IntStream.range(0, vertices)
          .mapToObj(
              i -> {
                double reach = reaches[6 * i / vertices] + random.nextDouble(0.3);
                return Areas.onCircle(new Point(x, y), reach, 2 * Math.PI * i / vertices);
              })
          .toList();
    }

    /** Returns the relaxed cost over the true one, at sites in the open and beside edges. */
    double[] shares(PreparedBound.Model model, int intervals, int groups, int sites) {
      ZoneMap map = model.map();
      Point likely = new Point(50, 50);
      Relaxation relaxation =
          Relaxation.of(
              model.graph(EdgeSubdivision.even(map, routes.windowFor(likely), intervals), LOOPS),
              new DemandGroups(routes.demand(), map)
                  .atLeast(groups).stream().map(Origin::of).toList(),
              likely,
              LOOPS);
      return IntStream.range(0, sites)
          .mapToDouble(
              i -> {
                MapEdge edge =
                    routes.map().edges().get(random.nextInt(routes.map().edges().size()));
                Point site =
                    Areas.onCircle(
                        edge.at(random.nextDouble(edge.length()), 0).point(),
                        i % 2 == 0 ? 0.01 : 10,
                        i);
                ConvexPolygon square =
                    Areas.outline(Areas.square(Areas.onCircle(site, 0.09, i), 0.1));
                ZoneCell cell =
                    ZoneCell.of(
                        square,
                        map.terrainsAt(Waypoint.at(site)).get(0),
                        map.edges(),
                        map.tolerance());
                return new ZoneCellBound(relaxation, cell, new BitSet()).bound()
                    / routes.routeTo(site, LOOPS).cost();
              })
          .toArray();
    }
  }

  private static void assertValidAndAbove(double[] shares, double least) {
    assertThat(Arrays.stream(shares).max().orElseThrow()).isBetween(least, 1 + 1e-9);
  }

  @Test
  void singlePointsAreUnderestimatedSlightly() {
    for (int seed = 0; seed < 8 * TRIES; seed++) {
      Scene scene = new Scene(seed, 1, 1);
      assertValidAndAbove(scene.shares(scene.prepared.real, 100 + 20 * (seed % 8), 1, 40), 0.97);
    }
  }

  @Test
  void groupsOfPointsAreUnderestimatedSlightly() {
    for (int seed = 0; seed < 2 * TRIES; seed++) {
      Scene scene = new Scene(seed, 1, 400);
      assertValidAndAbove(scene.shares(scene.prepared.real, 200, 120, 4), 0.85);
    }
  }

  @Test
  void detailedOutlinesAreBoundedInBundlesAndSimplified() {
    for (int seed = 0; seed < TRIES; seed++) {
      Scene scene = new Scene(seed, 80, 2);
      assertValidAndAbove(scene.shares(scene.prepared.real, 300, 2, 16), 0.9);
      assertValidAndAbove(scene.shares(scene.prepared.simplified(), 200, 2, 16), 0.5);
    }
  }

  @Test
  void theFloorIsATerrainsOwnNormOnlyIfThatIsUnderAllTheOthers() {
    assertThat(floor(Norm.lp(2), Norm.lp(1).turned(30))).isEqualTo(Norm.lp(2));
    assertThat(floor(Norm.lp(2).scaled(1.5), Norm.lp(1))).isEqualTo(Norm.lp(1));
    assertThat(floor(Norm.lp(2).scaled(1.001), Norm.lp(1))).isInstanceOf(LowerBoundNorm.class);
  }

  private static Norm floor(Norm background, Norm inside) {
    Area triangle = Area.of("zone", List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1)));
    List<Terrain> terrains =
        ZoneMap.of(Territory.zoned(background, List.of(Zone.of(triangle, inside)))).terrains();
    return new LowerBoundNorm(terrains).orCheapestOf(terrains);
  }
}
