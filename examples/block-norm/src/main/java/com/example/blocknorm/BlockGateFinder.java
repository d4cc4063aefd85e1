package com.example.blocknorm;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;
import java.util.stream.DoubleStream;

/**
 * Gates between a block norm and any norm, from a short list of candidates.
 *
 * <p>At the best gate, either the block norm's leg runs along one of its directions, or it is on an
 * edge of the unit ball, and then Snell's law fixes the other leg's direction. Neither depends on
 * the trip, so each is found once, as a <em>run</em>: how far a leg goes along the line for each
 * unit across it.
 */
public final class BlockGateFinder implements GateFinder {
  private static final double NANOS_PER_GATE = 60;

  @Override
  public String name() {
    return "block";
  }

  @Override
  public Offer offer(Norm from, Norm to) {
    return from instanceof BlockNorm || to instanceof BlockNorm
        ? Offer.proven(NANOS_PER_GATE)
        : Offer.declined("needs a block norm on one side");
  }

  @Override
  public Gates prepare(Norm from, Norm to) {
    double[] firstRuns = runs(from, to);
    double[] lastRuns = runs(to, from);
    return (offset, depth, height) -> {
      double best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < firstRuns.length + lastRuns.length; i++) {
        double gate =
            i < firstRuns.length
                ? offset + depth * firstRuns[i]
                : -height * lastRuns[i - firstRuns.length];
        double length = from.length(gate - offset, depth) + to.length(-gate, height);
        if (length < least) {
          least = length;
          best = gate;
        }
      }
      return best;
    };
  }

  private static double[] runs(Norm norm, Norm other) {
    if (norm instanceof BlockNorm block) {
      return block.corners().stream()
          .mapToDouble(it -> it.x() / it.y())
          .filter(Double::isFinite)
          .toArray();
    }
    return ((BlockNorm) other)
        .gradients().stream()
            .flatMapToDouble(edge -> DoubleStream.of(edge.x(), -edge.x()))
            .map(slope -> runWithSlope(norm, slope))
            .toArray();
  }

  /** Bisects for the direction in which a norm rises at a given rate along the line. */
  private static double runWithSlope(Norm norm, double slope) {
    double[] gradient = new double[2];
    double low = -Math.PI / 2;
    double high = Math.PI / 2;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      norm.lengthAndGradient(Math.tan(middle), 1, gradient);
      if (gradient[0] < slope) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.tan(low);
  }
}
