package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the ways to shorten a path by moving it off a vertex that it passes through.
 *
 * <p>A bypass replaces the vertex by gates on one or more neighbouring edges. Close to the vertex,
 * the change in cost is proportional to the gates' distance from it. So going round the vertex edge
 * by edge, one number is enough for each: the least change in cost per unit of distance along that
 * edge.
 */
final class VertexBypass {
  /** The least gain, as a share of the cost of the distance moved, that is worth a trial. */
  private static final double LEAST_GAIN = 1e-7;

  /** The steps of a golden-section search, which narrow its interval to 6e-5. */
  private static final int PROBES = 20;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /**
   * An edge as it leaves the vertex.
   *
   * @param edge the edge
   * @param unit its direction
   * @param gate a gate on it close to the vertex
   * @param in the change in the cost of the leg to the vertex if it ends a unit along the edge
   *     instead
   * @param out the same for the leg from the vertex; either is infinite if the leg cannot move so
   */
  record IncidentEdge(MapEdge edge, Point unit, Waypoint gate, double in, double out) {
    double along() {
      return edge.along().length(unit.x(), unit.y());
    }
  }

  private final List<IncidentEdge> edges;
  private final Waypoint centre;
  private final List<List<Waypoint>> bypasses = new ArrayList<>();

  VertexBypass(List<IncidentEdge> edges, Waypoint centre) {
    this.edges = new ArrayList<>(edges);
    this.centre = centre;
    if (edges.size() > 2) {
      this.edges.sort(Comparator.comparingDouble(s -> Math.atan2(s.unit().y(), s.unit().x())));
    }
  }

  /** Returns the sequences of waypoints that promise a gain in place of the vertex. */
  List<List<Waypoint>> bypasses(Terrain in, Terrain out) {
    for (int first = 0; first < edges.size(); first++) {
      for (int direction : new int[] {1, -1}) {
        follow(first, direction, true, in, out);
        follow(first, direction, false, out, in);
      }
    }
    return bypasses.stream().distinct().toList();
  }

  /** Goes round the vertex from the leg in or from the leg out, one edge after another. */
  private void follow(int first, int direction, boolean forwards, Terrain start, Terrain end) {
    IncidentEdge incident = edges.get(first);
    double rate = forwards ? incident.in() : incident.out();
    List<Waypoint> gates = new ArrayList<>();
    for (int step = 1; Double.isFinite(rate); step++) {
      gates.add(incident.gate());
      double worthwhile = -LEAST_GAIN * incident.along();
      // One gate between legs in the same terrain would only touch the edge.
      if (forwards && rate + incident.out() < worthwhile && (step > 1 || !start.equals(end))) {
        bypasses.add(List.copyOf(gates));
      }
      if (rate + incident.along() < worthwhile) {
        gates.add(centre);
        if (!forwards) {
          Collections.reverse(gates);
        }
        bypasses.add(gates);
        return;
      }
      IncidentEdge next = edges.get(Math.floorMod(first + direction * step, edges.size()));
      Terrain between = incident.edge().toward(next.gate(), 0);
      boolean isCorner = direction * centre.turn(incident.gate(), next.gate()) > 0;
      if (step == edges.size()
          || !isCorner
          || next.edge().isWall()
          || (step == 1 && between.equals(start))) {
        return;
      }
      rate = rateAcross(rate, incident.unit(), between, next.unit());
      incident = next;
    }
  }

  /** The least cost of reaching a unit along one edge from anywhere on the one before. */
  private static double rateAcross(double rate, Point from, Terrain between, Point to) {
    DoubleUnaryOperator cost =
        share -> {
          double s = share / (1 - share);
          return s * rate + between.length(to.x() - s * from.x(), to.y() - s * from.y());
        };
    double low = 0;
    double high = 1;
    double inner = GOLDEN;
    double least = cost.applyAsDouble(inner);
    // The ends swap places whenever the new probe is no better, so one rule serves both sides.
    for (int i = 0; i < PROBES; i++) {
      double probe = low + GOLDEN * (inner - low);
      double there = cost.applyAsDouble(probe);
      if (there < least) {
        high = inner;
        inner = probe;
        least = there;
      } else {
        low = high;
        high = probe;
      }
    }
    return least;
  }
}
