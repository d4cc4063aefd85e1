package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up files in the forms that planners have, each with its right cost or its message. */
class SavedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/files");
  private static final ObjectMapper JSON = new ObjectMapper();

  static Stream<Named<JsonNode>> cases() throws IOException {
    JsonNode[] all = JSON.readValue(FOLDER.resolve("cases.json").toFile(), JsonNode[].class);
    return Arrays.stream(all).map(it -> Named.of(it.get("name").asText(), it));
  }

  private static Run run(String words) {
    return Run.withInput(
        "",
        Arrays.stream((words + " --json").split(" "))
            .map(
                it ->
                    !it.contains("*") && Files.isRegularFile(FOLDER.resolve(it))
                        ? FOLDER.resolve(it).toString()
                        : it)
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFileGivesItsCostOrItsMessage(JsonNode expected) throws IOException {
    Run run = run(expected.get("args").asText());
    String said = run.status() == 0 ? run.json().get("warnings").toString() : run.err();
    if (expected.has("cost")) {
      double cost = expected.get("cost").asDouble();
      assertThat(run.json().get("cost").asDouble())
          .isCloseTo(cost, within(cost * expected.path("within").asDouble(1e-6)));
    }
    // The file's name must not be what matches.
    assertThat(said.replaceAll("src\\S+", ""))
        .containsPattern("(?i)" + expected.path(expected.has("cost") ? "warns" : "says").asText());
    assertThat(run.status()).isIn(0, 2);
  }

  @Test
  void theAdviceForAPairWithoutAHeaderWorks() throws IOException {
    JsonNode read = run("solve census.csv --lon 6 --skip-bad-rows").json();
    JsonNode clean = run("solve base.csv --unweighted").json();
    assertThat(read.get("cost").asDouble()).isCloseTo(clean.get("cost").asDouble(), within(1e-6));
  }

  // By definition, UTM's false easting is on the zone's central meridian, which for 32 is 9° east.
  @Test
  void anAnswerOnAGridIsAlsoInLongitudeAndLatitude(@TempDir Path folder) throws IOException {
    Path demand =
        Files.writeString(folder.resolve("d.csv"), "x,y,weight\n500000,0,9\n501000,800,1\n");
    Path map = folder.resolve("m.geojson");
    JsonNode answer = run("solve " + demand + " --crs EPSG:32632 --map " + map).json();
    assertThat(answer.at("/site/x").asDouble()).isEqualTo(500000);
    assertThat(answer.at("/site/lon").asDouble()).isCloseTo(9, within(1e-9));
    assertThat(answer.get("crs").asText()).isEqualTo("EPSG:32632");
    JsonNode features = JSON.readTree(map.toFile()).get("features");
    assertThat(features.get(features.size() - 1).at("/geometry/coordinates/0").asDouble())
        .isEqualTo(9);

    Path depots = Files.writeString(folder.resolve("e.csv"), "lon,lat\n9,0\n");
    JsonNode plan = run("solve " + demand + " --crs 32632 --sites 0 --existing " + depots).json();
    assertThat(plan.at("/sites/0/x").asDouble()).isCloseTo(500000, within(1e-6));
    assertThat(plan.at("/sites/0/lon").asDouble()).isCloseTo(9, within(1e-9));
  }

  @Test
  void aRefusalOfAnAreaNamesItsFileAndTheWayOut(@TempDir Path folder) throws IOException {
    Path demand =
        Files.writeString(folder.resolve("d.csv"), "x,y\n476000,5550000\n477000,5551000\n");
    String words = "solve " + demand + " --within unnamed.geojson";
    assertThat(run(words).err()).contains("unnamed.geojson", "'feature 1'", "--crs");
    assertThat(run(words + " --crs EPSG:25832").json().at("/site/lon").asDouble())
        .isBetween(8.66, 8.68);
  }
}
