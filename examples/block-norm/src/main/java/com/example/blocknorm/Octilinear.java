package com.example.blocknorm;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.NamedNorm;

/** Names the norm of a street grid with diagonal avenues: {@code octilinear}. */
public final class Octilinear implements NamedNorm {
  @Override
  public String name() {
    return "octilinear";
  }

  @Override
  public Norm norm() {
    return BlockNorm.of(name(), 0, 45, 90, 135);
  }
}
