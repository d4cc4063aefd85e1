package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Adds vertices to areas in degrees, so that projecting them does not change how they meet.
 *
 * <p>An edge is straight in degrees, and a projection replaces its curved image by a chord. So
 * outlines that touch stay together only if they have the same vertices there, and a vertex that is
 * nearer to an edge than the curve is to the chord can change sides. JTS's noders mend only the
 * first, and do not know that longitudes wrap.
 */
final class EdgeNoder {
  /** Places this near, in degrees, are one: 0.2 mm, the rounding of nine decimals. */
  private static final double SAME_PLACE = 2e-9;

  /**
   * At s degrees from one end of an edge and t from the other, the chord is within this × s × t /
   * cos(latitude) of the curve. That leaves room for a projection centred a quarter turn away.
   */
  private static final double CHORD_ERROR = Math.toRadians(2);

  /** Keeps that error below the edge's own length beside a pole. */
  private static final double LEAST_COSINE = 0.005;

  /** New vertices can be near further edges, but each round leaves far smaller errors. */
  private static final int MOST_ROUNDS = 8;

  private final HPRtree index = new HPRtree();
  private final Map<Point, Point> snapped = new HashMap<>();
  private final boolean forChords;
  private boolean madeNewVertex;

  private EdgeNoder(List<Area> areas, List<Point> points, boolean forChords) {
    this.forChords = forChords;
    Set<Point> vertices = new LinkedHashSet<>();
    Rings.of(areas).forEach(vertices::addAll);
    vertices.addAll(points);
    vertices.forEach(v -> index.insert(new Envelope(v.x(), v.x(), v.y(), v.y()), v));
    for (Point vertex : vertices) {
      if (!snapped.containsKey(vertex)) {
        for (Point twin : near(vertex, vertex, SAME_PLACE)) {
          if (!twin.equals(vertex)) {
            snapped.putIfAbsent(twin, vertex);
          }
        }
      }
    }
  }

  /** Returns the areas with a common vertex wherever two outlines touch or cross. */
  static List<Area> node(List<Area> areas) {
    return new EdgeNoder(areas, crossings(areas), false).rewrite(areas);
  }

  /**
   * Returns noded areas whose edges can be replaced by chords, without a vertex or one of the given
   * points changing sides. An edge gets a vertex opposite any that is too near.
   */
  static List<Area> prepareForChords(List<Area> areas, List<Point> points) {
    List<Area> result = areas;
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      EdgeNoder noder = new EdgeNoder(result, points, true);
      result = noder.rewrite(result);
      changed = noder.madeNewVertex;
    }
    return result;
  }

  private List<Area> rewrite(List<Area> areas) {
    return areas.stream().map(this::rewrite).toList();
  }

  /** Leaves out parts and holes that turn out to have no width, unless nothing else is left. */
  private Area rewrite(Area area) {
    List<List<List<Point>>> parts = new ArrayList<>();
    for (List<List<Point>> rings : area.polygons()) {
      List<List<Point>> noded = rings.stream().map(this::rewriteRing).toList();
      if (hasWidth(noded.get(0))) {
        parts.add(noded.stream().filter(EdgeNoder::hasWidth).toList());
      }
    }
    return parts.isEmpty() ? area : Area.ofPolygons(area.name(), parts);
  }

  private List<Point> rewriteRing(List<Point> ring) {
    return Rings.subdivide(ring.stream().map(this::snap).toList(), this::between);
  }

  /** A noded ring with no width goes back along each of its edges. */
  private static boolean hasWidth(List<Point> ring) {
    Set<List<Point>> unmatched = new HashSet<>();
    for (int i = 0; i < ring.size() && unmatched.size() <= ring.size() - i; i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      if (!from.equals(to) && !unmatched.remove(List.of(to, from))) {
        unmatched.add(List.of(from, to));
      }
    }
    return !unmatched.isEmpty();
  }

  private Point snap(Point vertex) {
    return snapped.getOrDefault(vertex, vertex);
  }

  /** A vertex beside an edge, in degrees along it from its start and across it. */
  private record Neighbour(Point vertex, double along, double across) {}

  private List<Point> between(Point from, Point to) {
    double east = Rings.east(from.x(), to.x());
    double north = to.y() - from.y();
    double length = Math.sqrt(east * east + north * north);
    double cosine = Math.cos(Math.toRadians(Math.max(Math.abs(from.y()), Math.abs(to.y()))));
    boolean curves = forChords && !Rings.isAtPole(from, to);
    double error = curves ? CHORD_ERROR / Math.max(cosine, LEAST_COSINE) : 0;
    double reach = Math.max(SAME_PLACE, error * length * length / 4);
    List<Neighbour> neighbours = new ArrayList<>();
    for (Point vertex : near(from, to, reach)) {
      double x = Rings.east(from.x(), vertex.x());
      double y = vertex.y() - from.y();
      double along = (x * east + y * north) / length;
      double across = Math.abs(x * north - y * east) / length;
      boolean isOther = !vertex.equals(from) && !vertex.equals(to) && !snapped.containsKey(vertex);
      if (isOther && across <= reach && along > 0 && along < length) {
        neighbours.add(new Neighbour(vertex, along, across));
      }
    }
    neighbours.sort(Comparator.comparingDouble(Neighbour::along));
    List<Point> added = new ArrayList<>();
    double start = 0;
    for (Neighbour next : neighbours) {
      double along = next.along();
      if (next.across() <= SAME_PLACE) {
        added.add(next.vertex());
        start = along;
      } else if (next.across() < error * (along - start) * (length - along)) {
        double share = along / length;
        added.add(Rings.wrapped(from.x() + share * east, from.y() + share * north));
        start = along;
        madeNewVertex = true;
      }
    }
    return added;
  }

  /** Returns the vertices in a box round an edge, on both sides of the 180th meridian. */
  private List<Point> near(Point from, Point to, double margin) {
    Envelope box =
        new Envelope(from.x(), from.x() + Rings.east(from.x(), to.x()), from.y(), to.y());
    box.expandBy(margin);
    List<Point> found = new ArrayList<>();
    index.query(box, vertex -> found.add((Point) vertex));
    if (box.getMinX() <= -180 || box.getMaxX() >= 180) {
      box.translate(box.getMinX() <= -180 ? 360 : -360, 0);
      index.query(box, vertex -> found.add((Point) vertex));
    }
    return found;
  }

  private static List<Point> crossings(List<Area> areas) {
    Crossings crossings = new Crossings();
    new MCIndexNoder(crossings)
        .computeNodes(
            Rings.of(areas)
                .flatMap(ring -> Rings.copiesAround(0, ring).stream())
                .map(path -> new BasicSegmentString(path, null))
                .toList());
    return crossings.found;
  }

  /** Collects the places where edges cross, but for edges that an end already joins. */
  private static final class Crossings implements SegmentIntersector {
    private final LineIntersector intersector = new RobustLineIntersector();
    private final List<Point> found = new ArrayList<>();

    @Override
    public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
      LineSegment a = new LineSegment(first.getCoordinate(i), first.getCoordinate(i + 1));
      LineSegment b = new LineSegment(second.getCoordinate(j), second.getCoordinate(j + 1));
      intersector.computeIntersection(a.p0, a.p1, b.p0, b.p1);
      if (intersector.isProper() && !endsOn(a, b) && !endsOn(b, a)) {
        Coordinate place = intersector.getIntersection(0);
        found.add(Rings.wrapped(place.x, place.y));
      }
    }

    private static boolean endsOn(LineSegment edge, LineSegment other) {
      return Math.min(other.distance(edge.p0), other.distance(edge.p1)) <= SAME_PLACE;
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }
}
