package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceOptimaTest {
  private static final Gatepoint AUTO = Gatepoint.builder().strict(true).build();
  private static final Gatepoint GENERAL =
      Gatepoint.builder()
          .strict(true)
          .set("gatepoint.prefer.gates", "bracket")
          .set("gatepoint.prefer.left", "cutting-planes")
          .set("gatepoint.prefer.right", "cutting-planes")
          .set("gatepoint.prefer.line", "cutting-planes")
          .build();

  static Stream<Reference> references() {
    return Stream.of(Reference.thesisTables(), Reference.cases("line-"), Reference.cases("scaled-"))
        .flatMap(cases -> cases);
  }

  @Test
  void everyReferenceIsRead() {
    assertThat(references()).hasSize(435 + 39 + 12);
  }

  @ParameterizedTest
  @MethodSource("references")
  void autoProvesTheOptimum(Reference reference) {
    assertProves(AUTO.solve(reference.problem()), reference);
  }

  @ParameterizedTest
  @MethodSource("references")
  void theGeneralProvidersAloneProveItToo(Reference reference) {
    assertProves(GENERAL.solve(reference.problem()), reference);
  }

  private static void assertProves(Solution solution, Reference reference) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isCloseTo(reference.cost(), within(2e-9 * reference.cost()));
    assertThat(solution.lowerBound()).isLessThanOrEqualTo(reference.cost() * (1 + 1e-10));
  }
}
