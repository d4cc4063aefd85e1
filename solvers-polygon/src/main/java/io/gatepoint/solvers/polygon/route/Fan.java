package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The edges round a vertex on a path, and the ways off the vertex that shorten the path.
 *
 * <p>A way off puts gates on a run of neighbouring edges. Close to the vertex its change in cost is
 * in proportion to its size, so one rate for each edge sums up the best gates before it.
 */
final class Fan {
  /** The least gain, as a share of the cost of the distance moved, that is worth a trial. */
  private static final double LEAST_GAIN = 1e-7;

  private static final int TRISECTIONS = 24;

  /**
   * An edge as it leaves the vertex.
   *
   * @param edge the edge
   * @param unit its direction
   * @param gate a gate on it close to the vertex
   * @param in what the leg to the vertex gains in cost by ending a unit along the edge instead
   * @param out the same for the leg from the vertex; either is infinite if the leg cannot move so
   */
  record Spoke(Edge edge, Point unit, Waypoint gate, double in, double out) {
    double along() {
      return edge.along().length(unit.x(), unit.y());
    }
  }

  private final List<Spoke> spokes;
  private final Waypoint centre;
  private final List<List<Waypoint>> ways = new ArrayList<>();

  Fan(List<Spoke> spokes, Waypoint centre) {
    this.spokes = new ArrayList<>(spokes);
    this.centre = centre;
    if (spokes.size() > 2) {
      this.spokes.sort(Comparator.comparingDouble(s -> Math.atan2(s.unit().y(), s.unit().x())));
    }
  }

  /** Returns the rows of waypoints that promise a gain in place of the vertex. */
  List<List<Waypoint>> waysOff(Medium in, Medium out) {
    for (int first = 0; first < spokes.size(); first++) {
      for (int hand : new int[] {1, -1}) {
        follow(first, hand, true, in, out);
        follow(first, hand, false, out, in);
      }
    }
    return ways.stream().distinct().toList();
  }

  /** Goes round the vertex from the leg in or from the leg out, one spoke after another. */
  private void follow(int first, int hand, boolean forwards, Medium start, Medium end) {
    Spoke spoke = spokes.get(first);
    double rate = forwards ? spoke.in() : spoke.out();
    List<Waypoint> gates = new ArrayList<>();
    for (int step = 1; Double.isFinite(rate); step++) {
      gates.add(spoke.gate());
      double worthwhile = -LEAST_GAIN * spoke.along();
      // One gate between legs in the same medium would only touch the edge.
      if (forwards && rate + spoke.out() < worthwhile && (step > 1 || !start.equals(end))) {
        ways.add(List.copyOf(gates));
      }
      if (rate + spoke.along() < worthwhile) {
        gates.add(centre);
        if (!forwards) {
          Collections.reverse(gates);
        }
        ways.add(gates);
        return;
      }
      Spoke next = spokes.get(Math.floorMod(first + hand * step, spokes.size()));
      Medium between = spoke.edge().toward(next.gate().x(), next.gate().y(), 0);
      boolean isCorner = hand * centre.turn(spoke.gate(), next.gate()) > 0;
      if (step == spokes.size()
          || !isCorner
          || next.edge().isWall()
          || (step == 1 && between.equals(start))) {
        return;
      }
      rate = rateAcross(rate, spoke.unit(), between, next.unit());
      spoke = next;
    }
  }

  /** The least cost of reaching a unit along one spoke from anywhere on the one before. */
  private static double rateAcross(double rate, Point from, Medium between, Point to) {
    DoubleUnaryOperator cost =
        share -> {
          double s = share / (1 - share);
          return s * rate + between.length(to.x() - s * from.x(), to.y() - s * from.y());
        };
    double low = 0;
    double high = 1;
    for (int i = 0; i < TRISECTIONS; i++) {
      double third = (high - low) / 3;
      if (cost.applyAsDouble(low + third) < cost.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return cost.applyAsDouble((low + high) / 2);
  }
}
