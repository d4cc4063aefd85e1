package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String PARLAR =
      " ../examples/parlar-18.csv --line 0,0,2,1 --left l1 --right l2";
  private static final double OPTIMUM = 127.0175773941;

  @TempDir Path folder;

  @Test
  void theSummaryGivesTheSiteItsProofAndHowTheFileWasRead() {
    assertThat(Run.of("solve" + PARLAR).answer())
        .contains(
            "(9, 4.5), on the line", "127.017577", "OPTIMAL", "18 rows read", "weight 'weight'");
  }

  @Test
  void theJsonHasTheSolutionAndRoutesThatAddUpToIt() throws IOException {
    JsonNode json = Run.of("solve" + PARLAR + " --json --routes").json();
    assertThat(json.at("/site/x").asDouble()).isCloseTo(9, within(1e-6));
    assertThat(json.get("cost").asDouble()).isCloseTo(OPTIMUM, within(1e-7));
    assertThat(json.get("lowerBound").asDouble()).isCloseTo(OPTIMUM, within(2e-7));
    assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(json.get("region").asText()).isEqualTo("line");
    assertThat(json.get("strategy").asText()).isEqualTo("auto");
    assertThat(json.get("providers")).map(JsonNode::asText).contains("l1");
    assertThat(json.at("/routes/0/id").textValue()).isEqualTo("1");
    assertThat(json.at("/routes/0/path/0")).hasToString("[1.0,2.0]");
    double sum = 0;
    for (JsonNode route : json.get("routes")) {
      sum += route.get("weight").asDouble() * route.get("distance").asDouble();
    }
    assertThat(sum).isCloseTo(OPTIMUM, within(1e-7));
  }

  @Test
  void theSavingIsTodaysCostLessTheBest() throws IOException {
    double today = Run.of("cost" + PARLAR + " --at -4,7 --json").json().get("cost").asDouble();
    JsonNode json = Run.of("solve" + PARLAR + " --current -4,7 --json").json();
    assertThat(json.get("saving").asDouble()).isCloseTo(today - OPTIMUM, within(1e-7));
    assertThat(json.get("relativeSaving").asDouble()).isCloseTo(1 - OPTIMUM / today, within(1e-9));
  }

  @Test
  void aRouteBendsAtItsGate() throws IOException {
    JsonNode json =
        Run.of("route --from 1,2 --to 9,4.5 --line 0,0,2,1 --left l1 --right l2 --json").json();
    assertThat(json.get("distance").asDouble()).isCloseTo(3 + Math.hypot(5, 2.5), within(1e-12));
    assertThat(json.at("/path/1/0").asDouble()).isCloseTo(4, within(1e-12));
  }

  @Test
  void aRouteBetweenWhatLookLikeDegreesIsWarnedOf() {
    assertThat(Run.of("route --from -74,40.7 --to -73.9,40.8").answer()).contains("--geographic");
    assertThat(Run.of("route --from 1,2 --to 9,4.5").answer()).doesNotContain("--geographic");
  }

  @Test
  void aDegreeOfTheEquatorIs111Kilometres() {
    assertThat(Run.of("route --geographic --from -1,0 --to 0,0").answer())
        .contains("111.319491 km");
  }

  @Test
  void shortestRoutingTakesShortcutsAlongTheLine() {
    assertThat(Run.of("solve" + PARLAR + " --routing shortest").answer()).contains("125.608897");
  }

  @Test
  void aBarrierIsSolvedFromStandardInput() {
    String demand = "5,7,1\n4.5,9,2\n10,7.5,2\n3,3,2\n6,1,3\n8.5,4,2\n";
    String[] args = "solve - --line 0,5,1,5 --crossing 4,5 --crossing 9,5".split(" ");
    assertThat(Run.withInput(demand, args).answer())
        .contains("48.4622637", "right side", "2 crossings");
  }

  @Test
  void geographicDemandGetsASiteInDegreesAndWordOfItsWeights() throws IOException {
    String demand = "lng,lat\n178,-17\n-176,-17\n";
    assertThat(Run.withInput(demand, "solve", "-").answer()).contains("every weight taken as 1");
    JsonNode site = Run.withInput(demand, "solve", "-", "--json").json().get("site");
    assertThat(Math.abs(site.get("lon").asDouble())).isGreaterThanOrEqualTo(176);
    assertThat(site.get("lat").asDouble()).isCloseTo(-17, within(0.03));
  }

  @Test
  void warningsReachTheSummaryAndTheJson() throws IOException {
    String demand = "x,y\n1,2\n?,3\n";
    assertThat(Run.withInput(demand, "solve", "-", "--skip-bad-rows").answer())
        .contains("Skipped 1 bad row");
    JsonNode json = Run.withInput(demand, "solve", "-", "--skip-bad-rows", "--json").json();
    assertThat(json.at("/warnings/0").asText()).contains("row 3");
  }

  @Test
  void theSiteKeepsWithinOrOutOfPolygons() throws IOException {
    String box = "{\"type\":\"Polygon\",\"coordinates\":[[[-1,-9],[9,-9],[9,9],[-1,9],[-1,-9]]]}";
    String file = Files.writeString(folder.resolve("box.geojson"), box).toString();
    assertThat(Run.withInput("0,0", "solve", "-", "--avoid", file).answer()).contains("(-1, 0)");
    assertThat(Run.withInput("12,13", "solve", "-", "--within", file).answer()).contains("(9, 9)");
  }

  @Test
  void aCrackIsClosedUnlessTheWidthIsZero() throws IOException {
    String halves =
        "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[8,49],[9,49],[9,51],[8,51]]],"
            + "[[[9.000002,49],[10,49],[10,51],[9.000002,51]]]]}";
    String file = Files.writeString(folder.resolve("halves.geojson"), halves).toString();
    String demand = "lon,lat\n9.000001,50\n";
    JsonNode closed = Run.withInput(demand, "solve", "-", "--avoid", file, "--json").json();
    assertThat(closed.get("cost").asDouble()).isGreaterThan(70);
    assertThat(closed.at("/warnings/0").asText()).contains("Closed a gap", "--close-gaps 0");
    Run open = Run.withInput(demand, "solve", "-", "--avoid", file, "--close-gaps", "0", "--json");
    assertThat(open.json().get("cost").asDouble()).isZero();
  }

  @Test
  void aZoneWithTheBackgroundsNormChangesNothingButTheProjection() throws IOException {
    String cost = "cost ../examples/customers.csv --at -3.3,39.2 --json";
    Run zoned = Run.of(cost + " --zones ../examples/town.geojson --zone Lake=l2 --zone Centre=l2");
    assertThat(zoned.json().get("cost").asDouble() / Run.of(cost).json().get("cost").asDouble())
        .isCloseTo(1, within(1e-5));
  }

  @Test
  void compareListsEveryStrategyWithItsExcess() throws IOException {
    JsonNode runs = Run.of("compare" + PARLAR + " --json").json().get("strategies");
    assertThat(runs.at("/0/strategy").asText()).isEqualTo("auto");
    assertThat(runs)
        .allSatisfy(
            run ->
                assertThat(run.get("excess").asDouble())
                    .isCloseTo(run.get("cost").asDouble() / OPTIMUM - 1, within(2e-9)));
  }

  @Test
  void strategiesSaysWhatWouldRunAndObeysThePolicy() throws IOException {
    String command = "strategies --line 0,0,2,1 --left l1 --right l2 --json";
    assertThat(chosenGates(Run.of(command))).isEqualTo("l1");
    assertThat(chosenGates(Run.of(command + " --set gatepoint.forbid.gates=l1")))
        .isNotEqualTo("l1");
  }

  private static String chosenGates(Run run) throws IOException {
    JsonNode gates = run.json().at("/choices/1");
    assertThat(gates.get("job").asText()).isEqualTo("gates");
    return gates.get("chosen").asText();
  }

  @Test
  void calibrateFindsTheExamplesGridAndSolveTakesItsNorm() throws IOException {
    JsonNode fit = Run.of("calibrate ../examples/trips.csv --json").json();
    assertThat(fit.get("norm").asText())
        .matches("l1\\.(0[5-9]|1\\d?),factor=1\\.[01]\\d*,angle=2[45](\\.\\d)?");
    assertThat(fit.get("heldOutError").asDouble()).isLessThan(fit.get("detourError").asDouble());
    assertThat(fit.at("/setAside/noDistance").asInt()).isEqualTo(3);
    assertThat(
            Run.of("solve ../examples/customers.csv --norm " + fit.get("norm").asText()).answer())
        .contains("OPTIMAL", "in the projection");
  }

  @Test
  void aMapIsWrittenInTheFormatOfItsName() {
    Path svg = folder.resolve("map.SVG");
    Path geoJson = folder.resolve("map.geojson");
    Run.withInput("1,2\n3,5", "solve", "-", "--current", "0,0", "--map", svg.toString()).answer();
    Run.withInput("1,2\n3,5", "cost", "-", "--at", "0,0", "--map", geoJson.toString()).answer();
    assertThat(svg).content().startsWith("<svg").contains("Today: (0, 0)");
    assertThat(geoJson).content().contains("FeatureCollection");
  }

  @Test
  void helpListsTheCommandsAndEachCommandsOptions() {
    assertThat(Run.of("--help").answer())
        .contains("solve", "cost", "route", "compare", "strategies", "calibrate");
    assertThat(Run.of("solve --help").answer())
        .contains("--line", "--weight", "--map", "--plugins");
  }

  @Test
  void helpHasEveryOptionUnderOneTask() {
    String help = Run.of("solve --help").answer();

    assertThat(help)
        .containsSubsequence(
            "Ask the question", "--sites", "Travel on roads", "--roads", "Get the result", "--out");
    assertThat(new picocli.CommandLine(new SolveCommand()).getCommandSpec().options())
        .allSatisfy(
            option ->
                assertThat(help)
                    .containsPattern("(?m)^ {2}(-h, | {4})" + option.longestName() + "[= ]"));
  }
}
