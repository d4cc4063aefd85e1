package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeveralSitesReferenceTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Stream<Named<JsonNode>> read(boolean hasCapacity) {
    return StreamSupport.stream(Reference.read(JSON, "sites-cases.json").spliterator(), false)
        .filter(node -> node.get("options").has("capacity") == hasCapacity)
        .map(node -> Named.of(node.get("name").asText(), node));
  }

  static Stream<Named<JsonNode>> cases() {
    return read(false);
  }

  static Stream<Named<JsonNode>> casesWithCapacities() {
    return read(true);
  }

  @Test
  void everyCaseIsRead() {
    assertThat(cases()).hasSize(24);
    assertThat(casesWithCapacities()).hasSize(6);
  }

  @ParameterizedTest
  @MethodSource("casesWithCapacities")
  void theExactOptimumIsFoundUnderACapacity(JsonNode reference) {
    double optimum = reference.get("cost").asDouble();
    double capacity = reference.get("options").get("capacity").asDouble();

    MultiSiteSolution plan = GATEPOINT.solve(problem(reference).withCapacity(capacity));

    assertThat(plan.cost()).isCloseTo(optimum, within(2e-9 * optimum));
    assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(plan.sites()).allMatch(site -> site.load() <= capacity);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theExactOptimumIsProven(JsonNode reference) {
    double optimum = reference.get("cost").asDouble();

    MultiSiteSolution plan = GATEPOINT.solve(problem(reference));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.cost()).isCloseTo(optimum, within(2e-9 * optimum));
    assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-10));
  }

  private static MultiSiteProblem problem(JsonNode reference) {
    JsonNode options = reference.get("options");
    Demand demand = Reference.demand(JSON.convertValue(reference.get("points"), double[][].class));
    int[] counts =
        Arrays.stream(options.get("sites").asText().split("-"))
            .mapToInt(Integer::parseInt)
            .toArray();
    List<Facility> existing = new ArrayList<>();
    for (JsonNode place : options.path("existing")) {
      existing.add(
          Facility.of(
              place.toString(), new Point(place.get(0).asDouble(), place.get(1).asDouble())));
    }
    return MultiSiteProblem.of(
            Problem.of(demand, Reference.territory(JSON, options)),
            counts.length == 1
                ? SiteCount.exactly(counts[0])
                : SiteCount.between(counts[0], counts[1]))
        .withExisting(existing)
        .withSiteCost(options.path("site-cost").asDouble());
  }
}
