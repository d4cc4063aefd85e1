package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.route.SmoothNorm.Derivatives;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Slides a chain of gates along their edges to the least cost, between two fixed ends.
 *
 * <p>While each leg keeps its terrain the cost is convex in the gates, and its Hessian is
 * tridiagonal. Newton's method minimises it with the norms' kinks rounded over an ever smaller
 * width, the last 1e-11 of the chain's length, which is also the order of the cost's error. Nothing
 * here checks that the legs stay in their terrains.
 */
final class GateChain {
  private static final double[] WIDTHS = {1e-3, 1e-5, 1e-7, 1e-9, 1e-11};
  private static final double WIDEST_IN_DISTANCES = 10;
  private static final int MOST_STEPS = 40;
  private static final int MOST_PROBES = 40;

  /** Newton's method ends at a width when its gain is this share of the smoothing's own error. */
  private static final double PRECISION = 1e-2;

  /**
   * The same at the last width. Slopes are used too, and their error is the square root of the
   * cost's.
   */
  private static final double LAST_PRECISION = 1e-8;

  /** Keeps the step finite where the cost is linear; the line search then shortens it. */
  private static final double LEAST_CURVATURE = 1e-9;

  /** Keeps a pivot positive under rounding, as a share of its diagonal entry. */
  private static final double LEAST_PIVOT = 1e-15;

  /** The line search accepts a slope between these shares of the first one (Wolfe's condition). */
  private static final double MOST_FALL = 0.5;

  private static final double MOST_RISE = 0.1;

  /** Secant steps stall at a kink, so the probes between them bisect. */
  private static final int PROBES_PER_SECANT = 4;

  private final List<ZoneLeg> legs;
  private final int gates;
  private final SmoothNorm[] norms;
  private final Derivatives[] derivatives;

  // By waypoint; the two ends have no direction and do not move.
  private final double[] unitX;
  private final double[] unitY;
  private final double[] minShift;
  private final double[] maxShift;
  private final double[] shift;
  private final double[] step;
  private final double[] gradient;
  private final double[] coupling;
  private final boolean[] held;

  private double length;
  private double cost;

  /** Takes legs whose inner waypoints are all gates. */
  GateChain(List<ZoneLeg> legs, Function<Terrain, SmoothNorm> smoothing) {
    this.legs = legs;
    gates = legs.size() - 1;
    norms = new SmoothNorm[legs.size()];
    derivatives = new Derivatives[legs.size()];
    unitX = new double[gates + 2];
    unitY = new double[gates + 2];
    minShift = new double[gates + 2];
    maxShift = new double[gates + 2];
    shift = new double[gates + 2];
    step = new double[gates + 2];
    gradient = new double[gates + 2];
    coupling = new double[gates + 2];
    held = new boolean[gates + 2];
    for (int i = 0; i <= gates; i++) {
      ZoneLeg leg = legs.get(i);
      norms[i] = smoothing.apply(leg.terrain());
      derivatives[i] = new Derivatives();
      length += leg.from().distance(leg.to());
      cost += leg.cost();
      if (i > 0) {
        MapEdge edge = edge(i);
        unitX[i] = edge.unitX();
        unitY[i] = edge.unitY();
        minShift[i] = Math.min(0, -edge.offset(leg.from()));
        maxShift[i] = Math.max(0, minShift[i] + edge.length());
      }
    }
  }

  private MapEdge edge(int gate) {
    return Objects.requireNonNull(legs.get(gate).from().edge());
  }

  /** Takes the distance that the gates may be from their places. Wider roundings are skipped. */
  void solve(double distance) {
    for (double share : WIDTHS) {
      if (share * length > WIDEST_IN_DISTANCES * distance && share != WIDTHS[WIDTHS.length - 1]) {
        continue;
      }
      double width = share * length;

      double enough =
          share * cost * (share == WIDTHS[WIDTHS.length - 1] ? LAST_PRECISION : PRECISION);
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
    return edge(gate).at(shift[gate] - minShift[gate], snap);
  }

  Subgradient slope(int leg) {
    return new Subgradient(derivatives[leg].x, derivatives[leg].y);
  }

  /** Takes derivatives at a share of the step, and returns the cost's slope along the step. */
  private double differentiate(double share, double width) {
    double slope = 0;
    for (int i = 0; i <= gates; i++) {
      ZoneLeg leg = legs.get(i);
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

  /**
   * Sets Newton's step, and returns how fast the cost falls along it. A gate that would leave its
   * edge is held still (an active-set method).
   */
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
    return (direction < 0 && shift[gate] <= minShift[gate])
        || (direction > 0 && shift[gate] >= maxShift[gate]);
  }

  private void solveTridiagonal() {

    double leastCurvature = LEAST_CURVATURE * cost / length / length;
    double below = 0;
    for (int i = 1; i <= gates; i++) {
      double ux = unitX[i];
      double uy = unitY[i];
      double diagonal =
          derivatives[i - 1].curvature(ux, uy, ux, uy) + derivatives[i].curvature(ux, uy, ux, uy);
      double above = -derivatives[i].curvature(ux, uy, unitX[i + 1], unitY[i + 1]);
      double pivot =
          Math.max(diagonal - below * coupling[i - 1], LEAST_PIVOT * diagonal) + leastCurvature;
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
      share = Math.min(share, Math.min(shareToEdgeEnd(i), length / Math.abs(step[i])));
    }
    double slope = differentiate(share, width);
    if (slope > MOST_RISE * descent) {
      share = lineSearch(descent, share, slope, width);
    }
    boolean moved = false;
    for (int i = 1; i <= gates; i++) {
      double end = step[i] > 0 ? maxShift[i] : minShift[i];
      double next = shareToEdgeEnd(i) <= share ? end : shift[i] + share * step[i];
      moved |= next != shift[i];
      shift[i] = next;
    }
    return moved;
  }

  /** The share of the step at which a gate reaches the end of its edge. */
  private double shareToEdgeEnd(int gate) {
    if (step[gate] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return ((step[gate] > 0 ? maxShift[gate] : minShift[gate]) - shift[gate]) / step[gate];
  }

  /** Returns a share of the step at which the slope is nearly zero. */
  private double lineSearch(double descent, double overshoot, double slopeThere, double width) {
    double low = 0;
    double lowSlope = -descent;
    double high = overshoot;
    double highSlope = slopeThere;
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      double share =
          low
              + (high - low)
                  * (probe % PROBES_PER_SECANT == 0 ? lowSlope / (lowSlope - highSlope) : 0.5);
      double slope = differentiate(share, width);
      if (slope >= -MOST_FALL * descent && slope <= MOST_RISE * descent) {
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
