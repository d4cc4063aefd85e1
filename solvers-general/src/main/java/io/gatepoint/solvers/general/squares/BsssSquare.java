package io.gatepoint.solvers.general.squares;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.CellConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A square that divides into its four quarters.
 *
 * <p>Along a whole segment of best sites the squares would double at every size, without end. So
 * only so many of one size are quartered, and any more are finished by cuts.
 */
final class BsssSquare implements CellConstraint {
  private static final int MOST_OF_ONE_SIZE = 16;

  /** When so many sizes have reached that limit, the optima form a segment: quartering ends. */
  private static final int MOST_FULL_SIZES = 4;

  /** Smaller squares would have corners that doubles cannot tell apart. */
  private static final int SIZES = 44;

  private final Point centre;
  private final double halfWidth;
  private final int depth;

  /** How many squares of each size have been quartered; shared by all from one big square. */
  private final int[] quartered;

  private BsssSquare(Point centre, double halfWidth, int depth, int[] quartered) {
    this.centre = centre;
    this.halfWidth = halfWidth;
    this.depth = depth;
    this.quartered = quartered;
  }

  /** Returns the big square that holds a polygon. */
  static BsssSquare around(ConvexPolygon polygon) {
    Point centre = polygon.centroid();
    double halfWidth = 0;
    for (int i = 0; i < polygon.size(); i++) {
      halfWidth = Math.max(halfWidth, Math.abs(polygon.x(i) - centre.x()));
      halfWidth = Math.max(halfWidth, Math.abs(polygon.y(i) - centre.y()));
    }
    return new BsssSquare(centre, halfWidth, 0, new int[SIZES]);
  }

  private long fullSizes() {
    return Arrays.stream(quartered).filter(count -> count == MOST_OF_ONE_SIZE).count();
  }

  @Override
  public Optional<List<Subcell>> divide(ConvexPolygon polygon) {
    if (depth == SIZES || quartered[depth] == MOST_OF_ONE_SIZE || fullSizes() == MOST_FULL_SIZES) {
      return Optional.empty();
    }
    quartered[depth]++;
    List<Subcell> quarters = new ArrayList<>();
    for (int east = -1; east <= 1; east += 2) {
      for (int north = -1; north <= 1; north += 2) {
        Point middle =
            new Point(centre.x() + east * halfWidth / 2, centre.y() + north * halfWidth / 2);
        quarters.add(
            new Subcell(
                polygon.clip(-east, 0, -east * centre.x()).clip(0, -north, -north * centre.y()),
                new BsssSquare(middle, halfWidth / 2, depth + 1, quartered)));
      }
    }
    return Optional.of(quarters);
  }
}
