package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.bound.ZoneBranchAndBound.BoundedCell;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * Neighbouring cells of one terrain that are not ruled out, taken together.
 *
 * @param cells the cells, the one with the most promising centre first
 */
record CellGroup(List<BoundedCell> cells) {

  /** The grid's squares grow by this factor, about √2, until the groups are few enough. */
  private static final double GROWTH = 1.4;

  /** The number of squares across the first grid. */
  private static final int FINEST_GRID = 128;

  private record GridSquare(double column, double row, Terrain terrain) {}

  /** Returns at most so many groups, on the finest grid that allows it, the best first. */
  static List<CellGroup> gather(List<BoundedCell> cells, int most) {
    List<BoundedCell> sorted =
        cells.stream().sorted(Comparator.comparingDouble(BoundedCell::atCentre)).toList();
    Envelope all = extent(sorted);
    Map<GridSquare, List<BoundedCell>> squares = new LinkedHashMap<>();
    for (double side = all.maxExtent() / FINEST_GRID; !sorted.isEmpty(); side *= GROWTH) {
      squares.clear();
      for (BoundedCell bounded : sorted) {
        Waypoint centre = bounded.cell().hull().centre();
        GridSquare square =
            new GridSquare(
                Math.floor((centre.x() - all.getMinX()) / side),
                Math.floor((centre.y() - all.getMinY()) / side),
                bounded.cell().terrain());
        squares.computeIfAbsent(square, key -> new ArrayList<>()).add(bounded);
      }
      if (squares.size() <= most || side >= all.maxExtent()) {
        break;
      }
    }
    return squares.values().stream().limit(most).map(CellGroup::new).toList();
  }

  private static Envelope extent(List<BoundedCell> cells) {
    Envelope box = new Envelope();
    cells.stream()
        .flatMap(it -> it.cell().hull().corners().stream())
        .forEach(corner -> box.expandToInclude(corner.x(), corner.y()));
    return box;
  }

  BoundedCell lowest() {
    return cells.get(0);
  }

  void exploreLowestWith(PrimalHeuristic incumbent) {
    new CellGroup(List.of(lowest())).exploreWith(incumbent);
  }

  void exploreWith(PrimalHeuristic incumbent) {
    incumbent.explore(outline(), lowest().cell().hull().centre().point());
  }

  private ConvexPolygon outline() {
    return cells.size() == 1 ? lowest().cell().polygon() : Areas.outline(extent(cells));
  }
}
