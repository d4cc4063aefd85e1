package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.PARLAR_OPTIMUM;
import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Whatever is typed, a parser gives an answer or a refusal that can be read. */
class DamagedTextTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final List<String> DEBRIS =
      List.of(
          "",
          "",
          "",
          ",",
          "=",
          ".",
          "-",
          "/",
          "*",
          "\\",
          "\\u",
          "%s",
          "#",
          " ",
          "\n",
          "\0",
          "\u00a0",
          "\ufeff",
          "∞",
          "0",
          "9",
          "e999",
          "e-999",
          "NaN",
          "Infinity",
          "9".repeat(500));

  /** Replaces a few characters somewhere by a piece of debris. */
  private static Arbitrary<String> damaged(Arbitrary<String> texts) {
    return Combinators.combine(
            texts,
            Arbitraries.integers().between(0, 9999).withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(0, 3),
            Arbitraries.of(DEBRIS))
        .as(
            (text, place, cut, debris) -> {
              int at = place % (text.length() + 1);
              return text.substring(0, at)
                  + debris
                  + text.substring(Math.min(text.length(), at + cut));
            });
  }

  @Provide
  Arbitrary<String> norms() {
    Arbitrary<String> once =
        damaged(Arbitraries.of("l1", "linf,angle=-45", "l1.5,factor=1.3,angle=29"));
    return Arbitraries.oneOf(once, damaged(once));
  }

  @Provide
  Arbitrary<String> policies() {
    return damaged(
        Arbitraries.of(
            "gatepoint.strategy=auto\ngatepoint.strict=true",
            "gatepoint.tolerance=1e-6\ngatepoint.threads=2",
            "gatepoint.time-limit=1.5s\ngatepoint.seed=-7",
            "gatepoint.time-limit=PT1M",
            "gatepoint.prefer.gates.l1/l2=bracket,l1",
            "gatepoint.forbid.left.*/l1.5=l1-mesh"));
  }

  @Property(tries = 1000, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aNormIsRefusedOrIsANormThatPrintsBack(@ForAll("norms") String text) {
    try {
      Norm norm = GATEPOINT.norm(text);
      assertThat(norm.length(3, 4)).isFinite().isPositive();
      assertThat(GATEPOINT.norm(norm.toString())).isEqualTo(norm);
    } catch (InvalidInputException refusal) {
      assertReadable(refusal);
    }
  }

  @Property(tries = 200, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void aPolicyIsRefusedByItsFilesNameOrCanBeSolvedUnder(@ForAll("policies") String text)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("damaged", ".properties"), text);
    try {
      Solution solution = Gatepoint.builder().policyFile(file).build().solve(PARLAR);
      assertThat(solution.cost()).isFinite().isGreaterThan(PARLAR_OPTIMUM - 1e-9);
    } catch (InvalidInputException refusal) {
      assertReadable(refusal);
      assertThat(refusal).hasMessageContaining(file.toString());
    } finally {
      Files.delete(file);
    }
  }

  private static void assertReadable(InvalidInputException refusal) {
    assertThat(refusal.getMessage())
        .hasLineCount(1)
        .hasSizeBetween(20, 600)
        .doesNotContain("Exception", "\0");
  }
}
