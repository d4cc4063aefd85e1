package io.gatepoint.solvers.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.core.Gatepoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PluginRouterTest {
  private static final Norm MOTORWAY = Zones.L2.scaled(0.05);
  private static final Point WEST = new Point(0, 0);
  private static final Point EAST = new Point(10, 0);

  /** An equilateral triangle of side 10, whose Fermat point costs 10·√3, and a far obstacle. */
  private static final Problem TRIANGLE =
      Problem.of(
          Zones.demand(0, 0, 10, 0, 5, 5 * Math.sqrt(3)),
          Zones.over(Zones.L2, Zone.blocked(Zones.box("pond", 20, 20, 21, 21))));

  /** Goes straight, or by a motorway between two junctions if it has one. */
  private record Roads(boolean hasMotorway) implements Router {
    @Override
    public String name() {
      return "roads";
    }

    @Override
    public Offer offer(Territory territory) {
      return Offer.proven(1e9);
    }

    @Override
    public boolean followsTerritory() {
      return !hasMotorway;
    }

    @Override
    public RouteFinder prepare(Problem problem) {
      Demand demand = problem.demand();
      return site ->
          Optional.of(
              IntStream.range(0, demand.size())
                  .mapToObj(i -> route(demand.point(i), site))
                  .toList());
    }

    private Route route(Point from, Point to) {
      List<Norm> legs = List.of(Zones.L2, MOTORWAY, Zones.L2);
      return Stream.of(
              Route.along(List.of(from, to), List.of(Zones.L2)),
              Route.along(List.of(from, WEST, EAST, to), legs),
              Route.along(List.of(from, EAST, WEST, to), legs))
          .limit(hasMotorway ? 3 : 1)
          .min(Comparator.comparingDouble(Route::distance))
          .orElseThrow();
    }
  }

  private static Gatepoint preferring(Router router) {
    return Gatepoint.builder()
        .add(router)
        .set("gatepoint.prefer.routes", "roads")
        .strict(true)
        .build();
  }

  @Test
  void aRouterWithAMotorwayGetsItsOwnBestSiteAndNoProofFromTheZones() {
    Gatepoint gatepoint = preferring(new Roads(true));

    Solution best = gatepoint.solve(TRIANGLE);

    assertThat(best.cost()).isCloseTo(0.5 + 10, within(1e-7));
    assertThat(best.lowerBound()).isZero();
    assertThat(best.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(best.warnings()).singleElement().asString().contains("router");
    assertThat(gatepoint.plan(TRIANGLE).toString()).contains("none proves its answer");
  }

  @Test
  void aRouterThatKeepsToTheZonesKeepsTheProof() {
    Solution best = preferring(new Roads(false)).solve(TRIANGLE);

    assertThat(best.cost()).isCloseTo(10 * Math.sqrt(3), within(1e-7));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.providers()).contains("roads");
  }
}
