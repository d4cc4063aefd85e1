package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import java.util.List;
import java.util.Optional;

/** The ground of one cell: where on it the site may be, and how it wants to be divided. */
public interface CellConstraint {
  /** Ground on which the site may be anywhere, and which the search may cut as it likes. */
  CellConstraint NONE = new CellConstraint() {};

  /** A convex part of a cell, relative to the search's origin, with its own ground. */
  record Subcell(ConvexPolygon outline, CellConstraint plot) {}

  /** Returns an allowed site within rounding of this one, if there is any. */
  default Optional<Point> admit(Point site) {
    return Optional.of(site);
  }

  /**
   * Returns parts that cover all the allowed sites in an outline, or nothing if the site may be
   * anywhere in it and the search is to go on by its own cuts.
   */
  default Optional<List<Subcell>> divide(ConvexPolygon outline) {
    return Optional.empty();
  }
}
