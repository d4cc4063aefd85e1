package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Facility;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitesAndLoadsTest {
  private static Source lines(String text) {
    return source(text.replace('/', '\n'));
  }

  private static List<Facility> candidates(String text) {
    return DemandReader.create()
        .placesOptional()
        .readCandidates(lines(text), Georeference.of(Coordinates.PLANAR))
        .sites();
  }

  @Test
  void aLoadIsTheWeightOnlyIfItIsNamedAsBoth() {
    DemandFile file = DemandReader.create().load("demand").read(lines("x,y,demand/1,2,0/3,4,0"));
    assertThat(file.weightColumn()).isEmpty();
    assertThat(file.loads().orElseThrow()).containsExactly(0, 0);
    file = DemandReader.create().load("t").weight("t").read(lines("x,y,t/1,2,5"));
    assertThat(file.loads().orElseThrow()).containsExactly(file.demand().weight(0));
    assertThatThrownBy(() -> DemandReader.create().load("t").read(lines("x,y,t/1,2,-5")))
        .hasMessageContaining("row 2, column 't': the load -5 is negative");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,weight,load/7,2,9/8,3,9",
        "Title/tract,demand/7,2/8,3",
        "7,2/8,3",
        "weight id/2 7/3 8"
      })
  void demandForATableNeedsNoCoordinates(String text) {
    DemandFile file = DemandReader.create().placesOptional().read(lines(text));
    assertThat(file.demand().hasPlaces()).isFalse();
    assertThat(rows(file)).containsExactly("7 0.0 0.0 2.0", "8 0.0 0.0 3.0");
  }

  @Test
  void demandForATableKeepsItsCoordinatesOrElseNeedsIds() {
    DemandReader reader = DemandReader.create().placesOptional();
    assertThat(rows(reader.read(lines("id,x,y/a,1,2")))).containsExactly("a 1.0 2.0 1.0");
    assertThatThrownBy(() -> reader.read(lines("weight/1/2"))).hasMessageContaining("has no ids");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"id/Store 1/Store 2", "depot/Store 1/Store 2", "plot,cost/Store 1,/Store 2,4"})
  void sitesForATableNeedOnlyIds(String text) {
    assertThat(candidates(text)).map(Facility::id).containsExactly("Store 1", "Store 2");
  }

  @Test
  void candidatesHaveCostsAndCapacitiesWhereTheirCellsAreFilled() {
    List<Facility> read = candidates("x,y,Fixed cost (EUR),Capacity [t]/1,2,30,/3,4,,50");
    assertThat(read).map(Facility::id).containsExactly("candidate 1", "candidate 2");
    assertThat(read).map(Facility::cost).containsExactly(30.0, 0.0);
    assertThat(read)
        .map(Facility::capacity)
        .containsExactly(OptionalDouble.empty(), OptionalDouble.of(50));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id,cost/a,-1|row 2, column 'cost': the cost -1 is negative",
        "id,capacity/a,1/b,lots|row 3, column 'capacity': 'lots' is not a number",
        "id,cost/a,1/a,2|row 3, column 'id': the id 'a' is in row 2 too"
      })
  void badCandidatesAreRefusedWithTheirRow(String text, String message) {
    assertThatThrownBy(() -> candidates(text))
        .hasMessageContaining(message)
        .hasMessageNotContaining("--skip-bad-rows");
  }
}
