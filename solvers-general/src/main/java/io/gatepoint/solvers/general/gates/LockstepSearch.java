package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Trips;
import java.util.Arrays;

/**
 * Finds a batch of gates together, so that each round measures all open trips in two bulk calls.
 *
 * <p>A trip's <em>slope</em> is that of its length in the gate. From the table's guess it takes
 * secant steps, keeping the nearest gate on each side of the zero. It is done when the tangents at
 * those two prove the length; the gradient is then the mixture of theirs whose slope is zero. A
 * trip that is still open after many rounds is bisected.
 */
final class LockstepSearch {

  /** The relative error of a finished length. */
  private static final double PRECISION = 1e-14;

  /** After so many rounds a bracketed trip is taken to be at a kink, where secants are slow. */
  private static final int SECANT_ROUNDS = 6;

  private static final int MOST_ROUNDS = 40;

  /** A step is at most this many times the last one, unless the table expects a longer one. */
  private static final double STEP_GROWTH = 8;

  /** Stepping a little past the zero, by this factor and a few ulps, closes the bracket. */
  private static final double OVERSHOOT = 1.01;

  /** A new gate stays this share of the bracket from its ends, so that the bracket shrinks. */
  private static final double END_MARGIN = 1e-4;

  private final Norm from;
  private final Norm to;
  private final SnellTable table;
  private final Trips trips;
  private final double zeroSlope;

  /** The indices of the open trips. */
  private final double[] open;

  private final double[] inverseCurvature;
  private final double[] lastGate;
  private final double[] lastSlope;

  /** The bracket's ends: index 0 has the negative slope and index 1 the positive one. */
  private final double[][] endGate;

  private final double[][] endSlope;
  private final double[][] endLength;
  private final double[][] endGradientX;
  private final double[][] endGradientY;

  LockstepSearch(Norm from, Norm to, SnellTable table, Trips trips) {
    this.from = from;
    this.to = to;
    this.table = table;
    this.trips = trips;
    zeroSlope = PRECISION / 2 * Math.min(from.length(1, 0), to.length(1, 0));
    open = trips.scratch(0);
    inverseCurvature = trips.scratch(1);
    lastGate = trips.scratch(2);
    lastSlope = trips.scratch(3);
    endGate = new double[][] {trips.scratch(4), trips.scratch(5)};
    endSlope = new double[][] {trips.scratch(6), trips.scratch(7)};
    endLength = new double[][] {trips.scratch(8), trips.scratch(9)};
    endGradientX = new double[][] {trips.scratch(10), trips.scratch(11)};
    endGradientY = new double[][] {trips.scratch(12), trips.scratch(13)};
  }

  void run(Gates bisection) {
    int count = trips.size();
    table.guess(trips, inverseCurvature);
    Arrays.fill(endGate[0], 0, count, Double.NEGATIVE_INFINITY);
    Arrays.fill(endGate[1], 0, count, Double.POSITIVE_INFINITY);
    Arrays.fill(endSlope[0], 0, count, -Double.MAX_VALUE);
    Arrays.fill(endSlope[1], 0, count, Double.MAX_VALUE);
    for (int i = 0; i < count; i++) {
      open[i] = i;
    }
    for (int round = 0; round < MOST_ROUNDS && count > 0; round++) {
      measure(count);
      int kept = 0;
      for (int slot = 0; slot < count; slot++) {
        int trip = (int) open[slot];
        if (!finish(trip, slot)) {
          advance(trip, slot, round);
          open[kept++] = trip;
        }
      }
      count = kept;
    }
    for (int slot = 0; slot < count; slot++) {
      int trip = (int) open[slot];
      trips.settle(trip, bisection.gate(trips.offset()[trip], trips.depth()[trip], trips.height()));
    }
  }

  private void measure(int count) {
    Legs first = trips.firstLegs();
    Legs last = trips.lastLegs();
    first.resize(count);
    last.resize(count);
    for (int slot = 0; slot < count; slot++) {
      int trip = (int) open[slot];
      double gate = trips.gate()[trip];
      first.dx()[slot] = gate - trips.offset()[trip];
      first.dy()[slot] = trips.depth()[trip];
      last.dx()[slot] = -gate;
    }
    Arrays.fill(last.dy(), 0, count, trips.height());
    from.measure(first);
    to.measure(last);
  }

  private double slope(int slot) {
    return trips.firstLegs().gradientX()[slot] - trips.lastLegs().gradientX()[slot];
  }

  /** Makes the new gate an end of the bracket, and writes the outputs if that proves the trip. */
  private boolean finish(int trip, int slot) {
    double slope = slope(slot);
    int end = 1 + SnellTable.maskIfNegative(slope);
    double length = trips.firstLegs().length()[slot] + trips.lastLegs().length()[slot];
    double gradientX = trips.lastLegs().gradientX()[slot];
    double gradientY = trips.lastLegs().gradientY()[slot];
    endGate[end][trip] = trips.gate()[trip];
    endSlope[end][trip] = slope;
    endLength[end][trip] = length;
    endGradientX[end][trip] = gradientX;
    endGradientY[end][trip] = gradientY;
    if (Math.abs(slope) > zeroSlope) {
      if (!((endGate[1][trip] - endGate[0][trip]) * Math.abs(slope) <= PRECISION * length)) {
        return false;
      }
      double share = slope / (slope - endSlope[1 - end][trip]);
      gradientX += share * (endGradientX[1 - end][trip] - gradientX);
      gradientY += share * (endGradientY[1 - end][trip] - gradientY);
    }
    trips.length()[trip] = length;
    trips.gradientX()[trip] = gradientX;
    trips.gradientY()[trip] = gradientY;
    return true;
  }

  private void advance(int trip, int slot, int round) {
    double gate = trips.gate()[trip];
    double slope = slope(slot);
    double extent = Math.abs(trips.offset()[trip]) + trips.depth()[trip] + trips.height();
    double step = Math.min(extent, Math.abs(slope) * inverseCurvature[trip]);
    if (round > 0) {
      double moved = gate - lastGate[trip];
      double secant = Math.abs(slope) * moved / (slope - lastSlope[trip]);
      double longest = STEP_GROWTH * Math.abs(moved);
      step = secant > 0 && (secant < longest || secant < step) ? secant : longest;
    }
    double next = gate - Math.copySign(step * OVERSHOOT + 5e-16 * (extent + Math.abs(gate)), slope);
    double low = endGate[0][trip];
    double high = endGate[1][trip];
    if (high - low < Double.POSITIVE_INFINITY
        && (round >= SECANT_ROUNDS || !(next > low && next < high))) {
      next = round % 2 == 0 ? whereTangentsMeet(trip) : (low + high) / 2;
    }
    lastGate[trip] = gate;
    lastSlope[trip] = slope;
    trips.gate()[trip] = next;
  }

  /** Exact where the bracket holds a single kink, which secants approach only slowly. */
  private double whereTangentsMeet(int trip) {
    double low = endGate[0][trip];
    double width = endGate[1][trip] - low;
    double rise = endLength[1][trip] - endLength[0][trip];
    double along = (endSlope[1][trip] * width - rise) / (endSlope[1][trip] - endSlope[0][trip]);
    double margin = Math.min(width / 2, END_MARGIN * width + Math.ulp(low));
    return low + Math.max(margin, Math.min(width - margin, along));
  }
}
