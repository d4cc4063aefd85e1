package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.bound.BranchAndBound.Branch;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * Neighbouring cells of one medium that are not ruled out, taken together.
 *
 * @param cells the cells, the one with the most promising centre first
 */
record District(List<Branch> cells) {
  private static final double GROWTH = 1.4;

  private record Square(double column, double row, Medium medium) {}

  /** Returns at most so many districts, on the finest grid that allows it, the best first. */
  static List<District> gather(List<Branch> cells, int most) {
    List<Branch> sorted =
        cells.stream().sorted(Comparator.comparingDouble(Branch::atCentre)).toList();
    Envelope all = extent(sorted);
    Map<Square, List<Branch>> squares = new LinkedHashMap<>();
    for (double side = all.maxExtent() / 1024; !sorted.isEmpty(); side *= GROWTH) {
      squares.clear();
      for (Branch branch : sorted) {
        Waypoint centre = branch.cell().patch().centre();
        Square square =
            new Square(
                Math.floor((centre.x() - all.getMinX()) / side),
                Math.floor((centre.y() - all.getMinY()) / side),
                branch.cell().medium());
        squares.computeIfAbsent(square, key -> new ArrayList<>()).add(branch);
      }
      if (squares.size() <= most || side >= all.maxExtent()) {
        break;
      }
    }
    return squares.values().stream().limit(most).map(District::new).toList();
  }

  private static Envelope extent(List<Branch> cells) {
    Envelope box = new Envelope();
    for (Branch branch : cells) {
      branch
          .cell()
          .patch()
          .corners()
          .forEach(corner -> box.expandToInclude(corner.x(), corner.y()));
    }
    return box;
  }

  Branch lowest() {
    return cells.get(0);
  }

  /** Returns a convex polygon that holds the cells. */
  ConvexPolygon outline() {
    return cells.size() == 1 ? lowest().cell().polygon() : Cell.polygon(extent(cells));
  }
}
