package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.Safeguards;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The directions that a random search tries, and all its random numbers.
 *
 * <p>The thesis tries the four diagonals, and so stops at any kink of the cost that runs another
 * way. With safeguards the four follow the norm's own kinks, four more are drawn at random, and the
 * first of all is the way that the last few moves have led.
 */
final class SearchDirections {
  private static final int REMEMBERED_MOVES = 4;
  private static final double QUARTER = Math.PI / 2;

  private final SplittableRandom random;
  private final boolean drawsMore;
  private final double[] fixed;
  private final List<Point> recentSites = new ArrayList<>();
  private double heading;

  SearchDirections(Search search) {
    random = new SplittableRandom(search.seed());
    Task task = search.task();
    if (task.region() == Region.LINE) {
      drawsMore = false;
      heading = Math.toRadians(task.territory().dividingLine().orElseThrow().angle());
      fixed = new double[] {heading, heading + Math.PI};
    } else {
      drawsMore = Safeguards.areOn(search);
      LpNorm norm = task.norm().orElseThrow() instanceof LpNorm lp ? lp : Norm.lp(2);
      heading = Math.toRadians(norm.angle() - (drawsMore && norm.exponent() < 2 ? 0 : 45));
      // The thesis's order: (1, −1), (−1, −1), (−1, 1), (1, 1).
      fixed = IntStream.range(0, 4).mapToDouble(turn -> heading - turn * QUARTER).toArray();
    }
  }

  /** Returns the length of a round's first step: from half the reach to all of it. */
  double firstStep(double reach) {
    return reach * random.nextDouble(0.5, 1);
  }

  /** Returns the directions to try next, in radians. */
  double[] bearings() {
    if (!drawsMore) {
      return fixed;
    }
    double drawn = random.nextDouble(2 * Math.PI);
    double[] bearings = new double[9];
    bearings[0] = heading;
    for (int turn = 0; turn < 4; turn++) {
      bearings[1 + turn] = fixed[turn];
      bearings[5 + turn] = drawn + turn * QUARTER;
    }
    return bearings;
  }

  void moved(Point from, Point to) {
    recentSites.add(from);
    Point oldest =
        recentSites.size() < REMEMBERED_MOVES ? recentSites.get(0) : recentSites.remove(0);
    heading = Math.atan2(to.y() - oldest.y(), to.x() - oldest.x());
  }
}
