package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.bound.ZoneBranchAndBound.BoundedCell;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** By how much the legs of some relaxed routes fall short of their true costs, node by node. */
final class Shortfalls {
  private final Relaxation relaxation;
  private final List<Waypoint> nodes;
  private final Map<Long, Double> arcCosts = new HashMap<>();
  private final double[] byNode;

  /** Follows the routes to the centre of a cell. */
  Shortfalls(Relaxation relaxation, BoundedCell bounded) {
    this.relaxation = relaxation;
    this.nodes = relaxation.graph().nodes();
    this.byNode = new double[nodes.size()];
    ZoneCellBound routes = new ZoneCellBound(relaxation, bounded.cell(), bounded.hidden());
    Waypoint site = bounded.cell().hull().centre();
    for (int i = 0; i < relaxation.reaches().size(); i++) {
      int last = routes.lastNode(i);
      if (last >= 0) {
        Relaxation.Reach reach = relaxation.reaches().get(i);
        double lastLeg = routes.toCentre(i) - reach.values().cost(last);
        double real = arcCosts.computeIfAbsent(-1L - last, key -> cost(nodes.get(last), site));
        charge(last, reach.origin().weight() * (real - lastLeg));
        follow(reach, reach.values().pathBackFrom(last));
      }
    }
  }

  private void follow(Relaxation.Reach reach, List<Integer> path) {
    double weight = reach.origin().weight();
    for (int i = 1; i < path.size(); i++) {
      int from = path.get(i);
      int to = path.get(i - 1);
      double real =
          arcCosts.computeIfAbsent(
              (long) from * nodes.size() + to, key -> cost(nodes.get(from), nodes.get(to)));
      double shortfall = real - (reach.values().cost(to) - reach.values().cost(from));
      charge(from, weight * shortfall / 2);
      charge(to, weight * shortfall / 2);
    }
    // A group's first leg falls short by the group's size, which no interval can mend.
    ConvexSet start = reach.origin().hull();
    if (start.corners.length == 1) {
      int first = path.get(path.size() - 1);
      charge(first, weight * (cost(start.centre(), nodes.get(first)) - reach.values().cost(first)));
    }
  }

  /** A leg that cuts through an obstacle counts as twice as dear as the dearest ground. */
  private double cost(Waypoint from, Waypoint to) {
    ZoneMap map = relaxation.graph().map();
    double cost = map.cost(from, to);
    return Double.isFinite(cost)
        ? cost
        : 2
            * from.distance(to)
            * map.terrains().stream().mapToDouble(Terrain::maxUnitCost).max().orElse(0);
  }

  private void charge(int node, double shortfall) {
    byNode[node] += Math.max(0, shortfall);
  }

  void addTo(Map<Waypoint, Double> sums) {
    for (int node = 0; node < byNode.length; node++) {
      if (byNode[node] > 0) {
        sums.merge(nodes.get(node), byNode[node], Double::sum);
      }
    }
  }
}
