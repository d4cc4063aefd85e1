package io.gatepoint.geo;

import io.gatepoint.api.Point;
import io.gatepoint.jts.JtsAreas;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Finds the narrow gaps in open ground by morphological opening: the ground is shrunk by half the
 * width and grown back, and what does not return is a gap. Geometry comes and goes in degrees.
 */
final class GapFinder {
  /** The ground grows back by this share of the width more, which hides the buffers' own errors. */
  private static final double MARGIN = 0.005;

  /** Mitred corners keep a step in an outline as it is. This limit keeps a right angle whole. */
  private static final double SHRINKING_MITRE = 2;

  /** A corner of the ground grows back whole, unless it is sharper than 6°. */
  private static final double GROWING_MITRE = 20;

  /** A gap has walls along most of its outline. With less it is a dent in a wall. */
  private static final double LEAST_WALLED = 0.8;

  /** A gap has solid ground along one side at least. With less it is a narrow allowed area. */
  private static final double LEAST_SOLID = 0.25;

  /** An edge this near a wall, in metres, is on it. */
  private static final double ROUNDING = 1e-6;

  private static final double METRES_PER_DEGREE = 1000 * Math.toRadians(Earth.MEAN_RADIUS);

  /** Beside a pole a degree of longitude has no length to scale by. */
  private static final double LEAST_COSINE = 0.01;

  private final double width;
  private final AffineTransformation toMetres;
  private final AffineTransformation toDegrees;

  /** Takes a width in metres, which is true at the latitude of the given place. */
  GapFinder(double width, Point place) {
    this.width = width;
    double north = METRES_PER_DEGREE;
    double east = north * Math.max(LEAST_COSINE, Math.cos(Math.toRadians(place.y())));
    toMetres = AffineTransformation.translationInstance(-place.x(), -place.y()).scale(east, north);
    toDegrees =
        AffineTransformation.scaleInstance(1 / east, 1 / north).translate(place.x(), place.y());
  }

  /**
   * Returns a polygon over each gap that solid ground leaves in a region. It overlaps the gap's
   * walls a little, so that no rounding can part them. There are none if all the ground is narrow.
   */
  List<Polygon> covers(Geometry region, Geometry solidInDegrees) {
    if (solidInDegrees.isEmpty()) {
      return List.of();
    }
    Geometry solid = toMetres.transform(solidInDegrees);
    Geometry open = DegreePlane.difference(toMetres.transform(region), solid);
    Geometry shrunk = buffer(open, -width / 2, SHRINKING_MITRE);
    if (shrunk.isEmpty()) {
      return List.of();
    }
    Geometry wide = buffer(shrunk, width / 2 + MARGIN * width, GROWING_MITRE);
    List<Polygon> narrow = JtsAreas.polygons(DegreePlane.difference(open, wide));
    if (narrow.isEmpty()) {
      return List.of();
    }
    IndexedFacetDistance walls = new IndexedFacetDistance(open);
    IndexedFacetDistance solidWalls = new IndexedFacetDistance(solid);
    return narrow.stream()
        // A buffer that fails by rounding can lose wide ground, which must never be closed.
        .filter(gap -> gap.getArea() <= width * gap.getLength())
        .filter(gap -> shareAlong(walls, gap) >= LEAST_WALLED)
        .filter(gap -> shareAlong(solidWalls, gap) >= LEAST_SOLID)
        .map(gap -> toDegrees.transform(buffer(gap, MARGIN * width, 1)))
        .flatMap(cover -> JtsAreas.polygons(cover).stream())
        .toList();
  }

  /** Returns whether all of some ground is narrower than the width. */
  boolean isNarrow(Polygon ground) {
    return buffer(toMetres.transform(ground), -width / 2, SHRINKING_MITRE).isEmpty();
  }

  /** Returns the ground within a gap's width of a geometry. */
  Geometry surroundings(Geometry geometry) {
    return toDegrees.transform(buffer(toMetres.transform(geometry), width, SHRINKING_MITRE));
  }

  private static Geometry buffer(Geometry geometry, double distance, double mitreLimit) {
    BufferParameters style = new BufferParameters();
    style.setJoinStyle(BufferParameters.JOIN_MITRE);
    style.setMitreLimit(mitreLimit);
    style.setSimplifyFactor(MARGIN / 2);
    return BufferOp.bufferOp(geometry, distance, style);
  }

  private static double shareAlong(IndexedFacetDistance walls, Polygon gap) {
    double length = 0;
    for (Coordinate[] ring : DegreePlane.rings(gap)) {
      for (int i = 1; i < ring.length; i++) {
        Coordinate middle = LineSegment.midPoint(ring[i - 1], ring[i]);
        if (walls.isWithinDistance(DegreePlane.FACTORY.createPoint(middle), ROUNDING)) {
          length += ring[i - 1].distance(ring[i]);
        }
      }
    }
    return length / gap.getLength();
  }
}
