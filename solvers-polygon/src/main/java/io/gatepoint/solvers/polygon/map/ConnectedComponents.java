package io.gatepoint.solvers.polygon.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Numbers the connected components into which obstacles cut the open ground. No route leads from
 * one component to another.
 */
public final class ConnectedComponents {
  private static final int OUTSIDE = 0;

  private final ZoneMap map;
  private final Map<MapVertex, Integer> components = new HashMap<>();

  /** Finds the components of a map. */
  public ConnectedComponents(ZoneMap map) {
    this.map = map;
    List<MapVertex> westToEast = new ArrayList<>(map.vertices());
    westToEast.removeIf(vertex -> !vertex.isOnWall());
    westToEast.sort(Comparator.comparingDouble(MapVertex::x));
    int count = OUTSIDE;
    for (MapVertex vertex : westToEast) {
      if (!components.containsKey(vertex)) {
        // This is the westernmost vertex of its ring. If the ground to its west is blocked, the
        // ring is a hole in an obstacle, and so starts a new component.
        MapEdge west =
            map.edgeToTheWest(
                Waypoint.at(vertex), e -> e.isWall() && components.containsKey(e.from()));
        if (west == null) {
          followWalls(vertex, OUTSIDE);
        } else {
          followWalls(vertex, ZoneMap.eastOf(west).isOpen() ? component(west) : ++count);
        }
      }
    }
  }

  private void followWalls(MapVertex start, int component) {
    Deque<MapVertex> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      MapVertex vertex = waiting.pop();
      if (components.putIfAbsent(vertex, component) == null) {
        vertex.edges().stream()
            .filter(MapEdge::isWall)
            .forEach(e -> waiting.push(e.otherEnd(vertex)));
      }
    }
  }

  private int component(MapEdge wall) {
    return Objects.requireNonNull(components.get(wall.from()));
  }

  /** Returns the number of the component that holds a place on open ground. */
  public int componentAt(Waypoint place) {
    if (components.isEmpty()) {
      return OUTSIDE;
    }
    return map.edgesWithin(place, map.tolerance())
        .filter(MapEdge::isWall)
        .findFirst()
        .or(() -> Optional.ofNullable(map.edgeToTheWest(place, MapEdge::isWall)))
        .map(this::component)
        .orElse(OUTSIDE);
  }
}
