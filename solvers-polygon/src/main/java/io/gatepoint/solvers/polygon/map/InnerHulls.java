package io.gatepoint.solvers.polygon.map;

import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.ZoneOverlay.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.simplify.PolygonHullSimplifier;

/**
 * Simplifies layers for a lower bound. Each shrinks to a polygon of few vertices inside it, and the
 * ground that it gives up gets a terrain that is no dearer than any.
 */
final class InnerHulls {
  /** A part needs a few vertices, so only the largest parts are kept. */
  private static final int VERTICES_PER_PART = 12;

  /** A part this much narrower than the widest loosens the bound more than its absence does. */
  private static final double NARROW = 0.3;

  private InnerHulls() {}

  /** Takes layers that are not inverted, and returns others of about so many vertices in all. */
  static List<Layer> of(List<Layer> layers, Terrain background, Terrain floor, int vertices) {
    List<Layer> parts = new ArrayList<>();
    Geometry covered = Areas.FACTORY.createPolygon();
    for (int i = layers.size() - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      if (!layer.terrain().equals(floor)) {
        for (Object part :
            PolygonExtracter.getPolygons(
                Areas.overlay(layer.shape(), covered, OverlayNG.DIFFERENCE))) {
          parts.add(new Layer((Polygon) part, layer.terrain(), false));
        }
      }
      covered = Areas.overlay(covered, layer.shape(), OverlayNG.UNION);
    }
    parts.removeIf(part -> part.shape().isEmpty());
    parts.sort(Comparator.comparingDouble(part -> -part.shape().getArea()));
    double widest = parts.stream().mapToDouble(InnerHulls::width).max().orElse(0);
    List<Layer> kept =
        parts.stream()
            .filter(part -> width(part) >= NARROW * widest)
            .limit(vertices / VERTICES_PER_PART)
            .toList();
    List<Layer> simple = new ArrayList<>();
    if (!background.equals(floor)) {
      simple.add(new Layer(outer(covered, vertices / 2.0), floor, false));
    }
    double sizes = kept.stream().mapToDouble(part -> Math.sqrt(part.shape().getArea())).sum();
    for (Layer part : kept) {
      Geometry inner =
          hull(part.shape(), false, vertices * Math.sqrt(part.shape().getArea()) / sizes);
      // Dropping a part is always sound, and a hull may keep many holes.
      if (inner.getNumPoints() <= 2 * vertices && inner.isValid() && part.shape().covers(inner)) {
        simple.add(new Layer(inner, part.terrain(), false));
      }
    }
    return simple;
  }

  private static Geometry outer(Geometry shape, double vertices) {
    Geometry hull = hull(shape, true, vertices);
    return hull.getNumPoints() <= 2 * vertices && hull.isValid() && hull.covers(shape)
        ? hull
        : shape.convexHull();
  }

  private static Geometry hull(Geometry shape, boolean isOuter, double vertices) {
    return PolygonHullSimplifier.hull(shape, isOuter, Math.min(1, vertices / shape.getNumPoints()));
  }

  private static double width(Layer part) {
    return part.shape().getArea() / part.shape().convexHull().getLength();
  }
}
