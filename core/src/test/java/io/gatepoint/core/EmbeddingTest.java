package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a service needs that keeps one Gatepoint for all its requests. */
class EmbeddingTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  private record Shop(String code, double east, double north, double pallets) {}

  private static Demand demandOf(Shop... shops) {
    return Demand.from(List.of(shops), Shop::code, Shop::east, Shop::north, Shop::pallets);
  }

  @Test
  void onePolicyKeyChangesForOneCallOnly() {
    assertThat(GATEPOINT.withTimeLimit(Duration.ZERO).solve(Providers.PARLAR).status())
        .isEqualTo(Status.STOPPED);
    assertThat(GATEPOINT.with("gatepoint.tolerance", "1e-3").tolerance()).isEqualTo(1e-3);
    assertThat(GATEPOINT.solve(Providers.PARLAR).status()).isEqualTo(Status.OPTIMAL);
    assertThatThrownBy(() -> GATEPOINT.with("gatepoint.tolerence", "1"))
        .hasMessageContaining("Did you mean 'gatepoint.tolerance'?");
  }

  @Test
  void theCallersOwnObjectsAreDemandAndTheirIdsComeBack() {
    Demand demand = demandOf(new Shop("007", 0, 0, 1), new Shop("B2", 3, 4, 2));

    Solution best = GATEPOINT.solve(Problem.of(demand, OPEN));

    assertThat(best.site()).isEqualTo(new Point(3, 4));
    assertThat(best.routes()).extracting(Route::id).containsExactly("007", "B2");
  }

  @Test
  void aRefusalGivesItsRowAndIdAsData() {
    assertThatThrownBy(() -> demandOf(new Shop("A1", 0, 0, 1), new Shop("B2", 3, 4, -2)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> {
              assertThat(refusal.row()).hasValue(2);
              assertThat(refusal.id()).contains("B2");
              assertThat(refusal.feature()).isEmpty();
            });
  }

  @Test
  void longitudeAndLatitudeWithoutAGeodesyNameTheArtifact() {
    Problem problem =
        Problem.of(demandOf(new Shop("A1", 2, 41, 1)), OPEN, CoordinateSystem.LON_LAT);

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("io.gatepoint:gatepoint-geo");
  }

  @Test
  void degreesAreSolvedAsAPlaneOnlyOnRequestOrWithAWarning() {
    Demand degrees = demandOf(new Shop("A1", 2, 41, 1)).markedAs(CoordinateSystem.LON_LAT);

    assertThat(GATEPOINT.solve(Problem.of(degrees, OPEN)).warnings())
        .singleElement()
        .asString()
        .contains("longitude and latitude", "CoordinateSystem.LON_LAT");
    assertThat(GATEPOINT.solve(Problem.of(degrees, OPEN, CoordinateSystem.PLANE)).warnings())
        .isEmpty();
  }
}
