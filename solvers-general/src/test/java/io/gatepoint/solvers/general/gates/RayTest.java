package io.gatepoint.solvers.general.gates;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Norm;
import org.junit.jupiter.api.Test;

class RayTest {
  @Test
  void slopeWithinAKinkOnTheAxisGivesExactlyThatAxis() {
    for (double slope : new double[] {-0.5, 0, 0.5}) {
      assertThat(Ray.withSlope(Norm.lp(1), slope)).isEqualTo(new Ray(0, 1));
    }
  }
}
