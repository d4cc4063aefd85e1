package io.gatepoint.solvers.polygon.areas;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Turns areas into valid JTS geometry. What has one meaning is accepted: parts that overlap, holes
 * that touch, a ring that touches itself. What has none is refused.
 */
public final class Areas {
  /** The factory of all geometry in this module, at full precision. */
  public static final GeometryFactory FACTORY = new GeometryFactory();

  /** The share of an area that is put down to rounding. */
  private static final double ROUNDING = 1e-12;

  /** Enough for typed decimals, and for a few steps of arithmetic on them. */
  private static final int ROUNDING_IN_ULPS = 16;

  private Areas() {}

  /**
   * Returns the ground that an area covers.
   *
   * @throws InvalidInputException if a ring crosses itself or is flat, or a hole leaves its polygon
   */
  public static Geometry geometry(Area area) {
    return merged(area.polygons().stream().map(rings -> polygon(area, rings)).toList());
  }

  /** Returns the ground that any of these areas covers, checking each as {@link #geometry} does. */
  public static Geometry union(List<Area> areas) {
    return merged(areas.stream().map(Areas::geometry).toList());
  }

  /** Returns the result of an {@link OverlayNG} operation, less any parts without width. */
  public static Geometry overlay(Geometry first, Geometry second, int operation) {
    return polygons(OverlayNGRobust.overlay(first, second, operation));
  }

  /** An overlay leaves lines and points where outlines touch, which the next one would refuse. */
  private static Geometry polygons(Geometry all) {
    return FACTORY.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(all)));
  }

  /** Returns polygons in which outlines closer than a width have become one, where JTS can. */
  static Geometry snapped(Geometry shape, double width) {
    try {
      Noder noder = new ValidatingNoder(new RepeatedSnappingNoder(width));
      return polygons(OverlayNG.overlay(shape, FACTORY.createPolygon(), OverlayNG.UNION, noder));
    } catch (TopologyException e) {
      // The shape is still valid, and a site in one of its seams is warned of.
      return shape;
    }
  }

  /** Returns the distance that rounding may put between coordinates of this size. */
  public static double rounding(double magnitude) {
    return ROUNDING_IN_ULPS * Math.ulp(magnitude);
  }

  /** Returns the box round the demand. */
  public static Envelope extent(Demand demand) {
    Envelope box = new Envelope();
    for (int i = 0; i < demand.size(); i++) {
      box.expandToInclude(demand.x(i), demand.y(i));
    }
    return box;
  }

  /** Returns a point as JTS has it. */
  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Returns a JTS coordinate as a point. */
  public static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }

  private static Geometry merged(List<Geometry> parts) {
    return switch (parts.size()) {
      case 0 -> FACTORY.createPolygon();
      case 1 -> parts.get(0);
      default -> polygons(OverlayNGRobust.union(parts));
    };
  }

  private static Geometry polygon(Area area, List<List<Point>> rings) {
    Geometry shell = inside(area, rings.get(0));
    if (rings.size() == 1) {
      return shell;
    }
    Geometry holes = merged(rings.stream().skip(1).map(ring -> inside(area, ring)).toList());
    Geometry outsideShell = overlay(holes, shell, OverlayNG.DIFFERENCE);
    if (outsideShell.getArea() > ROUNDING * shell.getArea()) {
      throw new InvalidInputException(
              "Area '%s' has a hole that leaves its outer ring near %s; move it inside, or make it a part of its own."
                  .formatted(area.name(), point(outsideShell.getInteriorPoint().getCoordinate())))
          .inFeature(area.name());
    }
    return overlay(shell, holes, OverlayNG.DIFFERENCE);
  }

  private static Geometry inside(Area area, List<Point> ring) {
    CoordinateList vertices = new CoordinateList();
    ring.forEach(vertex -> vertices.add(coordinate(vertex), false));
    vertices.closeRing();
    Polygon polygon = FACTORY.createPolygon(vertices.toCoordinateArray());
    TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
    if (fault == null) {
      return polygon;
    }
    Geometry repaired = GeometryFixer.fix(polygon);
    if (repaired.isEmpty()) {
      throw new InvalidInputException(
              "Area '%s' has a ring at %s that encloses no ground; give it some width."
                  .formatted(area.name(), ring.get(0)))
          .inFeature(area.name());
    }
    // Only a ring that crosses itself winds round some ground backwards or twice.
    if (Math.abs(repaired.getArea() - polygon.getArea()) > ROUNDING * repaired.getArea()) {
      throw new InvalidInputException(
              "Area '%s' has a ring that crosses itself at %s; list its vertices in order round the edge."
                  .formatted(area.name(), point(fault.getCoordinate())))
          .inFeature(area.name());
    }
    return repaired;
  }

  /** Returns the square that reaches so far from a centre along both axes. */
  public static Envelope square(Point centre, double radius) {
    Envelope box = new Envelope(coordinate(centre));
    box.expandBy(radius);
    return box;
  }

  /** Returns the point at a distance from a centre, in a direction given in radians. */
  public static Point onCircle(Point centre, double radius, double angle) {
    return new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle));
  }

  /** Returns the nodes of a grid over a box, with so many cells along each axis. */
  public static List<Point> grid(Envelope box, int cells) {
    List<Point> grid = new ArrayList<>();
    for (int row = 0; row <= cells; row++) {
      for (int column = 0; column <= cells; column++) {
        grid.add(
            new Point(
                box.getMinX() + box.getWidth() * column / cells,
                box.getMinY() + box.getHeight() * row / cells));
      }
    }
    return grid;
  }

  /** Returns the distance that rounding may put between places near this one. */
  public static double roundingAt(double x, double y) {
    return rounding(Math.abs(x) + Math.abs(y));
  }

  /** Returns a box as a convex polygon. */
  public static ConvexPolygon outline(Envelope box) {
    return ConvexPolygon.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Returns the part of a box that is inside a shape, or else the part that is outside it. */
  public static Geometry clip(Envelope box, Geometry shape, boolean inside) {
    int operation = inside ? OverlayNG.INTERSECTION : OverlayNG.DIFFERENCE;
    return overlay(FACTORY.toGeometry(box), shape, operation);
  }
}
