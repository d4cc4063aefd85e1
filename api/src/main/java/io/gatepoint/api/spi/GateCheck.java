package io.gatepoint.api.spi;

import io.gatepoint.api.Norm;

/**
 * Proves a gate, and derives the trip's gradient from that proof.
 *
 * <p>The length is convex in the gate and the site together. Take its tangents at a gate just left
 * of the best one and at a gate just right of it: the mixture of the two that is level in the gate
 * lies under the length through every gate, so it is a tangent of the distance.
 */
final class GateCheck {
  /** The error, relative to the length, that counts as rounding. */
  private static final double EXACT = 1e-14;

  /** A gate that lengthens the trip by more than this fraction is wrong. */
  private static final double WRONG = 1e-11;

  private final Norm from;
  private final Norm to;
  private final double[] gradient = new double[2];
  private final Probe left = new Probe();
  private final Probe right = new Probe();
  private double offset;
  private double depth;
  private double height;
  private double length;

  /** The trip through one gate: its length, slope in the gate, and gradient in the site. */
  private final class Probe {
    double gate;
    double length;
    double slope;
    double gradientX;
    double gradientY;

    void moveTo(double newGate) {
      gate = newGate;
      length = from.lengthAndGradient(gate - offset, depth, gradient);
      double pull = gradient[0];
      length += to.lengthAndGradient(-gate, height, gradient);
      gradientX = gradient[0];
      gradientY = gradient[1];
      slope = pull - gradientX;
    }
  }

  GateCheck(Norm from, Norm to) {
    this.from = from;
    this.to = to;
  }

  void verify(double tripOffset, double tripDepth, double tripHeight, double gate) {
    offset = tripOffset;
    depth = tripDepth;
    height = tripHeight;
    double claimed = from.length(gate - offset, depth) + to.length(-gate, height);
    double step = 1e-15 * (Math.abs(offset) + Math.abs(gate) + depth + height) + Double.MIN_NORMAL;
    walk(left, gate, -step);
    walk(right, gate, step);
    for (int i = 0; i < 100 && gap() > EXACT * claimed; i++) {
      double middle = (left.gate + right.gate) / 2;
      if (middle == left.gate || middle == right.gate) {
        break;
      }
      double kept = left.gate;
      left.moveTo(middle);
      if (left.slope > 0) {
        left.moveTo(kept);
        right.moveTo(middle);
      }
    }
    length = Math.min(claimed, Math.min(left.length, right.length));
    double rounding = step * (from.length(1, 0) + to.length(1, 0));
    if (!Double.isFinite(claimed) || !(claimed - length <= WRONG * claimed + rounding)) {
      throw new IllegalStateException(
          "the gate %s of the trip from (%s, %s) to (0, %s) gives the length %s, not the least, %s"
              .formatted(gate, offset, -depth, height, claimed, length));
    }
    if (gap() > EXACT * claimed) {
      // The best gate is at a kink between two doubles, where the two tangents meet.
      double share = shareOfRight();
      double rise = right.length - right.slope * (right.gate - left.gate) - left.length;
      length = Math.min(length, Math.max(0, left.length + share * rise));
    }
  }

  /** Moves away from the gate, ever faster, until the length no longer falls that way. */
  private static void walk(Probe probe, double gate, double firstStep) {
    double step = firstStep;
    probe.moveTo(gate + step);
    for (int i = 0; i < 40 && probe.slope * Math.signum(step) < 0; i++) {
      step *= 8;
      probe.moveTo(gate + step);
    }
  }

  private double gap() {
    return (right.gate - left.gate) * Math.min(-left.slope, right.slope);
  }

  private double shareOfRight() {
    return left.slope == right.slope ? 0 : left.slope / (left.slope - right.slope);
  }

  double length() {
    return length;
  }

  double gradientX() {
    return left.gradientX + shareOfRight() * (right.gradientX - left.gradientX);
  }

  double gradientY() {
    return left.gradientY + shareOfRight() * (right.gradientY - left.gradientY);
  }
}
