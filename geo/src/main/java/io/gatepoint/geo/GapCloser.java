package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import io.gatepoint.jts.JtsAreas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Closes the cracks between noded areas in degrees. It adds areas over them and changes none that
 * was given, so no outline moves and none becomes malformed. The new zones come first, which puts
 * them under all the given ones.
 */
final class GapCloser {
  private static final String NAME = "closed gaps";

  /** Outlines this near, in degrees, touch. */
  private static final double ROUNDING = 1e-11;

  private final AreaSet given;
  private final double width;
  private final DegreePlane plane;
  private final GapFinder finder;
  private final Geometry earth;
  private final Map<List<Zone>, Geometry> grounds = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** Takes the width in metres, and the middle of the demand, near which it must be true. */
  GapCloser(AreaSet given, double width, Point middle) {
    this.given = given;
    this.width = width;
    this.plane = new DegreePlane(middle.x());
    DoubleSummaryStatistics latitudes =
        Rings.of(given.all()).flatMap(List::stream).mapToDouble(Point::y).summaryStatistics();
    double latitude = Math.max(latitudes.getMin(), Math.min(latitudes.getMax(), middle.y()));
    this.finder = new GapFinder(width, new Point(middle.x(), latitude));
    this.earth = plane.allowed(List.of());
  }

  /** Returns the areas with their gaps closed, but for those that routes from these points need. */
  AreaSet close(List<Point> demand) {
    Geometry obstacles = obstacles();
    List<Polygon> blocked = betweenObstacles(obstacles, demand);
    List<Zone> zones = new ArrayList<>(betweenZones());
    area(blocked).ifPresent(area -> zones.add(Zone.blocked(area)));
    zones.addAll(given.zones());
    List<Area> avoided = new ArrayList<>(given.avoided());
    if (!given.avoided().isEmpty() || (!given.allowed().isEmpty() && !obstacles.isEmpty())) {
      List<Geometry> solid = new ArrayList<>(blocked);
      solid.addAll(List.of(obstacles, plane.covered(given.avoided())));
      solid.removeIf(Geometry::isEmpty);
      List<Polygon> covers =
          finder.covers(plane.allowed(given.allowed()), DegreePlane.union(solid));
      warnOfClosing(covers, "in the ground where the site may not be");
      area(covers).ifPresent(avoided::add);
    }
    return new AreaSet(zones, given.allowed(), avoided);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the blocked ground: a later zone with a norm opens what it covers. */
  private Geometry obstacles() {
    List<Geometry> blocked = new ArrayList<>();
    for (Zone zone : given.zones()) {
      if (zone.norm().isEmpty()) {
        blocked.add(covered(List.of(zone)));
      } else if (!blocked.isEmpty()) {
        Geometry ground = covered(List.of(zone));
        blocked.replaceAll(obstacle -> DegreePlane.difference(obstacle, ground));
      }
    }
    return DegreePlane.union(blocked);
  }

  private List<Polygon> betweenObstacles(Geometry obstacles, List<Point> demand) {
    List<Polygon> found = finder.covers(earth, obstacles);
    if (found.isEmpty()) {
      return found;
    }
    // A narrow zone between obstacles is a bridge or a lane, and is meant.
    Geometry lanes = covered(withNorms());
    List<Polygon> covers = new ArrayList<>(found);
    covers.removeIf(cover -> DegreePlane.difference(cover, lanes).getArea() < cover.getArea() / 2);
    List<Coordinate> points = demand.stream().map(plane::place).toList();
    Geometry open = DegreePlane.difference(earth, obstacles);
    covers.addAll(cutRoundPoints(covers, points));
    covers.removeIf(cover -> holdsAny(cover, points));
    List<Polygon> needed = new ArrayList<>();
    // The way out of a yard may lead through several gaps in a row.
    List<Polygon> more = cuttingOff(points, open, covers);
    while (!more.isEmpty()) {
      needed.addAll(more);
      covers.removeAll(more);
      more = cuttingOff(points, open, covers);
    }
    warnOfClosing(covers, "between obstacles");
    if (!needed.isEmpty()) {
      warnings.add(
          "Left open %s, because demand lies there or behind; routes may pass through."
              .formatted(describe(needed, "between obstacles")));
    }
    return covers;
  }

  /** Returns what is left of the covers that hold points, without the ground beside those. */
  private List<Polygon> cutRoundPoints(List<Polygon> covers, List<Coordinate> points) {
    List<Polygon> pieces = new ArrayList<>();
    for (Polygon cover : covers) {
      Coordinate[] held = heldBy(cover, points).toArray(Coordinate[]::new);
      if (held.length > 0) {
        Geometry beside = finder.surroundings(DegreePlane.FACTORY.createMultiPointFromCoords(held));
        pieces.addAll(JtsAreas.polygons(DegreePlane.difference(cover, beside)));
      }
    }
    return pieces;
  }

  /** Of the pieces of ground with points, returns the ways out of any but the largest. */
  private List<Polygon> cuttingOff(List<Coordinate> points, Geometry open, List<Polygon> covers) {
    List<Polygon> yards =
        JtsAreas.polygons(DegreePlane.difference(open, DegreePlane.union(covers))).stream()
            .filter(piece -> holdsAny(piece, points))
            .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
            .skip(1)
            .toList();
    return yards.stream().flatMap(yard -> waysOut(yard, covers)).distinct().toList();
  }

  /** A point within a crack gets only the shorter way out, so that no route passes through. */
  private Stream<Polygon> waysOut(Polygon yard, List<Polygon> covers) {
    return covers.stream()
        .filter(cover -> yard.isWithinDistance(cover, ROUNDING))
        .sorted(Comparator.comparingDouble(Polygon::getLength))
        .limit(finder.isNarrow(yard) ? 1 : covers.size());
  }

  private static boolean holdsAny(Polygon polygon, List<Coordinate> points) {
    return heldBy(polygon, points).findAny().isPresent();
  }

  private static Stream<Coordinate> heldBy(Polygon polygon, List<Coordinate> points) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
    return points.stream()
        .filter(polygon.getEnvelopeInternal()::covers)
        .filter(point -> locator.locate(point) != Location.EXTERIOR);
  }

  /** A crack between slow zones would be a fast lane, so it takes the norm of a zone beside it. */
  private List<Zone> betweenZones() {
    List<Zone> withNorms = withNorms();
    if (withNorms.isEmpty()) {
      return List.of();
    }
    List<Polygon> covers = finder.covers(earth, covered(given.zones()));
    if (covers.isEmpty()) {
      return List.of();
    }
    Geometry all = DegreePlane.union(covers);
    List<Zone> zones = new ArrayList<>();
    List<Geometry> closed = new ArrayList<>();
    for (Norm norm : withNorms.stream().flatMap(z -> z.norm().stream()).distinct().toList()) {
      List<Zone> alike =
          withNorms.stream().filter(z -> z.norm().equals(Optional.of(norm))).toList();
      Geometry beside = finder.surroundings(covered(alike));
      List<Polygon> parts =
          JtsAreas.polygons(OverlayNGRobust.overlay(all, beside, OverlayNG.INTERSECTION));
      area(parts).ifPresent(area -> zones.add(Zone.of(area, norm)));
      closed.addAll(parts);
    }
    warnOfClosing(JtsAreas.polygons(DegreePlane.union(closed)), "between zones");
    return zones;
  }

  private List<Zone> withNorms() {
    return given.zones().stream().filter(zone -> zone.norm().isPresent()).toList();
  }

  private Geometry covered(List<Zone> zones) {
    return grounds.computeIfAbsent(
        zones, key -> plane.covered(key.stream().map(Zone::area).toList()));
  }

  private static Optional<Area> area(List<Polygon> covers) {
    List<List<List<Point>>> parts =
        covers.stream()
            .map(cover -> DegreePlane.rings(cover).stream().map(GapCloser::ring).toList())
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(Area.ofPolygons(NAME, parts));
  }

  private static List<Point> ring(Coordinate[] vertices) {
    return Arrays.stream(vertices)
        .map(vertex -> new Point(vertex.x, Math.max(-90, Math.min(90, vertex.y))))
        .toList();
  }

  private void warnOfClosing(List<Polygon> covers, String where) {
    if (!covers.isEmpty()) {
      warnings.add(
          "Closed %s. If such gaps are meant, set the width to 0 (--close-gaps 0)."
              .formatted(describe(covers, where)));
    }
  }

  private String describe(List<Polygon> covers, String where) {
    Coordinate first = covers.get(0).getCoordinate();
    return "%s narrower than %s m %s, %s %s"
        .formatted(
            covers.size() == 1 ? "a gap" : covers.size() + " gaps",
            Text.number(width),
            where,
            covers.size() == 1 ? "at" : "one of them at",
            Rings.wrapped(Degrees.rounded(Rings.east(0, first.x)), Degrees.rounded(first.y)));
  }
}
