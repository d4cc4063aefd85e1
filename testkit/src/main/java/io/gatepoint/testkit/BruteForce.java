package io.gatepoint.testkit;

import io.gatepoint.api.Norm;
import java.util.function.DoubleUnaryOperator;

/** Slow, sure minimisation of convex functions, from their values alone. */
final class BruteForce {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Each step keeps 62% of the interval, so these leave 3e-13 of it. */
  private static final int STEPS = 60;

  private BruteForce() {}

  /** Returns the least value over an interval. */
  static double least(DoubleUnaryOperator convex, double from, double to) {
    return convex.applyAsDouble(whereLeast(convex, from, to));
  }

  /** Returns where in an interval the value is least, by golden-section search. */
  static double whereLeast(DoubleUnaryOperator convex, double from, double to) {
    if (from == to) {
      return from;
    }
    double low = from;
    double high = to;
    double atLeft = convex.applyAsDouble(high - GOLDEN * (high - low));
    double atRight = convex.applyAsDouble(low + GOLDEN * (high - low));
    for (int step = 0; step < STEPS; step++) {
      if (atLeft < atRight) {
        high = low + GOLDEN * (high - low);
        atRight = atLeft;
        atLeft = convex.applyAsDouble(high - GOLDEN * (high - low));
      } else {
        low = high - GOLDEN * (high - low);
        atLeft = atRight;
        atRight = convex.applyAsDouble(low + GOLDEN * (high - low));
      }
    }
    return atLeft < atRight ? high - GOLDEN * (high - low) : low + GOLDEN * (high - low);
  }

  /** Returns the length of the trip from (offset, −depth) through (gate, 0) to (0, height). */
  static double through(
      double gate, Norm from, Norm to, double offset, double depth, double height) {
    return from.length(gate - offset, depth) + to.length(-gate, height);
  }

  /** Returns the length of that trip through its best gate. */
  static double distance(Norm from, Norm to, double offset, double depth, double height) {
    // The last leg alone is longer than the trip through 0, for any gate beyond this.
    double reach =
        (through(0, from, to, offset, depth, height) + to.length(0, height)) / to.length(1, 0);
    return least(gate -> through(gate, from, to, offset, depth, height), -reach, reach);
  }
}
