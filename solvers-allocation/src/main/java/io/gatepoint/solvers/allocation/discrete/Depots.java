package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.CandidateSearch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sites of an {@link Instance}.
 *
 * @param distances a row for each site
 * @param existing how many of the first are always open
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and too long to box.
record Depots(double[][] distances, double[] costs, double[] capacities, int existing) {
  static Depots of(CandidateSearch search) {
    int sites = search.sites();
    return new Depots(
        IntStream.range(0, sites).mapToObj(search::distances).toArray(double[][]::new),
        IntStream.range(0, sites).mapToDouble(search::siteCost).toArray(),
        IntStream.range(0, sites).mapToDouble(search::capacity).toArray(),
        search.existing());
  }

  /** Returns some of the sites, which are in order. */
  Depots part(int[] sites) {
    return new Depots(
        Arrays.stream(sites).mapToObj(j -> distances[j]).toArray(double[][]::new),
        Arrays.stream(sites).mapToDouble(j -> costs[j]).toArray(),
        Arrays.stream(sites).mapToDouble(j -> capacities[j]).toArray(),
        (int) Arrays.stream(sites).filter(j -> j < existing).count());
  }

  /** Returns some candidates as the columns of a set cover, which cost 1 each. */
  Depots toCover(int[] sites) {
    Depots part = part(sites);
    Arrays.fill(part.costs, 1);
    Arrays.fill(part.capacities, Double.POSITIVE_INFINITY);
    return part;
  }
}
