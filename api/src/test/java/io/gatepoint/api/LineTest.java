package io.gatepoint.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineTest {
  @Test
  void leftIsAboveALineDrawnRightwards() {
    Line line = Line.through(0, 0, 2, 1);

    assertThat(line.orientation(0, 1)).isEqualTo(1);
    assertThat(line.orientation(1, 0)).isEqualTo(-1);
    assertThat(line.signedDistance(-1, 2)).isCloseTo(Math.sqrt(5), within(1e-15));
  }

  @Test
  void typedDecimalsAreOnTheLineEvenFarFromTheOrigin() {
    assertThat(Line.through(0, 0, 1, 0.1).orientation(3, 0.3)).isZero();
    assertThat(
            Line.through(500000.1, 5500000.1, 500000.2, 5500000.3).orientation(500100.1, 5500200.1))
        .isZero();
  }

  @Test
  void aComputedLineKeepsItsSecondPointThoughOneCoordinateLooksTyped() {
    Line line =
        Line.through(431033.6917491881, 5500348.5063804, 430993.9905079138, 5500439.473380512);

    assertThat(Math.abs(line.signedDistance(430993.9905079138, 5500439.473380512)))
        .isLessThan(1e-20);
  }

  @Test
  void distancesKeepTheirDigitsFarFromTheFirstPoint() {
    Line line = Line.through(1e7 / 3, 2e7 / 7, 1.0 / 3, 1.0 / 7);

    assertThat(Math.abs(line.signedDistance(1.0 / 3, 1.0 / 7))).isLessThan(1e-20);
  }

  @Test
  void aMicrometreIsOffTheLineInProjectedMetres() {
    assertThat(Line.through(500000, 5500000, 500001, 5500001).orientation(500100, 5500100.000001))
        .isEqualTo(1);
  }

  @Property(tries = 500, seed = "1")
  void aProjectedPointIsOnTheLineAndNearest(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier any =
        () ->
            random.nextInt(4) == 0
                ? 0
                : random.nextGaussian() * Math.pow(10, random.nextInt(-3, 7));
    Line line =
        Line.through(
            any.getAsDouble(), any.getAsDouble(), 1 + any.getAsDouble(), any.getAsDouble());
    Point point = new Point(any.getAsDouble(), any.getAsDouble());
    Point foot = line.project(point);

    assertThat(line.orientation(foot.x(), foot.y())).isZero();
    assertThat(Math.hypot(foot.x() - point.x(), foot.y() - point.y()))
        .isCloseTo(Math.abs(line.signedDistance(point.x(), point.y())), within(1e-8));
  }

  @Test
  void theLineBelongsToTheSideThatIsCheaperAlongIt() {
    Line level = Line.through(0, 0, 1, 0);

    assertThat(Territory.split(level, Norm.lp(1), Norm.lp(2)).owner()).isEqualTo(Side.RIGHT);
    assertThat(Territory.split(level, Norm.lp(1), Norm.lp(2).scaled(1.1)).owner())
        .isEqualTo(Side.LEFT);
  }
}
