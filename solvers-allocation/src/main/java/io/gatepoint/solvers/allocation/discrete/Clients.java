package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.Objective;
import io.gatepoint.api.spi.CandidateSearch;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points of an {@link Instance}. Serving one costs its rate × the distance.
 *
 * @param indices where each is in the rows of distances
 * @param reaches the greatest distance from which each may be served
 * @param fallbacks the cost of leaving each unserved, which is infinite if it must be served
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and too long to box.
record Clients(
    int[] indices, double[] rates, double[] reaches, double[] fallbacks, double[] loads) {
  /** Returns the points of a search, with the costs of its sum or its cover. */
  static Clients of(CandidateSearch search) {
    int points = search.points();
    boolean covers = search.objective() == Objective.COVER;
    Clients all = blank(IntStream.range(0, points).toArray());
    for (int i = 0; i < points; i++) {
      double weight = search.weight(i);
      all.loads[i] = search.load(i);
      all.rates[i] = covers ? 0 : weight;
      all.reaches[i] =
          Math.min(Double.MAX_VALUE, weight > 0 ? search.maxDistance() : Double.MAX_VALUE);
      boolean isNeeded = !covers && (weight > 0 || all.loads[i] > 0);
      all.fallbacks[i] = isNeeded ? Double.POSITIVE_INFINITY : weight;
    }
    return all;
  }

  private static Clients blank(int[] indices) {
    int size = indices.length;
    return new Clients(
        indices, new double[size], new double[size], new double[size], new double[size]);
  }

  /** Returns a fraction of each of some points, with new fallbacks. */
  Clients part(int[] points, double[] fractions, IntToDoubleFunction fallbackOf) {
    Clients part = blank(Arrays.stream(points).map(i -> indices[i]).toArray());
    for (int k = 0; k < points.length; k++) {
      part.rates[k] = fractions[k] * rates[points[k]];
      part.loads[k] = fractions[k] * loads[points[k]];
      part.reaches[k] = reaches[points[k]];
      part.fallbacks[k] = fallbackOf.applyAsDouble(points[k]);
    }
    return part;
  }

  /** Returns some points as the rows of a set cover: free to serve, and 1 each to leave. */
  Clients toCover(int[] points) {
    return part(points, new double[points.length], point -> 1);
  }

  /** Returns these points with none that has weight served from beyond a radius. */
  Clients within(double radius) {
    double[] nearer = new double[reaches.length];
    Arrays.setAll(nearer, i -> rates[i] > 0 ? Math.min(radius, reaches[i]) : reaches[i]);
    return new Clients(indices, rates, nearer, fallbacks, loads);
  }
}
