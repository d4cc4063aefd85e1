package io.gatepoint.io.map;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Territory;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A square of evenly spaced nodes round a site. The cost jumps at a territory's line, so the rows
 * run along it, and the jump is traced straight and not as a staircase.
 */
final class Lattice {
  static final int CELLS = 256;

  private static final int MIDDLE = CELLS / 2;

  private final Point centre;
  private final @Nullable Line line;

  /** The step from one node to the next in a row. */
  private final Point step;

  Lattice(Point centre, double radius, Territory territory) {
    this.centre = centre;
    this.line = territory.dividingLine().orElse(null);
    double spacing = radius / MIDDLE;
    this.step =
        line == null
            ? new Point(spacing, 0)
            : new Point(spacing * line.directionX(), spacing * line.directionY());
  }

  Point place(int column, int row) {
    Point place =
        new Point(
            centre.x() + (column - MIDDLE) * step.x() - (row - MIDDLE) * step.y(),
            centre.y() + (column - MIDDLE) * step.y() + (row - MIDDLE) * step.x());
    // Rounding must not scatter the row of a site on the line over both sides.
    if (line != null
        && row == MIDDLE
        && column != MIDDLE
        && line.orientation(centre.x(), centre.y()) == 0) {
      return line.project(place);
    }
    return place;
  }

  /** Takes a shape from columns and rows to the plane. */
  Geometry toPlane(Geometry shape) {
    Point origin = place(0, 0);
    return new AffineTransformation(step.x(), -step.y(), origin.x(), step.y(), step.x(), origin.y())
        .transform(shape);
  }
}
