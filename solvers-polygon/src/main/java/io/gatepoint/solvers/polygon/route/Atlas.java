package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.solvers.polygon.map.Enclosures;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is slow to prepare for a territory, and serves any demand in it. It is thread-safe, and
 * holds no reference to the territory, so it can be kept for as long as that lives.
 */
public final class Atlas {
  private static final int MOST_GRAPHS = 4;

  private final ZoneMap map;
  private final Enclosures enclosures;

  /** The least recently used first. */
  private final Map<Frame, RouteGraph> graphs = new LinkedHashMap<>();

  /**
   * Lays out a territory's map. Graphs are built on first use.
   *
   * @throws io.gatepoint.api.InvalidInputException if a zone's outline is malformed
   */
  public Atlas(ZonedTerritory territory) {
    map = ZoneMap.of(territory);
    enclosures = new Enclosures(map);
  }

  ZoneMap map() {
    return map;
  }

  Enclosures enclosures() {
    return enclosures;
  }

  synchronized RouteGraph graph(Frame frame) {
    RouteGraph graph = graphs.remove(frame);
    if (graph == null) {
      graph = new RouteGraph(map, frame);
    }
    graphs.put(frame, graph);
    if (graphs.size() > MOST_GRAPHS) {
      graphs.remove(graphs.keySet().iterator().next());
    }
    return graph;
  }
}
