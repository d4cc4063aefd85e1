package io.gatepoint.solvers.thesis.l1;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.NormAxes;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Sites;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * An ℓ1 side of a line, and the steps of Franco Martín (2012, §4.5) on it.
 *
 * <p>Coordinates (a, b) run from a point of the line along the two streets, each in the direction
 * that leads into the side. For the thesis's side, below y = mx, they are −y and x. So both axes
 * have the same formulas, for any line and any angle, and the thesis's corner (med x, Med y) is the
 * lowest median on each.
 */
public final class L1Side {
  /** Bisection ends at this share of the mean distance. A site closer to the line is on it. */
  private static final double RESOLUTION = 1e-10;

  /** The λ of step 7, as a share of the mean distance. */
  private static final double STEP_INSIDE = 1e-8;

  /**
   * The thesis keeps to the demand's bounding box, which the best site can leave if the norms have
   * different axes. It stays well within this many times the farthest point's distance.
   */
  private static final double REACH = 8;

  private final Search search;
  private final Point origin;
  private final NormAxes axes;

  /** The unit normal into the side is (na, nb), and the line's direction is (nb, −na). */
  private final double na;

  private final double nb;
  private final double meanDistance;
  private final double reach;
  private final AxisDerivative alongA;
  private final AxisDerivative alongB;
  private final double medianA;
  private final double medianB;

  /** Projects the other side's points onto the line, and finds the medians (step 1). */
  public L1Side(Search search) {
    this.search = search;
    Line line = ((SplitTerritory) search.task().territory()).line();
    int sign = Sites.side(search).sign();
    double nx = -sign * line.directionY();
    double ny = sign * line.directionX();
    Demand demand = search.problem().demand();
    origin = line.project(demand.point(demand.heaviest()));
    axes = NormAxes.ofKinks((LpNorm) search.task().norm().orElseThrow()).facing(nx, ny);
    na = axes.along(0, nx, ny);
    nb = axes.along(1, nx, ny);
    meanDistance = Sites.meanDistance(search, origin);
    double farthest = 0;
    for (int i = 0; i < demand.size(); i++) {
      double distance = Math.abs(demand.x(i) - origin.x()) + Math.abs(demand.y(i) - origin.y());
      farthest = demand.weight(i) > 0 ? Math.max(farthest, distance) : farthest;
    }
    reach = REACH * farthest;
    PointsAcross across = new PointsAcross(search, origin, nb - na, meanDistance);
    alongA = new AxisDerivative(search, ownPoints(0), across, na, nb);
    alongB = new AxisDerivative(search, ownPoints(1), across, nb, -na);
    medianA = Math.min(reach, alongA.median());
    medianB = Math.min(reach, alongB.median());
  }

  /** Returns whether a task is an ℓ1 side that faces an ℓp norm. */
  public static boolean applies(Task task) {
    return task.territory() instanceof SplitTerritory split
        && task.region() != Region.LINE
        && task.norm().orElse(null) instanceof LpNorm own
        && own.exponent() == 1
        && split.norms().stream().allMatch(LpNorm.class::isInstance);
  }

  private double[] ownPoints(int axis) {
    Demand own = search.demand(Sites.side(search)).orElse(null);
    if (own == null) {
      return new double[0];
    }
    double[] places = new double[own.size()];
    Arrays.setAll(places, i -> axes.along(axis, own.x(i) - origin.x(), own.y(i) - origin.y()));
    return places;
  }

  private boolean isInside(double a, double b) {
    return na * a + nb * b > RESOLUTION * meanDistance;
  }

  /**
   * Returns where a street from the medians meets the line, as the coordinate along that street.
   */
  private double triangleEnd(double normal, double otherNormal, double otherMedian) {
    return Math.max(
        -reach, Math.min(reach, -otherNormal * otherMedian / (normal + Double.MIN_NORMAL)));
  }

  /**
   * Returns the thesis's start inside the triangle between the medians and the line, which holds
   * any best site inside the side (Prop. 3.13). There is none if the medians are not inside.
   */
  public Optional<Point> insideTriangle() {
    // A street that runs along the line makes the triangle endless, so the start is kept near.
    double a = medianA - Math.min(meanDistance, (medianA - triangleEnd(na, nb, medianB)) / 4);
    double b = medianB - Math.min(meanDistance, (medianB - triangleEnd(nb, na, medianA)) / 4);
    return isInside(medianA, medianB) ? Optional.of(site(a, b)) : Optional.empty();
  }

  /** Returns the side's best site, unless it lies on the line (steps 2 to 6). */
  Optional<Point> bestInside() {
    if (!isInside(medianA, medianB)) {
      return Optional.empty();
    }
    double a = bestOnAxis(alongA, triangleEnd(na, nb, medianB), medianA);
    double b = bestOnAxis(alongB, triangleEnd(nb, na, medianA), medianB);
    return isInside(a, b) ? Optional.of(site(a, b)) : Optional.empty();
  }

  /** Finds the node, or else the interval of the mesh, where the derivative changes sign. */
  private double bestOnAxis(AxisDerivative derivative, double from, double to) {
    double[] mesh = derivative.mesh(from, to);
    int low = 0;
    int high = mesh.length - 1;
    while (low < high && !search.shouldStop()) {
      int middle = (low + high) >>> 1;
      if (derivative.right(mesh[middle]) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return high == 0 || derivative.left(mesh[high]) <= 0
        ? mesh[high]
        : bisect(derivative::right, mesh[high - 1], mesh[high]);
  }

  /**
   * Returns the site of the line that is best if the side's own points reach it by their streets
   * alone (step 7). As published it is then moved just inside. With safeguards it stays on the
   * line, where it costs no more.
   */
  public Point bestBesideLine() {
    double t = bisect(at -> nb * alongA.right(nb * at) - na * alongB.left(-na * at), -reach, reach);
    Line line = ((SplitTerritory) search.task().territory()).line();
    Point onLine = line.project(axes.from(origin, nb * t, -na * t));
    double step = STEP_INSIDE * meanDistance;
    return Safeguards.areOn(search)
        ? onLine
        : Sites.admit(search, axes.from(onLine, na >= nb ? step : 0, na >= nb ? 0 : step));
  }

  private double bisect(DoubleUnaryOperator derivative, double from, double to) {
    double low = from;
    double high = to;
    double middle = (low + high) / 2;
    while (high - low > RESOLUTION * meanDistance
        && low < middle
        && middle < high
        && !search.shouldStop()) {
      if (derivative.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
      middle = (low + high) / 2;
    }
    return middle;
  }

  private Point site(double a, double b) {
    return Sites.admit(search, axes.from(origin, a, b));
  }
}
