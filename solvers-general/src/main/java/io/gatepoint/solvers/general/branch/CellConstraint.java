package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import java.util.List;
import java.util.Optional;

/** Where in one cell the site may be, and how branch and bound should divide that cell. */
public interface CellConstraint {

  /** The site may be anywhere, and the search splits as it likes. */
  CellConstraint NONE = new CellConstraint() {};

  /** A convex part of a cell, relative to the search's origin, with its own constraint. */
  record Subcell(ConvexPolygon polygon, CellConstraint constraint) {}

  /** Returns an allowed site within rounding of this one, if there is any. */
  default Optional<Point> admit(Point site) {
    return Optional.of(site);
  }

  /**
   * Returns parts that cover all the allowed sites in a polygon, or nothing if the site may be
   * anywhere in it and the search is to split it by its own rule.
   */
  default Optional<List<Subcell>> divide(ConvexPolygon polygon) {
    return Optional.empty();
  }
}
