package io.gatepoint.api.spi;

import io.gatepoint.api.Norm;

/**
 * Finds where trips between two norms cross the line.
 *
 * <p>A gate finder sees every line as the x axis, with trips going upwards: Gatepoint hands it the
 * two norms already {@linkplain Norm#turned turned} into that frame.
 */
public interface GateFinder extends Provider {
  /**
   * Says whether this finder handles trips from the norm below the axis to the norm above, and the
   * time that one gate takes.
   */
  Offer offer(Norm from, Norm to);

  /** Prepares, once, for norms that it has offered to handle. */
  Gates prepare(Norm from, Norm to);
}
