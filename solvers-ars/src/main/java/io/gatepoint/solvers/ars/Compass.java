package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The directions that a random search tries, and all its chance.
 *
 * <p>The thesis tries the four diagonals, which stall on any crease of the cost that runs another
 * way. So the four fixed directions here follow the norm's own creases, four more are drawn at
 * random, and the first of all is the way that the last few moves have led.
 */
final class Compass {
  private static final int REMEMBERED_MOVES = 4;
  private static final double QUARTER = Math.PI / 2;

  private final SplittableRandom random;
  private final boolean onLine;
  private final double axis;
  private final List<Point> trail = new ArrayList<>();
  private double heading;

  Compass(Search search) {
    random = new SplittableRandom(search.seed());
    onLine = search.task().region() == Region.LINE;
    axis = Math.toRadians(axisDegrees(search.task()));
    heading = axis;
  }

  /** Returns the direction of the line, of a grid's streets, or of a rounder norm's diagonals. */
  static double axisDegrees(Task task) {
    if (task.region() == Region.LINE && task.territory() instanceof SplitTerritory split) {
      return split.line().angle();
    }
    return task.norm().orElseThrow() instanceof LpNorm lp
        ? lp.angle() + (lp.exponent() < 2 ? 0 : 45)
        : 45;
  }

  /** Returns the length of a round's first step: from half the reach to all of it. */
  double firstStep(double reach) {
    return reach * random.nextDouble(0.5, 1);
  }

  /** Returns the directions to try next, in radians. */
  double[] bearings() {
    if (onLine) {
      return new double[] {axis, axis + Math.PI};
    }
    double drawn = random.nextDouble(2 * Math.PI);
    double[] bearings = new double[9];
    bearings[0] = heading;
    for (int turn = 0; turn < 4; turn++) {
      bearings[1 + turn] = axis + turn * QUARTER;
      bearings[5 + turn] = drawn + turn * QUARTER;
    }
    return bearings;
  }

  void moved(Point from, Point to) {
    trail.add(from);
    Point oldest = trail.size() < REMEMBERED_MOVES ? trail.get(0) : trail.remove(0);
    heading = Math.atan2(to.y() - oldest.y(), to.x() - oldest.x());
  }
}
