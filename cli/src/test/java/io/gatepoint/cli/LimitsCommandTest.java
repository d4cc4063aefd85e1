package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Candidates, capacities, limits and distance tables on the command line. The files are made up.
 */
class LimitsCommandTest {
  @TempDir Path folder;

  private Run solve(String options) throws IOException {
    Map<String, String> files =
        Map.of(
            "towns.csv", "id,x,y,weight,pallets\na,0,0,5,1\nb,10,0,1,4\nc,100,0,4,1\nd,300,0,2,2\n",
            "names.csv", "id,weight\n007,2\n08,1\n",
            "plots.csv", "id,x,y\nwest,0,0\nmid,100,0\neast,290,0\n",
            "priced.csv", "id,x,y,cost,capacity\nwest,0,0,10,4\nmid,100,0,20,\neast,290,0,900,9\n",
            "long.csv", "from,to,minutes\nN,007,3\nN,08,9\nS,08,1\n",
            "wide.csv", "id,west,mid,east\na,1,9,9\nb,1,9,9\nc,9,1,9\nd,,9,1\n",
            "lake.geojson",
                "{\"type\":\"Polygon\",\"coordinates\":[[[0,-5],[200,-5],[200,5],[0,5],[0,-5]]]}");
    String line = options.startsWith("names.csv") ? options : "towns.csv " + options;
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = Files.writeString(folder.resolve(file.getKey()), file.getValue());
      line = line.replace(file.getKey(), path.toString());
    }
    return Run.of("solve " + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --candidates plots.csv --sites 2                              | 410  | west mid
          --candidates plots.csv --sites 2 --objective max              | 100  | west east
          --candidates plots.csv --objective cover --max-distance 10    | 6    | west
          --candidates plots.csv --sites fewest --max-distance 100      | 430  | west east
          --candidates plots.csv --sites 2 --avoid lake.geojson         | 430  | west east
          --candidates plots.csv --sites 2 --distances wide.csv         | 28   | mid west
          --candidates priced.csv --sites any                           | 940  | mid west
          --candidates priced.csv --sites any --split                   | 620  | mid west
          --candidates priced.csv --sites any --load pallets            | 520  | mid west
          --candidates priced.csv --sites 1 --site-cost 5               | 1015 | mid
          --candidates demand --sites 3                                 | 10   | a c d
          --sites fewest --capacity 6                                   | 410  | a c
          names.csv --distances long.csv                                | 15   | N
          names.csv --distances long.csv --sites 2                      | 7    | N S
          """)
  void eachModelIsProven(String options, double cost, String sites) throws IOException {
    JsonNode plan = solve(options + " --json").json();

    assertThat(plan.get("cost").asDouble()).isEqualTo(cost);
    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("sites").findValuesAsText("id"))
        .containsExactlyInAnyOrder(sites.split(" "));
  }

  @Test
  void aSplitPointHasARouteForEachSite() throws IOException {
    JsonNode plan = solve("--candidates priced.csv --sites 2 --split --routes --json").json();

    assertThat(plan.get("routes").findValuesAsText("id")).containsExactly("a", "a", "b", "c", "d");
    assertThat(plan.get("routes").findValuesAsText("share"))
        .containsExactly("0.8", "0.2", "1.0", "1.0", "1.0");
  }

  @Test
  void aTableWithoutCoordinatesGivesNoPlacesAndNoPaths() throws IOException {
    JsonNode plan = solve("names.csv --distances long.csv --routes --json").json();

    assertThat(plan.get("sites").get(0).has("x")).isFalse();
    assertThat(plan.get("routes").get(0).toString())
        .isEqualTo("{\"id\":\"007\",\"weight\":2.0,\"distance\":3.0,\"site\":\"N\",\"share\":1.0}");
  }

  @Test
  void theSummaryGivesTheUseOfCapacityTheWeightByDistanceAndWhatIsProven() throws IOException {
    assertThat(solve("--sites fewest --capacity 8").answer().replaceAll(" +", " "))
        .contains(
            "the best plan among the demand's own places",
            "75% of 8",
            "83.3% within 100, 100% within 200");
  }

  @Test
  void aMapShowsEachShareOfASplitPoint() throws IOException {
    Path map = folder.resolve("plan.geojson");
    solve("--candidates priced.csv --sites 2 --split --distances wide.csv --map " + map).answer();

    assertThat(Files.readString(map).split("LineString", -1)).hasSize(5 + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --candidates plots.csv --max-distance 5              | no site is within 5 of 2 points ('b', 'd')
          --candidates plots.csv --max-distance 50             | The fewest new sites that would do: 3
          --candidates plots.csv --max-distance 50             | a maximum distance of 200 would do
          --candidates plots.csv --capacity 5                  | The total load is 12, and they hold at most 5
          --candidates plots.csv --capacity 3 --split --load pallets --max-distance 10 | too little room for 1 point ('b')
          --candidates plots.csv --capacity 2 --split --unweighted --load pallets      | all sites together hold only 6
          --sites 3 --capacity 4                               | room for 1 point ('a'); the largest load is 5
          --sites 1 --capacity 6                               | The fewest new sites that would do: 2
          --candidates plots.csv --sites 4                     | only 3 candidates
          --objective cover                                    | needs a maximum distance
          --objective cover --max-distance 5 --capacity 9      | Capacities do not go with the objective cover
          --objective cover --max-distance 5 --sites fewest    | fewest sites do not go with the objective cover
          --objective max --candidates priced.csv              | Site costs do not go with the objective max
          --objective max --sites any                          | Any count goes only with the objective sum
          --objective least                                    | sum, max or cover
          --sites fewest                                       | need a limit
          --capacity -1                                        | --capacity
          --distances wide.csv --norm l1                       | does not go with a norm
          --distance-column km                                 | needs --distances
          --max-distance 5 --current 0,0                       | --current is for moving one site
          names.csv --distances long.csv --map plan.svg        | needs the coordinates
          """)
  void whatCannotBeDoneIsRefusedWithTheReason(String options, String words) throws IOException {
    Run run = solve(options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void optionsThatChangeNothingAreRemarkedOn() throws IOException {
    assertThat(
            solve("--candidates plots.csv --split --strategy bsss --json")
                .json()
                .get("warnings")
                .toString())
        .contains("splitting points changes nothing", "'bsss' places a free site");
  }

  @Test
  void noPlanAmongTheDemandSaysWhereSitesWereTried() throws IOException {
    assertThat(solve("--max-distance 160").err())
        .contains("No plan exists", "at the demand's own places");
  }
}
