package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.GATEPOINT;
import static io.gatepoint.solvers.polygon.Zones.L2;
import static io.gatepoint.solvers.polygon.Zones.demand;
import static io.gatepoint.solvers.polygon.Zones.disc;
import static io.gatepoint.solvers.polygon.Zones.over;
import static io.gatepoint.solvers.polygon.Zones.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneReferenceTest {
  private static final Demand ROUND_THE_DISC = demand(-8, -6, -7, 13, -1, -5, 6.6, -0.5, 4.4, 10);

  private static Stream<Named<JsonNode>> cases(String prefix) throws IOException {
    return new ObjectMapper()
        .readTree(new File("../reference/cases.json")).findParents("name").stream()
            .filter(node -> node.get("name").asText().startsWith(prefix))
            .map(node -> Named.of(node.get("name").asText(), node));
  }

  static Stream<Named<JsonNode>> zoneCases() throws IOException {
    return cases("zones-");
  }

  static Stream<Named<JsonNode>> shortestCases() throws IOException {
    return cases("shortest-");
  }

  private static Demand demandOf(JsonNode reference) {
    return Demand.of(column(reference, 0), column(reference, 1), column(reference, 2));
  }

  private static double[] column(JsonNode reference, int index) {
    return reference
        .get("points")
        .valueStream()
        .mapToDouble(row -> row.get(index).asDouble())
        .toArray();
  }

  private static Zone zone(JsonNode zone) {
    Area area =
        Area.of(
            "zone",
            zone.get("ring")
                .valueStream()
                .map(xy -> new Point(xy.get(0).asDouble(), xy.get(1).asDouble()))
                .toList());
    String norm = zone.get("norm").asText();
    return norm.equals("blocked") ? Zone.blocked(area) : Zone.of(area, GATEPOINT.norm(norm));
  }

  @ParameterizedTest
  @MethodSource("zoneCases")
  void matchesTheReferenceWithRealRoutes(JsonNode reference) {
    JsonNode options = reference.get("options");
    List<Zone> zones = options.get("zones").valueStream().map(ZoneReferenceTest::zone).toList();
    Problem problem =
        Problem.of(
            demandOf(reference),
            Territory.zoned(GATEPOINT.norm(options.get("norm").asText()), zones));

    Solution solution = Zones.withEffort(0.25).solve(problem);

    double cost = reference.get("cost").asDouble();
    assertThat(solution.cost()).isBetween(cost * (1 - 1e-3), cost * (1 + 1e-6));
    assertThat(solution.lowerBound()).isBetween(0.98 * cost, solution.cost());
    RouteAudit.check(problem, solution);
  }

  @ParameterizedTest
  @MethodSource("shortestCases")
  void halfPlaneAgreesWithShortestRoutingForItsLine(JsonNode reference) {
    JsonNode options = reference.get("options");
    double[] line = options.get("line").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    double x = line[0];
    double y = line[1];
    double dx = 1e5 * (line[2] - x);
    double dy = 1e5 * (line[3] - y);
    Area left =
        Area.of(
            "left",
            points(
                x - dx,
                y - dy,
                x + dx,
                y + dy,
                x + dx - dy,
                y + dy + dx,
                x - dx - dy,
                y - dy + dx));
    Territory territory =
        over(
            GATEPOINT.norm(options.get("right").asText()),
            Zone.of(left, GATEPOINT.norm(options.get("left").asText())));

    Solution solution = GATEPOINT.solve(Problem.of(demandOf(reference), territory));

    assertThat(solution.cost()).isCloseTo(reference.get("cost").asDouble(), withinPercentage(1e-4));
  }

  @Test
  void roundObstacleIsSolvedWithProof() {
    Problem problem = Problem.of(ROUND_THE_DISC, over(L2, Zone.blocked(disc(2, 720))));

    Solution solution = GATEPOINT.solve(problem);

    assertThat(solution.cost()).isCloseTo(48.2548, within(5e-5));
    assertThat(solution.site().x()).isCloseTo(-1.186, within(1e-3));
    assertThat(solution.site().y()).isCloseTo(2.061, within(1e-3));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    RouteAudit.check(problem, solution);
  }

  @Test
  void verySlowDiscOfManyVerticesActsAsTheObstacleAndTheAnswerSaysHowItWasFound() {
    Problem problem = Problem.of(ROUND_THE_DISC, over(L2, Zone.of(disc(2, 900), L2.scaled(5))));

    Solution solution = GATEPOINT.solve(problem);

    assertThat(solution.cost()).isCloseTo(48.2548, within(1e-4));
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.warnings()).singleElement().asString().contains("full outlines");
    RouteAudit.check(problem, solution);
  }

  @ParameterizedTest
  @ValueSource(strings = {"l2", "l1,angle=20", "linf", "l1.5,factor=2"})
  void zoneWithTheBackgroundsNormChangesNothing(String text) {
    Norm norm = GATEPOINT.norm(text);
    Solution plain = GATEPOINT.solve(Problem.of(ROUND_THE_DISC, Territory.uniform(norm)));

    Solution zoned =
        GATEPOINT.solve(
            Problem.of(ROUND_THE_DISC, over(norm, Zone.of(disc(5, 7), norm.turned(90)))));

    assertThat(zoned.cost()).isCloseTo(plain.cost(), withinPercentage(1e-7));
    assertThat(zoned.status()).isEqualTo(Status.OPTIMAL);
    assertThat(zoned.routes()).allMatch(route -> route.path().size() == 2);
  }
}
