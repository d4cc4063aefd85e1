package io.gatepoint.api.spi;

import io.gatepoint.api.Norm;

/**
 * Makes a norm usable by its name wherever a norm is written, with any factor and angle.
 *
 * <p>Its {@linkplain #settings settings} are also its parameters. With the setting {@code
 * ellipse.ratio}, the text {@code ellipse,ratio=3} gives the norm of the provider as {@linkplain
 * #configured configured} with that value, and a plain {@code ellipse} takes the policy's.
 */
public interface NamedNorm extends Provider {
  /** Returns the norm, with no factor or angle. */
  Norm norm();
}
