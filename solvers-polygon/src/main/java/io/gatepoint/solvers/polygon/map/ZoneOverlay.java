package io.gatepoint.solvers.polygon.map;

import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.areas.RepeatedSnappingNoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Lays polygons over one another, and keeps the edges at which the topmost terrain changes. */
final class ZoneOverlay {
  /** A terrain that holds inside a geometry or, if it is inverted, everywhere else. */
  record Layer(Geometry shape, Terrain terrain, boolean inverted) {}

  private final Terrain background;
  private final List<Layer> layers;
  private final List<PointOnGeometryLocator> locators = new ArrayList<>();
  private final STRtree layersByExtent = new STRtree();

  private ZoneOverlay(Terrain background, List<Layer> layers) {
    this.background = background;
    this.layers = layers;
    Envelope all = new Envelope();
    layers.forEach(layer -> all.expandToInclude(layer.shape().getEnvelopeInternal()));
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      locators.add(new IndexedPointInAreaLocator(layer.shape()));
      layersByExtent.insert(layer.inverted() ? all : layer.shape().getEnvelopeInternal(), i);
    }
  }

  /** Returns the edges, in order round the rings. Outlines closer than the tolerance become one. */
  static List<MapEdge> edges(Terrain background, List<Layer> layers, double tolerance) {
    ZoneOverlay overlay = new ZoneOverlay(background, layers);
    Map<Coordinate, MapVertex> vertices = new HashMap<>();
    List<MapEdge> edges = new ArrayList<>();
    overlay
        .segments(tolerance)
        .forEach(
            (segment, sides) -> {
              Terrain left = overlay.topmost(segment, sides, 1);
              Terrain right = overlay.topmost(segment, sides, -1);
              if (!left.equals(right)) {
                MapVertex from = vertices.computeIfAbsent(segment.p0, c -> new MapVertex(c.x, c.y));
                MapVertex to = vertices.computeIfAbsent(segment.p1, c -> new MapVertex(c.x, c.y));
                MapEdge edge = MapEdge.of(from, to, left, right);
                from.attach(edge);
                to.attach(edge);
                edges.add(edge);
              }
            });
    return edges;
  }

  /** Returns the ground in a box that layers leave open, over an open background. */
  static Geometry openGround(List<Layer> layers, Envelope box) {
    Geometry open = Areas.FACTORY.toGeometry(box);
    for (Layer layer : layers) {
      if (layer.inverted() || box.intersects(layer.shape().getEnvelopeInternal())) {
        int operation = layer.terrain().isOpen() ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
        open = Areas.overlay(open, Areas.clip(box, layer.shape(), !layer.inverted()), operation);
      }
    }
    return open;
  }

  /** For each segment, the layers whose outline it is on: positive if they lie to its left. */
  private Map<LineSegment, Map<Integer, Integer>> segments(double tolerance) {
    Noder noder = new RepeatedSnappingNoder(tolerance);
    noder.computeNodes(outlines());
    Map<LineSegment, Map<Integer, Integer>> segments = new LinkedHashMap<>();
    for (Object noded : noder.getNodedSubstrings()) {
      SegmentString string = (SegmentString) noded;
      for (int i = 1; i < string.size(); i++) {
        Coordinate a = withoutNegativeZero(string.getCoordinate(i - 1));
        Coordinate b = withoutNegativeZero(string.getCoordinate(i));
        int order = b.compareTo(a);
        if (order != 0) {
          segments
              .computeIfAbsent(
                  order > 0 ? new LineSegment(a, b) : new LineSegment(b, a), s -> new TreeMap<>())
              .merge((Integer) string.getData(), order, Integer::sum);
        }
      }
    }
    return segments;
  }

  /** JTS holds 0 and −0 equal, but hashes them apart. */
  private static Coordinate withoutNegativeZero(Coordinate place) {
    return new Coordinate(place.x + 0.0, place.y + 0.0);
  }

  /** Every ring, turned so that its geometry lies to its left. */
  private List<SegmentString> outlines() {
    List<SegmentString> outlines = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (Object part : PolygonExtracter.getPolygons(layers.get(layer).shape())) {
        Polygon polygon = (Polygon) part;
        if (!polygon.isEmpty()) {
          outlines.add(outline(polygon.getExteriorRing(), true, layer));
        }
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          outlines.add(outline(polygon.getInteriorRingN(hole), false, layer));
        }
      }
    }
    return outlines;
  }

  private static SegmentString outline(LinearRing ring, boolean counterClockwise, int layer) {
    Coordinate[] vertices = ring.getCoordinates().clone();
    if (Orientation.isCCW(vertices) != counterClockwise) {
      CoordinateArrays.reverse(vertices);
    }
    return new NodedSegmentString(vertices, layer);
  }

  /** The terrain on a segment's left (sign 1) or right (sign −1). */
  private Terrain topmost(LineSegment segment, Map<Integer, Integer> sides, int sign) {
    Coordinate middle = segment.midPoint();
    List<Integer> candidates = new ArrayList<>(sides.keySet());
    layersByExtent.query(new Envelope(middle), layer -> candidates.add((Integer) layer));
    int top = -1;
    for (int layer : candidates) {
      if (layer > top) {
        int side = sides.getOrDefault(layer, 0);
        boolean inside =
            side != 0 ? side * sign > 0 : locators.get(layer).locate(middle) == Location.INTERIOR;
        top = inside != layers.get(layer).inverted() ? layer : top;
      }
    }
    return top < 0 ? background : layers.get(top).terrain();
  }
}
