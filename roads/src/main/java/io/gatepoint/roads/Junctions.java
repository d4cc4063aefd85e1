package io.gatepoint.roads;

import com.carrotsearch.hppc.LongIntHashMap;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The junctions at which a site may be: the ends of the links that a point may join. A site is
 * known by its coordinates, so of junctions that share theirs, as the two sides of a gate do, only
 * the first counts.
 */
final class Junctions {
  static final int NONE = -1;

  private final RoadGraph graph;

  /** For each junction, the index of the site at its coordinates. */
  private final int[] siteAt;

  private final int[] junctions;
  private final int[] vertices;

  Junctions(RoadGraph graph) {
    this.graph = graph;
    int[] vertexOf = new int[graph.countJunctions()];
    Arrays.fill(vertexOf, NONE);
    for (int link = 0; link < graph.links(); link++) {
      if (!graph.is(link, RoadGraph.NO_STOPPING | RoadGraph.ISLAND)) {
        vertexOf[graph.tails()[link]] = graph.firstVertex()[link];
        vertexOf[graph.heads()[link]] = graph.lastVertex(link);
      }
    }
    siteAt = new int[vertexOf.length];
    IntStream.Builder firsts = IntStream.builder();
    LongIntHashMap byCoordinates = new LongIntHashMap(vertexOf.length);
    for (int junction = 0; junction < siteAt.length; junction++) {
      int vertex = vertexOf[junction];
      if (vertex == NONE) {
        siteAt[junction] = NONE;
        continue;
      }
      long key = ((long) graph.longitudes()[vertex] << Integer.SIZE) + graph.latitudes()[vertex];
      if (byCoordinates.putIfAbsent(key, byCoordinates.size())) {
        firsts.add(junction);
      }
      siteAt[junction] = byCoordinates.get(key);
    }
    junctions = firsts.build().toArray();
    vertices = Arrays.stream(junctions).map(junction -> vertexOf[junction]).toArray();
  }

  /** Returns the number of all junctions, whether or not a site may be there. */
  int all() {
    return siteAt.length;
  }

  int sites() {
    return junctions.length;
  }

  int junctionOf(int site) {
    return junctions[site];
  }

  Point place(int site) {
    return graph.vertex(vertices[site]);
  }

  /** Returns the site at a junction's coordinates, or {@link #NONE}. */
  int siteAt(int junction) {
    return siteAt[junction];
  }
}
