package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralSitesCommandTest {
  private static final String TOWNS =
      "id,x,y,weight\na,0,0,5\nb,1,0,1\nc,100,0,4\nd,101,0,1\ne,300,0,3\nf,301,0,1\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run solve(String options) throws IOException {
    return Run.of("solve " + file("towns.csv", TOWNS) + " " + options);
  }

  @Test
  void jsonHasSitesRoutesAndAlternatives() throws IOException {
    Path depots = file("depots.csv", "name,x,y\n007,0,0\n");

    JsonNode plan =
        solve("--existing " + depots + " --sites 0-2 --site-cost 600 --routes --json").json();

    assertThat(plan.has("site")).isFalse();
    assertThat(plan.get("cost").asDouble()).isEqualTo(1103);
    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("saving").asDouble()).isEqualTo(600);
    assertThat(plan.get("sites").get(0).toString())
        .isEqualTo(
            """
            {"id":"007","x":0.0,"y":0.0,"existing":true,"points":4,"weight":11.0,"load":11.0,\
            "cost":502.0,"farthest":101.0,"farthestId":"d","nearestId":"a"}""");
    assertThat(plan.get("routes").findValuesAsText("site"))
        .containsExactly("007", "007", "007", "007", "1", "1");
    assertThat(plan.get("routes").findValuesAsText("share")).containsOnly("1.0");
    assertThat(plan.get("alternatives").findValuesAsText("count")).containsExactly("0", "1", "2");
  }

  @Test
  void columnsLineUpAfterAccentsAndWideCharacters() throws IOException {
    Path depots = file("depots.csv", "name,x,y\nCan\u0303ada,0,0\n東京,100,0\n");

    assertThat(solve("--existing " + depots + " --sites 0").answer())
        .contains("Can\u0303ada  existing", "東京    existing");
  }

  @Test
  void theSummaryHasLandmarksTheSavingAndWhatEachSiteSaves() throws IOException {
    String summary =
        solve("--existing " + file("depots.csv", "x,y\n0,0\n") + " --sites 1-2").answer();

    assertThat(summary.replaceAll(" +", " "))
        .contains(
            "Sites 2 new and 1 existing",
            "Saving 1700, or 99.8%, against the existing sites alone, which cost 1703",
            "site 1 existing (0, 0) a 2 6 1 1 to b",
            "1 new (100, 0) c 2 5 1 1 to d",
            "1 503 1200 (70.5%)",
            "2 3 500 (99.4%)");
  }

  @Test
  void existingSitesMayUseTheDemandsColumnsOrTheUsualOnes() throws IOException {
    Path demand = file("demand.csv", "code;E;N;kg\nk;-3,5;40,25;2\nm;-3,25;40,5;1\n");
    String command =
        "solve " + demand + " --lon E --lat N --weight kg --sites 0 --json --existing ";

    for (String text : List.of("E,N\n-3.5,40.25\n", "lat,lon\n40.25,-3.5\n", "-3.5,40.25\n")) {
      JsonNode site = Run.of(command + file("depots.csv", text)).json().get("sites").get(0);

      assertThat(List.of(site.get("lon").asDouble(), site.get("lat").asDouble()))
          .containsExactly(-3.5, 40.25);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --sites 2.5                   | a count such as 3
          --sites -1                    | a count such as 3
          --sites 4-2                   | runs backwards
          --sites 7                     | only 6 places
          --sites 0                     | nobody is served
          --sites any                   | Without a site cost
          --sites 2 --site-cost 1,000   | without separators
          --sites 2 --site-cost -5      | from 0 to
          --sites 2 --current 1,1       | does not go with --sites
          --sites 2 --existing-sheet A  | needs --existing
          """)
  void senselessOptionsAreRefused(String options, String words) throws IOException {
    assertRefused(solve(options), words);
  }

  @Test
  void aDoubtfulFileOfSitesIsRefusedAndNoRowIsSkipped() throws IOException {
    assertRefused(
        solve("--existing " + file("a.csv", "lon,lat\n1,2\n")),
        "longitude and latitude, and the demand has plane");
    assertRefused(solve("--existing " + file("b.csv", "id,x,y\nA,1,2\nA,3,4\n")), "the id 'A'");
    Run badRow = solve("--skip-bad-rows --existing " + file("c.csv", "x,y\n1,2\n3,\n5,6\n"));
    assertRefused(badRow, "--existing: ");
    assertThat(badRow.err()).doesNotContain("--skip-bad-rows");
  }

  @Test
  void aSiteOrDemandThatObstaclesCutOffIsNamed() throws IOException {
    String lake =
        """
        {"type":"Feature","properties":{"name":"lake","norm":"blocked"},"geometry":{"type":"Polygon",
         "coordinates":[[[%1$d,-9],[%2$d,-9],[%2$d,9],[%1$d,9],[%1$d,-9]]%3$s]}}""";
    Path depots = file("depots.csv", "id,x,y\nwet,50,0\n");
    Path solid = file("lake.geojson", lake.formatted(40, 60, ""));
    Path moat =
        file(
            "moat.geojson",
            lake.formatted(290, 310, ",[[295,-5],[305,-5],[305,5],[295,5],[295,-5]]"));

    assertRefused(solve("--zones " + solid + " --existing " + depots), "existing site 'wet'");
    assertRefused(solve("--zones " + moat + " --sites 2"), "('e') is walled off");
  }

  @Test
  void mapsColourTheDemandByItsSite() throws IOException {
    Path svg = folder.resolve("plan.svg");
    Path layers = folder.resolve("plan.geojson");
    String options = "--sites 2 --existing " + file("depots.csv", "id,x,y\n<b>&,0,0\n") + " --map ";

    solve(options + svg).answer();
    solve(options + layers).answer();

    Map<String, String> colourOfSite = new HashMap<>();
    Map<String, String> siteOfPoint = new HashMap<>();
    for (JsonNode facts : new ObjectMapper().readTree(layers.toFile()).findValues("properties")) {
      if (facts.get("layer").asText().equals("demand")) {
        siteOfPoint.put(facts.get("id").asText(), facts.get("site").asText());
        colourOfSite.put(facts.get("site").asText(), facts.get("marker-color").asText());
      }
    }
    assertThat(siteOfPoint)
        .isEqualTo(Map.of("a", "<b>&", "b", "<b>&", "c", "1", "d", "1", "e", "2", "f", "2"));
    assertThat(colourOfSite.values()).hasSize(3).doesNotHaveDuplicates();
    assertThat(Files.readString(svg))
        .contains("&lt;b&gt;&amp;", "fill='%s'><title>e: 3".formatted(colourOfSite.get("2")));
  }

  private static void assertRefused(Run run, String words) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words);
  }

  @Test
  void aColumnCalledDepotNamesTheExistingSites() throws IOException {
    Path depots = file("depots.csv", "Depot,x,y\nLeeds,0,0\n");

    assertThat(solve("--existing " + depots + " --json").json().get("sites").findValuesAsText("id"))
        .containsExactly("Leeds", "1");
  }
}
