package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import java.util.ArrayList;
import java.util.List;

/**
 * Lower bounds on the distances from a demand to the nodes of a graph.
 *
 * @param graph the graph
 * @param demand the demand
 * @param values for each demand point, its bounds
 * @param terrains for each demand point, the terrains in which its first leg may be
 */
record Relaxation(
    RelaxedGraph graph,
    Demand demand,
    List<ShortestPathTree> values,
    List<List<Terrain>> terrains) {
  static Relaxation of(RelaxedGraph graph, Demand demand, Runnable checkpoint) {
    List<ShortestPathTree> values = new ArrayList<>();
    List<List<Terrain>> terrains = new ArrayList<>();
    for (int i = 0; i < demand.size(); i++) {
      checkpoint.run();
      Waypoint start = Waypoint.at(demand.point(i));
      terrains.add(graph.map().terrainsAt(start));
      values.add(graph.valuesFrom(start, terrains.get(i)));
    }
    return new Relaxation(graph, demand, values, terrains);
  }
}
