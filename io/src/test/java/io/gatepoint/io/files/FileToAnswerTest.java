package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.json.JsonAnswers;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileToAnswerTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  /** A degree of the equator, in km. */
  private static final double DEGREE = 6378.137 * Math.PI / 180;

  private final DemandFile file =
      DemandReader.create().read(source("id,lon,lat,weight\n007,0,0,3\nb,1,0,1\n"));

  @Test
  void aFilesProblemIsSolvedInItsCoordinates() {
    Solution best = GATEPOINT.solve(file.problem(OPEN));

    assertThat(best.cost()).isCloseTo(DEGREE, within(1e-9));
    assertThat(best.warnings()).isEmpty();
  }

  @Test
  void degreesThatAreSolvedAsAPlaneGetAWarningUnlessThatWasAskedFor() {
    assertThat(GATEPOINT.solve(Problem.of(file.demand(), OPEN)).warnings())
        .singleElement()
        .asString()
        .contains("solved as a plane");
    assertThat(GATEPOINT.solve(Problem.of(file.demand(), OPEN, CoordinateSystem.PLANE)).warnings())
        .isEmpty();
  }

  @Test
  void theLibraryWritesTheCommandLinesJson() throws IOException {
    Solution best = GATEPOINT.solve(file.problem(OPEN));

    JsonNode json =
        new ObjectMapper()
            .readTree(JsonAnswers.of(best).withAll(JsonAnswers.routes(best)).toString());

    assertThat(json.at("/site/lon").doubleValue()).isZero();
    assertThat(json.at("/status").textValue()).isEqualTo("OPTIMAL");
    assertThat(json.at("/routes/0/id").textValue()).isEqualTo("007");
    assertThat(json.at("/routes/1/distance").doubleValue()).isCloseTo(DEGREE, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,-3", "1,two,3", "1,200,3"})
  void aRefusalGivesTheFileAndTheRowAsData(String badRow) {
    Source source = source("lon,lat,weight\n0,0,1\n" + badRow + "\n");

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> DemandReader.create().read(source))
        .satisfies(
            e -> {
              assertThat(e.source()).contains(source.name());
              assertThat(e.row()).hasValue(3);
            });
  }
}
