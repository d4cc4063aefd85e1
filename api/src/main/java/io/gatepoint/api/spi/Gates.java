package io.gatepoint.api.spi;

/**
 * The gates between two norms, for trips from (offset, −depth) below the x axis to (0, height)
 * above it. Depth and height are zero or more. Implementations are thread-safe.
 */
public interface Gates {
  /** Returns the g that minimises from(g − offset, depth) + to(−g, height), exact to rounding. */
  double gate(double offset, double depth, double height);

  /**
   * Fills in the gates, lengths and gradients of a batch. Override it only for speed: the default
   * calls {@link #gate} and has {@link Trips#settle} check each answer and derive the rest.
   */
  default void cross(Trips trips) {
    for (int i = 0; i < trips.size(); i++) {
      trips.settle(i, gate(trips.offset()[i], trips.depth()[i], trips.height()));
    }
  }
}
