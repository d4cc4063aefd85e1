package io.gatepoint.solvers.polygon.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Numbers the pieces into which obstacles cut the open ground. Routes stay within one piece. */
public final class Enclosures {
  private static final int OUTSIDE = 0;

  private final ZoneMap map;
  private final Map<Vertex, Integer> pieces = new HashMap<>();

  /** Finds the pieces of a map. */
  public Enclosures(ZoneMap map) {
    this.map = map;
    List<Vertex> westToEast = new ArrayList<>(map.vertices());
    westToEast.removeIf(vertex -> !vertex.isOnWall());
    westToEast.sort(Comparator.comparingDouble(Vertex::x));
    int count = OUTSIDE;
    for (Vertex vertex : westToEast) {
      if (!pieces.containsKey(vertex)) {
        // This is the westernmost vertex of its wall. With blocked ground beyond it, it is a yard.
        Edge west =
            map.edgeToTheWest(Waypoint.at(vertex), e -> e.isWall() && pieces.containsKey(e.from()));
        if (west == null) {
          followWalls(vertex, OUTSIDE);
        } else {
          followWalls(vertex, ZoneMap.eastOf(west).isOpen() ? piece(west) : ++count);
        }
      }
    }
  }

  private void followWalls(Vertex start, int piece) {
    Deque<Vertex> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Vertex vertex = waiting.pop();
      if (pieces.putIfAbsent(vertex, piece) == null) {
        vertex.edges().stream().filter(Edge::isWall).forEach(e -> waiting.push(e.otherEnd(vertex)));
      }
    }
  }

  private int piece(Edge wall) {
    return Objects.requireNonNull(pieces.get(wall.from()));
  }

  /** Returns the number of the piece that holds a place on open ground. */
  public int pieceAt(Waypoint place) {
    if (pieces.isEmpty()) {
      return OUTSIDE;
    }
    for (Edge edge : map.edgesNear(place, place, 2 * map.tolerance())) {
      if (edge.isWall() && edge.distance(place.x(), place.y()) <= map.tolerance()) {
        return piece(edge);
      }
    }
    Edge west = map.edgeToTheWest(place, Edge::isWall);
    return west == null ? OUTSIDE : piece(west);
  }
}
