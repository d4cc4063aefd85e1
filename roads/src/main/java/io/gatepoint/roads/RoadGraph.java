package io.gatepoint.roads;

import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The roads that a vehicle may use, in arrays that never change. A link is a stretch of road from
 * one junction, its tail, to another, its head. Both are numbered along a Hilbert curve, so that
 * neighbours on the ground are neighbours in memory.
 *
 * @param forwardMillis the time from tail to head, or {@link #CLOSED}
 * @param kinds each link's {@link #rank} and flags
 * @param firstVertex where each link's vertices begin, and one more entry for the last one's end
 * @param longitudes the vertices', ends included, in units of 1e-7 degrees
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and too long to box.
record RoadGraph(
    int[] tails,
    int[] heads,
    int[] millimetres,
    int[] forwardMillis,
    int[] backwardMillis,
    int[] kinds,
    int[] firstVertex,
    int[] longitudes,
    int[] latitudes) {
  static final int CLOSED = -1;

  /** The flag of a motorway, a tunnel or a ferry: no point joins it, and no site is put on it. */
  static final int NO_STOPPING = 1 << 8;

  /** The flag of a link from which there is no way to the main network, or no way back. */
  static final int ISLAND = 1 << 9;

  static final double UNITS_PER_DEGREE = 1e7;
  static final int ARRAYS = 9;

  private static final int RANK_BITS = 0xFF;

  /** The inverse of {@link #arrays}. */
  static RoadGraph of(List<int[]> all) {
    return new RoadGraph(
        all.get(0),
        all.get(1),
        all.get(2),
        all.get(3),
        all.get(4),
        all.get(5),
        all.get(6),
        all.get(7),
        all.get(8));
  }

  List<int[]> arrays() {
    return List.of(
        tails,
        heads,
        millimetres,
        forwardMillis,
        backwardMillis,
        kinds,
        firstVertex,
        longitudes,
        latitudes);
  }

  int links() {
    return tails.length;
  }

  int countJunctions() {
    return 1 + IntStream.concat(Arrays.stream(tails), Arrays.stream(heads)).max().orElseThrow();
  }

  boolean is(int link, int flag) {
    return (kinds[link] & flag) != 0;
  }

  /** Returns a link's class of road: 0 for a motorway, and more for each lesser class. */
  int rank(int link) {
    return kinds[link] & RANK_BITS;
  }

  /** Returns a link's millimetres or milliseconds in one direction, or {@link #CLOSED}. */
  int cost(int link, boolean isForward, Travel travel) {
    int millis = isForward ? forwardMillis[link] : backwardMillis[link];
    return millis == CLOSED || travel == Travel.TIME ? millis : millimetres[link];
  }

  int lastVertex(int link) {
    return firstVertex[link + 1] - 1;
  }

  Point vertex(int index) {
    return new Point(longitudes[index] / UNITS_PER_DEGREE, latitudes[index] / UNITS_PER_DEGREE);
  }

  /** Returns a link's vertices from its tail to its head. */
  List<Point> line(int link) {
    return IntStream.rangeClosed(firstVertex[link], lastVertex(link))
        .mapToObj(this::vertex)
        .toList();
  }
}
