package io.gatepoint.api.spi;

import io.gatepoint.api.Norm;

/** Makes a norm usable by its name wherever a norm is written, with any factor and angle. */
public interface NamedNorm extends Provider {
  /** Returns the norm, with no factor or angle. */
  Norm norm();
}
