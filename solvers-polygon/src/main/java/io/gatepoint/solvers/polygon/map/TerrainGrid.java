package io.gatepoint.solvers.polygon.map;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Remembers the terrains of the squares that no edge crosses, which spares locating most places.
 */
final class TerrainGrid {
  private static final int FEWEST_ACROSS = 24;
  private static final int MOST_ACROSS = 256;

  private final Envelope extent;
  private final int across;
  private final double side;
  private final BitSet crossed = new BitSet();

  /** Filled on first use. Threads that race write the same immutable list. */
  private final AtomicReferenceArray<@Nullable List<Terrain>> known;

  TerrainGrid(List<MapEdge> edges, Envelope extent, double tolerance) {
    this.extent = extent;
    across = (int) Math.min(MOST_ACROSS, FEWEST_ACROSS + 3 * Math.sqrt(edges.size()));
    side = extent.maxExtent() / across;
    known = new AtomicReferenceArray<>(across * across);
    edges.forEach(edge -> mark(edge, 4 * tolerance));
  }

  /** Marks the squares round each of some short pieces of an edge. */
  private void mark(MapEdge edge, double margin) {
    int pieces = 1 + (int) (2 * edge.length() / side);
    for (int piece = 0; piece < pieces; piece++) {
      Waypoint from = edge.at(edge.length() * piece / pieces, 0);
      Waypoint to = edge.at(edge.length() * (piece + 1) / pieces, 0);
      int west = index(Math.min(from.x(), to.x()) - margin - extent.getMinX());
      int east = index(Math.max(from.x(), to.x()) + margin - extent.getMinX());
      int south = index(Math.min(from.y(), to.y()) - margin - extent.getMinY());
      int north = index(Math.max(from.y(), to.y()) + margin - extent.getMinY());
      for (int row = south; row <= north; row++) {
        crossed.set(row * across + west, row * across + east + 1);
      }
    }
  }

  private int index(double offset) {
    return Math.max(0, Math.min(across - 1, (int) (offset / side)));
  }

  /** Returns the terrains at a place, from memory or else from the function. */
  List<Terrain> terrainsAt(Waypoint place, Function<Waypoint, List<Terrain>> locate) {
    int square = index(place.y() - extent.getMinY()) * across + index(place.x() - extent.getMinX());
    if (crossed.get(square) || !extent.covers(place.x(), place.y())) {
      return locate.apply(place);
    }
    List<Terrain> terrains = known.get(square);
    if (terrains == null) {
      terrains = List.copyOf(locate.apply(place));
      known.set(square, terrains);
    }
    return terrains;
  }
}
