package io.gatepoint.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LpNormTest {
  private static final double[] EXPONENTS = {
    1, 1.0001, 1.2, 1.5, 2, 3, 8.9, 9.1, 40, Double.POSITIVE_INFINITY
  };

  @Property(tries = 300, seed = "1")
  void singleAndBulkLengthsFollowTheDefinition(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double p = EXPONENTS[random.nextInt(EXPONENTS.length)];
    double angle = random.nextBoolean() ? 0 : random.nextDouble(360);
    Norm norm = Norm.lp(p).scaled(1.3).turned(angle);
    Legs legs = new Legs(70);
    legs.resize(random.nextInt(60, 71));
    Arrays.setAll(legs.dx(), i -> i % 7 == 0 ? 0 : random.nextGaussian());
    Arrays.setAll(
        legs.dy(),
        i -> i % 5 == 0 ? 0 : random.nextGaussian() * Math.pow(10, -random.nextInt(i % 25 + 1)));
    norm.measure(legs);

    for (int i = 0; i < legs.size(); i++) {
      double dx = legs.dx()[i];
      double dy = legs.dy()[i];
      double expected = 1.3 * byDefinition(p, Math.toRadians(angle), dx, dy);
      double slopeX = legs.gradientX()[i];
      double slopeY = legs.gradientY()[i];
      assertThat(norm.length(dx, dy)).isCloseTo(expected, within(4e-15 * expected));
      assertThat(legs.length()[i]).isCloseTo(expected, within(4e-15 * expected));
      // A subgradient reaches the norm along its own leg, and passes it along no other.
      assertThat(slopeX * dx + slopeY * dy).isCloseTo(expected, within(4e-15 * expected));
      double x = dx + 0.01 * random.nextGaussian();
      double y = dy + 0.01 * random.nextGaussian();
      assertThat(slopeX * x + slopeY * y).isLessThanOrEqualTo(norm.length(x, y) * (1 + 4e-15));
    }
  }

  private static double byDefinition(double p, double radians, double dx, double dy) {
    double a = Math.abs(Math.cos(radians) * dx + Math.sin(radians) * dy);
    double b = Math.abs(Math.cos(radians) * dy - Math.sin(radians) * dx);
    double larger = Math.max(a, b);
    return Double.isInfinite(p) || larger == 0
        ? larger
        : larger * Math.pow(Math.pow(a / larger, p) + Math.pow(b / larger, p), 1 / p);
  }

  @Test
  void theVectorKernelRunsExactlyWhereTheJvmHasWideVectors() {
    boolean wide =
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorPowers.pays();

    assertThat(VectorSupport.fastest(new FixedPower(0.5)) instanceof FixedPower).isEqualTo(!wide);
  }

  @Test
  void aLargeExponentDoesNotOverflow() {
    assertThat(Norm.lp(1000).length(1e90, 1e90))
        .isCloseTo(1e90 * Math.pow(2, 0.001), withinPercentage(1e-12));
  }

  @Test
  void aNormPrintsTheTextThatNamesIt() {
    assertThat(Norm.lp(1.5).scaled(1.3).turned(29)).hasToString("l1.5,factor=1.3,angle=29");
    assertThat(Norm.lp(Double.POSITIVE_INFINITY)).hasToString("linf");
  }
}
