package io.gatepoint.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad values are refused where they are made, by a message that names them. */
class RefusalsTest {
  private static final double[] TWO = {1, 2};

  private static void assertRefused(Runnable making, String... words) {
    assertThatThrownBy(making::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void demandNeedsAPointAndSomeWeight() {
    assertRefused(() -> Demand.of(new double[0], new double[0]), "no points");
    assertRefused(() -> Demand.of(TWO, TWO, new double[2]), "Every weight is zero");
  }

  @Test
  void columnsMustBeOfOneLength() {
    assertRefused(() -> Demand.of(TWO, new double[3]), "2 x values", "3 y values");
    assertRefused(() -> Demand.of(TWO, TWO).withIds(List.of("a")), "1 ids for 2 points");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e200})
  void aNumberOutOfRangeIsNamedWithItsRow(double bad) {
    double[] column = {1, bad};

    assertRefused(() -> Demand.of(column, TWO), "row 2", Double.toString(bad));
    assertRefused(() -> Demand.of(TWO, column), "row 2", Double.toString(bad));
    assertRefused(() -> Demand.of(TWO, TWO, column), "row 2", "weight " + bad);
    assertRefused(() -> Line.through(0, 0, bad, 1), "second point", Double.toString(bad));
  }

  @Test
  void aNegativeWeightIsNamedWithItsRow() {
    assertRefused(() -> Demand.of(TWO, TWO, new double[] {5, -3}), "row 2", "negative weight -3");
  }

  @Test
  void aLineNeedsTwoDifferentPoints() {
    assertRefused(() -> Line.through(1, 2.5, 1, 2.5), "(1, 2.5)", "two different points");
  }

  @Test
  void aNormNeedsAnExponentOfOneOrMoreAndAPositiveFactor() {
    assertRefused(() -> Norm.lp(0.5), "exponent is 0.5");
    assertRefused(() -> Norm.lp(Double.NaN), "exponent is NaN");
    assertRefused(() -> Norm.lp(2).scaled(0), "factor is 0");
    assertRefused(() -> Norm.lp(2).scaled(-1.5), "factor is -1.5");
    assertRefused(() -> Norm.lp(1).turned(Double.NaN), "angle is NaN");
  }

  @Test
  void theTwoSidesMustBeComparable() {
    assertRefused(
        () -> Territory.split(Line.through(0, 0, 1, 1), Norm.lp(2), Norm.lp(1).scaled(1e9)),
        "l1,factor=1000000000",
        "1e8");
  }

  @Test
  void demandKeepsItsOwnCopyOfTheColumns() {
    double[] xs = {1, 2};
    Demand demand = Demand.of(xs, TWO);
    xs[0] = Double.NaN;

    assertThat(demand.x(0)).isEqualTo(1);
  }

  @Test
  void aNullIdOrAreaIsRefusedWithItsPlace() {
    Demand demand = Demand.of(new double[2], new double[2]);
    Problem problem = Problem.of(demand, Territory.uniform(Norm.lp(2)));

    assertThatThrownBy(() -> demand.withIds(Arrays.asList("a", null)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("id of demand row 2");
    assertThatThrownBy(() -> problem.avoiding(Arrays.asList((Area) null)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Avoided area 1");
  }
}
