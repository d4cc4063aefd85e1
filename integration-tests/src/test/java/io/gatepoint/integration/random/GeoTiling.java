package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A made-up parallelogram in degrees, cut into tiles that meet at T-junctions. A place in it is (u,
 * v), each from 0 to 1. Tiles may have cracks between them, and rings are written untidily.
 */
final class GeoTiling {
  private static final double METRES_PER_DEGREE = 111_000;

  private final SplittableRandom random;
  private final Point centre;
  private final double size;
  private final double angle;
  private final double shear;

  /** Half the width of a crack, as a share of the size. */
  private final double crack;

  private final List<List<List<Point>>> tiles = new ArrayList<>();

  GeoTiling(SplittableRandom random) {
    this.random = random;
    size = new double[] {0.01, 0.05, 0.15, 0.4}[random.nextInt(4)];
    double longitude = random.nextInt(3) == 0 ? 180 * random.nextInt(2) : random.nextInt(360);
    centre = new Point(longitude + size * random.nextDouble(-0.3, 0.3), random.nextInt(-70, 71));
    angle = random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI);
    shear = random.nextBoolean() ? 0 : random.nextDouble(-0.3, 0.3);
    double metres = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-2.5, -0.1));
    crack = metres / 2 / METRES_PER_DEGREE / size;
    cut(0, 0, 1, 1, random.nextInt(1, 5));
  }

  boolean hasCracks() {
    return crack > 0;
  }

  Point at(double u, double v) {
    double x = size * (u - 0.5 + shear * (v - 0.5));
    double y = size * (v - 0.5);
    return new Point(
        GeoOracle.wrap(centre.x() + x * Math.cos(angle) - y * Math.sin(angle)),
        centre.y() + x * Math.sin(angle) + y * Math.cos(angle));
  }

  List<Point> box(double left, double bottom, double right, double top) {
    return List.of(at(left, bottom), at(right, bottom), at(right, top), at(left, top));
  }

  /** Returns the tiles as one area each, or as the parts of a single area. */
  List<Area> areas() {
    return random.nextInt(4) == 0
        ? List.of(Area.ofPolygons("tiles", tiles))
        : tiles.stream().map(tile -> Area.ofPolygons("tile", List.of(tile))).toList();
  }

  private void cut(double left, double bottom, double right, double top, int depth) {
    double share = random.nextDouble(0.3, 0.7);
    if (depth == 0) {
      addTile(left, bottom, right, top);
    } else if (right - left > top - bottom || (right - left == 1 && random.nextBoolean())) {
      double u = left + share * (right - left);
      cut(left, bottom, u - crack, top, depth - 1);
      cut(u + crack, bottom, right, top, random.nextInt(depth));
    } else {
      double v = bottom + share * (top - bottom);
      cut(left, bottom, right, v - crack, random.nextInt(depth));
      cut(left, v + crack, right, top, depth - 1);
    }
  }

  /** Some tiles have a hole that touches their ring, and that another tile fills. */
  private void addTile(double left, double bottom, double right, double top) {
    List<Point> ring = untidy(box(left, bottom, right, top));
    if (random.nextInt(4) > 0) {
      tiles.add(List.of(ring));
      return;
    }
    double width = right - left;
    double middle = (bottom + top) / 2;
    List<Point> hole =
        List.of(
            at(left + random.nextDouble(0.2, 0.8) * width, bottom),
            at(left + 0.7 * width, middle),
            at(left + 0.3 * width, middle));
    tiles.add(List.of(ring, untidy(hole)));
    tiles.add(List.of(untidy(hole)));
  }

  /**
   * Adds repeated vertices, vertices along edges, and steps back. The ring may be reversed, and its
   * longitudes may run from 0 to 360.
   */
  private List<Point> untidy(List<Point> corners) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point onEdge =
          GeoOracle.between(from, corners.get((i + 1) % corners.size()), random.nextDouble());
      ring.addAll(
          switch (random.nextInt(8)) {
            case 0 -> List.of(from, from);
            case 1, 2 -> List.of(from, onEdge);
            case 3 -> List.of(from, onEdge, from);
            default -> List.of(from);
          });
    }
    if (random.nextBoolean()) {
      Collections.reverse(ring);
    }
    if (random.nextInt(4) == 0) {
      ring.replaceAll(vertex -> new Point((vertex.x() + 360) % 360, vertex.y()));
    }
    return ring;
  }
}
