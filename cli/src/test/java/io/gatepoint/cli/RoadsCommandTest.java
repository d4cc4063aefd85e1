package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.roads.RoadMap;
import io.gatepoint.roads.Travel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsCommandTest {
  private static final String ROADS = " --roads ../examples/roads.osm";
  private static final String CUSTOMERS = " ../examples/customers.csv";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"distance, km", "time, min"})
  void solveCostAndRouteAgree(String travel, String unit) throws IOException {
    String options = ROADS + " --json --travel " + travel + " --roads-cache " + folder;
    JsonNode plan = Run.of("solve" + CUSTOMERS + " --routes" + options).json();
    String site = plan.at("/sites/0/lon") + "," + plan.at("/sites/0/lat");
    JsonNode trip = Run.of("route --from " + site + " --to -3.33146,39.26818" + options).json();

    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("unit").asText()).isEqualTo(unit);
    assertThat(Run.of("cost" + CUSTOMERS + " --at " + site + options).json().get("cost").asDouble())
        .isCloseTo(plan.get("cost").asDouble(), within(1e-9));
    assertThat(trip.get("distance")).isEqualTo(plan.at("/routes/0/distance"));
    assertThat(trip.at("/path/0/0")).isEqualTo(plan.at("/sites/0/lon"));
    assertThat(trip.get("path").size())
        .isGreaterThan(2)
        .isEqualTo(plan.at("/routes/0/path").size());
  }

  @Test
  void todaysSiteGivesTheSavingInDriving() throws IOException {
    JsonNode answer = Run.of("solve" + CUSTOMERS + ROADS + " --current -3.38,39.22 --json").json();

    assertThat(answer.get("saving").asDouble())
        .isPositive()
        .isCloseTo(
            answer.at("/current/cost").asDouble() - answer.get("cost").asDouble(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.svg", "map.geojson"})
  void mapsCarryTheCredit(String name) {
    Run.of("solve" + CUSTOMERS + ROADS + " --sites 2 --map " + folder.resolve(name)).answer();

    assertThat(folder.resolve(name))
        .content(StandardCharsets.UTF_8)
        .contains("© OpenStreetMap contributors");
  }

  @Test
  void everyPointOffTheRoadsIsInTheJsonAndTheTable() throws IOException {
    String demand = "id,lon,lat\nnear,-3.38,39.22\nnorth,-3.3,39.36\n";
    Path table = folder.resolve("plan.csv");
    JsonNode answer =
        Run.withInput(demand, ("solve - --json --out " + table + ROADS).split(" ")).json();
    List<String> rows = Files.readAllLines(table);
    int column = List.of(rows.get(0).split(",")).indexOf("km to road");

    assertThat(answer.get("offRoad")).hasSize(1);
    assertThat(answer.at("/offRoad/0/id").asText()).isEqualTo("north");
    assertThat(answer.at("/offRoad/0/reason").asText()).isEqualTo("OUTSIDE_MAP");
    assertThat(Double.parseDouble(rows.get(2).split(",")[column]))
        .isEqualTo(answer.at("/offRoad/0/km").asDouble());
  }

  @Test
  void theFarthestDistanceAsPrintedIsALimitThatHolds() throws IOException {
    String solve = "solve" + CUSTOMERS + ROADS + " --objective max";
    Matcher farthest = Pattern.compile("100% within (\\S+) km").matcher(Run.of(solve).answer());

    assertThat(farthest.find()).isTrue();
    assertThat(Run.of(solve + " --max-distance " + farthest.group(1)).status()).isZero();
  }

  @Test
  void aJavaAnswerHasItsUnitAndCreditToo() {
    Problem problem =
        Problem.of(
            Demand.at(List.of(new Point(-3.38, 39.22))),
            RoadMap.read(Path.of("../examples/roads.osm")).territory(Travel.TIME),
            CoordinateSystem.LON_LAT);
    Gatepoint gatepoint = Gatepoint.create();

    assertThat(
            List.of(
                JsonAnswers.of(gatepoint.solve(problem)).toString(),
                JsonAnswers.of(gatepoint.solve(MultiSiteProblem.of(problem, 1))).toString()))
        .allSatisfy(json -> assertThat(json).contains("\"min\"", "OpenStreetMap contributors"));
  }

  /** The made-up town's centre is a grid that is turned by 25 degrees. */
  @Test
  void calibrateFindsTheGridBetweenCustomersInTheCentre() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String centre =
        Stream.generate(
                () -> random.nextDouble(-3.35, -3.31) + "," + random.nextDouble(39.245, 39.275))
            .limit(100)
            .collect(Collectors.joining("\n", "lon,lat\n", "\n"));
    JsonNode fit = Run.withInput(centre, ("calibrate - --json" + ROADS).split(" ")).json();

    assertThat(fit.get("norm").asText()).matches("l1(\\.[01]\\d?)?,factor=.*,angle=2[3-6].*");
    assertThat(fit.get("heldOutError").asDouble()).isLessThan(fit.get("detourError").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--travel time | add --roads",
        "--roads missing.pbf | --roads: missing.pbf does not exist",
        "--roads ../examples/roads.osm --norm l1 | does not go with --norm",
        "--roads ../examples/roads.osm --travel fast | distance or time",
        "--roads ../examples/roads.osm --planar | drop --planar",
        "--roads ../examples/roads.osm --roads-cache ../README.md | cannot be kept in"
      })
  void mistakesAreNamed(String options, String message) {
    Run run = Run.of("solve" + CUSTOMERS + " " + options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
