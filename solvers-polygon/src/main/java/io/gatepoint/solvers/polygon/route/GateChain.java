package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.route.SmoothNorm.Derivatives;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Slides a row of gates along their edges to the least cost, between two fixed ends.
 *
 * <p>While each leg keeps its medium the cost is convex in the gates, and its Hessian is
 * tridiagonal. Newton's method minimises it with the norms' kinks rounded over an ever smaller
 * width, the last 1e-11 of the row's length, which is also the order of the cost's error. Nothing
 * here checks that the legs stay in their media.
 */
final class GateChain {
  private static final double[] WIDTHS = {1e-3, 1e-5, 1e-7, 1e-9, 1e-11};
  private static final int MOST_STEPS = 40;
  private static final int MOST_PROBES = 40;

  private final List<Leg> legs;
  private final int gates;
  private final SmoothNorm[] norms;
  private final Derivatives[] derivatives;

  // By waypoint; the two ends have no direction and do not move.
  private final double[] unitX;
  private final double[] unitY;
  private final double[] least;
  private final double[] most;
  private final double[] shift;
  private final double[] step;
  private final double[] gradient;
  private final double[] coupling;
  private final boolean[] held;

  private double length;
  private double cost;

  /** Takes legs whose inner waypoints are all gates. */
  GateChain(List<Leg> legs, Function<Medium, SmoothNorm> smoothing) {
    this.legs = legs;
    gates = legs.size() - 1;
    norms = new SmoothNorm[legs.size()];
    derivatives = new Derivatives[legs.size()];
    unitX = new double[gates + 2];
    unitY = new double[gates + 2];
    least = new double[gates + 2];
    most = new double[gates + 2];
    shift = new double[gates + 2];
    step = new double[gates + 2];
    gradient = new double[gates + 2];
    coupling = new double[gates + 2];
    held = new boolean[gates + 2];
    for (int i = 0; i <= gates; i++) {
      Leg leg = legs.get(i);
      norms[i] = smoothing.apply(leg.medium());
      derivatives[i] = new Derivatives();
      length += leg.from().distance(leg.to());
      cost += leg.cost();
      if (i > 0) {
        Edge edge = edge(i);
        unitX[i] = edge.unitX();
        unitY[i] = edge.unitY();
        least[i] = Math.min(0, -edge.offset(leg.from().x(), leg.from().y()));
        most[i] = Math.max(0, least[i] + edge.length());
      }
    }
  }

  private Edge edge(int gate) {
    return Objects.requireNonNull(legs.get(gate).from().edge());
  }

  void solve() {
    for (double share : WIDTHS) {
      double width = share * length;
      // The slopes are used as well as the cost, and they converge only as its square root.
      double enough = share * cost * (share == WIDTHS[WIDTHS.length - 1] ? 1e-8 : 1e-2);
      differentiate(0, width);
      for (int i = 0; i < MOST_STEPS + gates; i++) {
        double descent = chooseStep();
        if (!(descent > enough) || !advance(descent, width)) {
          break;
        }
      }
    }
  }

  /** Returns a gate, counted from 1, at its new place or at a vertex within {@code snap} of it. */
  Waypoint gate(int gate, double snap) {
    return edge(gate).at(shift[gate] - least[gate], snap);
  }

  Point slope(int leg) {
    return new Point(derivatives[leg].x, derivatives[leg].y);
  }

  /** Takes derivatives at a share of the step, and returns the cost's slope along the step. */
  private double differentiate(double share, double width) {
    double slope = 0;
    for (int i = 0; i <= gates; i++) {
      Leg leg = legs.get(i);
      double from = shift[i] + share * step[i];
      double to = shift[i + 1] + share * step[i + 1];
      Derivatives here = derivatives[i];
      norms[i].differentiate(
          leg.to().x() - leg.from().x() + (to * unitX[i + 1] - from * unitX[i]),
          leg.to().y() - leg.from().y() + (to * unitY[i + 1] - from * unitY[i]),
          width,
          here);
      if (i > 0) {
        Derivatives before = derivatives[i - 1];
        gradient[i] = (before.x - here.x) * unitX[i] + (before.y - here.y) * unitY[i];
        slope += gradient[i] * step[i];
      }
    }
    return slope;
  }

  /** Sets Newton's step for the gates that their edges' ends do not hold; returns its descent. */
  private double chooseStep() {
    for (int i = 1; i <= gates; i++) {
      held[i] = leavesEdge(i, -gradient[i]);
    }
    boolean changed = true;
    while (changed) {
      solveTridiagonal();
      changed = false;
      for (int i = 1; i <= gates; i++) {
        if (!held[i] && leavesEdge(i, step[i])) {
          held[i] = true;
          changed = true;
        }
      }
    }
    double descent = 0;
    for (int i = 1; i <= gates; i++) {
      descent -= gradient[i] * step[i];
    }
    return descent;
  }

  private boolean leavesEdge(int gate, double direction) {
    return (direction < 0 && shift[gate] <= least[gate])
        || (direction > 0 && shift[gate] >= most[gate]);
  }

  private void solveTridiagonal() {
    // Where the cost is linear this stands in for curvature, and the step is then cut to length.
    double floor = 1e-9 * cost / length / length;
    double below = 0;
    for (int i = 1; i <= gates; i++) {
      double ux = unitX[i];
      double uy = unitY[i];
      double diagonal =
          derivatives[i - 1].curvature(ux, uy, ux, uy) + derivatives[i].curvature(ux, uy, ux, uy);
      double above = -derivatives[i].curvature(ux, uy, unitX[i + 1], unitY[i + 1]);
      double pivot = Math.max(diagonal - below * coupling[i - 1], 1e-15 * diagonal) + floor;
      coupling[i] = held[i] ? 0 : above / pivot;
      step[i] = held[i] ? 0 : (-gradient[i] - below * step[i - 1]) / pivot;
      below = above;
    }
    for (int i = gates - 1; i >= 1; i--) {
      step[i] -= coupling[i] * step[i + 1];
    }
  }

  /** Moves along the step to where the cost has nearly stopped falling, or a gate's edge ends. */
  private boolean advance(double descent, double width) {
    double share = 1;
    for (int i = 1; i <= gates; i++) {
      share = Math.min(share, Math.min(room(i), length / Math.abs(step[i])));
    }
    double slope = differentiate(share, width);
    if (slope > 0.1 * descent) {
      share = findLevel(descent, share, slope, width);
    }
    boolean moved = false;
    for (int i = 1; i <= gates; i++) {
      double end = step[i] > 0 ? most[i] : least[i];
      double next = room(i) <= share ? end : shift[i] + share * step[i];
      moved |= next != shift[i];
      shift[i] = next;
    }
    return moved;
  }

  /** The share of the step at which a gate reaches the end of its edge. */
  private double room(int gate) {
    if (step[gate] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return ((step[gate] > 0 ? most[gate] : least[gate]) - shift[gate]) / step[gate];
  }

  /** Finds a share with little slope, by secants and, since kinks stall those, by halving. */
  private double findLevel(double descent, double overshoot, double slopeThere, double width) {
    double low = 0;
    double lowSlope = -descent;
    double high = overshoot;
    double highSlope = slopeThere;
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      double share =
          low + (high - low) * (probe % 4 == 0 ? lowSlope / (lowSlope - highSlope) : 0.5);
      double slope = differentiate(share, width);
      if (slope >= -0.5 * descent && slope <= 0.1 * descent) {
        return share;
      }
      if (slope < 0) {
        low = share;
        lowSlope = slope;
      } else {
        high = share;
        highSlope = slope;
      }
    }
    differentiate(low, width);
    return low;
  }
}
