package io.gatepoint.io.map;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The part of a cost grid that is at or below a level, traced by marching squares. */
final class Contour {
  /** A cell's corners, counter-clockwise, and the first again. */
  private static final int[] COLUMN = {0, 1, 1, 0, 0};

  private static final int[] ROW = {0, 0, 1, 1, 0};

  private Contour() {}

  static Geometry below(CostGrid grid, double level) {
    Polygonizer polygonizer = new Polygonizer(/* extractOnlyPolygonal= */ true);
    polygonizer.add(Shapes.GEOMETRY.createLineString());
    for (int row = -1; row <= Lattice.CELLS; row++) {
      for (int column = -1; column <= Lattice.CELLS; column++) {
        List<Coordinate> cuts = cuts(grid, level, column, row);
        for (int i = 0; i < cuts.size(); i += 2) {
          polygonizer.add(
              Shapes.GEOMETRY.createLineString(new Coordinate[] {cuts.get(i), cuts.get(i + 1)}));
        }
      }
    }
    Geometry traced = DouglasPeuckerSimplifier.simplify(polygonizer.getGeometry(), 0.02);
    return grid.lattice().toPlane(traced);
  }

  /** Returns where the level cuts a cell's edges, in lattice units: at none, two or four. */
  private static List<Coordinate> cuts(CostGrid grid, double level, int column, int row) {
    List<Coordinate> cuts = new ArrayList<>(0);
    for (int edge = 0; edge < 4; edge++) {
      // Both cells of an edge walk it the same way, so that they get the very same cut.
      int x = column + Math.min(COLUMN[edge], COLUMN[edge + 1]);
      int y = row + Math.min(ROW[edge], ROW[edge + 1]);
      int up = edge % 2;
      double from = grid.ratio(x, y);
      double to = grid.ratio(x + 1 - up, y + up);
      if ((from <= level) != (to <= level)) {
        double share = Double.isFinite(from + to) ? (level - from) / (to - from) : 0.5;
        share = Math.max(0.001, Math.min(0.999, share));
        cuts.add(new Coordinate(x + (1 - up) * share, y + up * share));
      }
    }
    return cuts;
  }
}
