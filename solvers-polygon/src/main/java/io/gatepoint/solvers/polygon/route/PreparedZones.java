package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.solvers.polygon.map.ConnectedComponents;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is slow to prepare for a territory, and serves any demand in it. It is thread-safe, and
 * holds no reference to the territory, so it can be kept for as long as that lives.
 */
public final class PreparedZones {
  private static final int MOST_GRAPHS = 4;

  final List<Zone> zones;
  final ZoneMap map;
  final ConnectedComponents components;

  /** The least recently used first. */
  private final Map<SamplingWindow, RouteGraph> graphs =
      new LinkedHashMap<>(MOST_GRAPHS, 1, /* accessOrder= */ true);

  /**
   * Lays out a territory's map. Graphs are built on first use.
   *
   * @throws io.gatepoint.api.InvalidInputException if a zone's outline is malformed
   */
  public PreparedZones(ZonedTerritory territory) {
    zones = territory.zones();
    map = ZoneMap.of(territory);
    components = new ConnectedComponents(map);
  }

  synchronized RouteGraph graph(SamplingWindow window, Parallel threads) {
    RouteGraph graph = graphs.computeIfAbsent(window, key -> new RouteGraph(map, key, threads));
    if (graphs.size() > MOST_GRAPHS) {
      graphs.remove(graphs.keySet().iterator().next());
    }
    return graph;
  }
}
