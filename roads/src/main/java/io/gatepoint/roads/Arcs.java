package io.gatepoint.roads;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The ways out of each junction, or the ways into it, in compressed sparse rows. Islands have none.
 *
 * @param first where each junction's arcs begin, and one more entry for the last one's end
 * @param ends the junction at each arc's other end
 * @param costs in millimetres or milliseconds
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and too long to box.
record Arcs(int[] first, int[] ends, int[] costs, int[] links) {
  static Arcs of(RoadGraph graph, int junctions, Travel travel, boolean isOutgoing) {
    // An arc is twice its link, plus 1 if it runs from the head to the tail.
    int[] open =
        IntStream.range(0, 2 * graph.links())
            .filter(
                arc ->
                    !graph.is(arc / 2, RoadGraph.ISLAND)
                        && graph.cost(arc / 2, arc % 2 == 0, travel) != RoadGraph.CLOSED)
            .toArray();
    IntUnaryOperator from = arc -> arc % 2 == 0 ? graph.tails()[arc / 2] : graph.heads()[arc / 2];
    IntUnaryOperator owner = arc -> from.applyAsInt(isOutgoing ? arc : arc ^ 1);
    int[] first = new int[junctions + 1];
    Arrays.stream(open).forEach(arc -> first[owner.applyAsInt(arc) + 1]++);
    Arrays.setAll(first, junction -> junction == 0 ? 0 : first[junction - 1] + first[junction]);
    Arcs arcs = new Arcs(first, new int[open.length], new int[open.length], new int[open.length]);
    int[] next = first.clone();
    for (int arc : open) {
      int slot = next[owner.applyAsInt(arc)]++;
      arcs.ends[slot] = owner.applyAsInt(arc ^ 1);
      arcs.costs[slot] = graph.cost(arc / 2, arc % 2 == 0, travel);
      arcs.links[slot] = arc / 2;
    }
    return arcs;
  }
}
