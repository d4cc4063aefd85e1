package com.example.blocknorm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gatepoint.api.Norm;
import io.gatepoint.testkit.NormContract;
import org.junit.jupiter.api.Test;

class OctilinearTest extends NormContract {
  @Override
  protected Norm norm() {
    return new Octilinear().norm();
  }

  @Test
  void aTripGoesAlongADiagonalAndThenAlongAStreet() {
    assertEquals(3 * Math.sqrt(2) + 4, norm().length(7, -3), 1e-12);
  }
}
