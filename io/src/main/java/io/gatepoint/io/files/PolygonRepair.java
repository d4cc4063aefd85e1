package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.jts.JtsAreas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/**
 * Repairs one feature's polygons where they have one evident meaning: a collapsed island, a small
 * twist, or an island listed as a hole. A sound polygon keeps its vertices as they are.
 */
final class PolygonRepair {
  /** A fault is small if the ground in doubt is at most this share of the feature's. */
  private static final double SMALL = 0.005;

  /** The share of an area that is put down to rounding. */
  private static final double ROUNDING = 1e-12;

  private final List<List<List<Point>>> polygons = new ArrayList<>();
  private final double tolerance;
  private @Nullable String firstRepair;

  /** Refuses a large fault, with a message that does not yet name the feature. */
  PolygonRepair(List<List<List<Point>>> given) {
    tolerance =
        SMALL
            * given.stream()
                .filter(rings -> !rings.isEmpty() && isRing(rings.get(0)))
                .mapToDouble(rings -> shape(rings.get(0)).getArea())
                .sum();
    given.stream().filter(rings -> !rings.isEmpty()).forEach(this::add);
  }

  /** Returns the polygons that cover some ground. */
  List<List<List<Point>>> polygons() {
    return polygons;
  }

  /** Returns what the first fault was, and where. */
  Optional<String> firstRepair() {
    return Optional.ofNullable(firstRepair);
  }

  private void add(List<List<Point>> rings) {
    // What is inside a ring across the 180th meridian shows only on the globe.
    if (rings.stream().anyMatch(PolygonRepair::jumpsMeridian)
        || (rings.stream().allMatch(PolygonRepair::isRing) && JtsAreas.polygon(rings).isValid())) {
      polygons.add(rings);
      return;
    }
    String earlier = firstRepair;
    firstRepair = null;
    Geometry shell = inside(rings.get(0));
    Geometry ground = shell;
    List<Geometry> islands = new ArrayList<>();
    for (List<Point> ring : rings.subList(1, rings.size())) {
      Geometry hole = inside(ring);
      Geometry outside = OverlayNGRobust.overlay(hole, shell, OverlayNG.DIFFERENCE);
      if (!hole.isEmpty() && outside.getArea() >= (1 - ROUNDING) * hole.getArea()) {
        note("a hole outside its polygon", ring.get(0));
        islands.add(hole);
      } else if (outside.getArea() > tolerance) {
        throw new InvalidInputException(
            "It has a hole that leaves its outer ring near %s; move it inside, or make it a part of its own."
                .formatted(point(outside.getInteriorPoint().getCoordinate())));
      } else {
        if (outside.getArea() > ROUNDING * shell.getArea()) {
          note("a hole across its outer ring", point(outside.getCoordinate()));
        }
        ground = OverlayNGRobust.overlay(ground, hole, OverlayNG.DIFFERENCE);
      }
    }
    if (firstRepair == null) {
      polygons.add(rings);
    } else {
      Stream.concat(Stream.of(ground), islands.stream())
          .flatMap(part -> JtsAreas.polygons(part).stream())
          .forEach(part -> polygons.add(JtsAreas.rings(part)));
    }
    firstRepair = earlier == null ? firstRepair : earlier;
  }

  private Geometry inside(List<Point> ring) {
    Polygon given = shape(isRing(ring) ? ring : List.of());
    Geometry fixed = given.isValid() ? given : GeometryFixer.fix(given);
    if (fixed.isEmpty()) {
      note("a ring with no width", ring.isEmpty() ? null : ring.get(0));
      return shape(List.of());
    }
    // Ground that a ring winds round backwards counts against its signed area, and so twice here.
    double twisted = Math.abs(fixed.getArea() - given.getArea()) / 2;
    if (twisted > ROUNDING * fixed.getArea() / 2) {
      Point where = point(new IsValidOp(given).getValidationError().getCoordinate());
      if (twisted > tolerance) {
        throw new InvalidInputException(
            "It has a ring that crosses itself at %s; list its vertices in order round the edge."
                .formatted(where));
      }
      note("a small twist", where);
    }
    return fixed;
  }

  private void note(String fault, @Nullable Point where) {
    if (firstRepair == null) {
      firstRepair = where == null ? fault : fault + " at " + where;
    }
  }

  private static boolean isRing(List<Point> ring) {
    return ring.stream().distinct().limit(3).count() == 3;
  }

  private static boolean jumpsMeridian(List<Point> ring) {
    return ring.stream().allMatch(it -> Degrees.fit(it.x(), it.y()))
        && IntStream.range(1, ring.size())
            .anyMatch(i -> Math.abs(ring.get(i).x() - ring.get(i - 1).x()) > 180);
  }

  private static Polygon shape(List<Point> ring) {
    return JtsAreas.polygon(List.of(ring));
  }

  private static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }
}
