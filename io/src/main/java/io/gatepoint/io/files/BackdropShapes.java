package io.gatepoint.io.files;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.io.map.Backdrop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;

/** Collects the polygons, lines and points of GeoJSON features. */
final class BackdropShapes {
  private final List<Area> areas = new ArrayList<>();
  private final List<List<Point>> lines = new ArrayList<>();
  private final List<Map.Entry<String, Point>> labels = new ArrayList<>();
  private final Envelope extent = new Envelope();

  BackdropShapes add(Feature feature) {
    String name = FeatureNames.givenName(feature).orElse("");
    List<List<List<Point>>> polygons =
        new PolygonRepair(Polygons.of(feature.geometry())).polygons();
    if (!polygons.isEmpty()) {
      areas.add(Area.ofPolygons(name, polygons));
      polygons.forEach(rings -> included(rings.get(0)));
    }
    addOthers(feature.geometry(), name);
    return this;
  }

  private void addOthers(Map<?, ?> geometry, String name) {
    List<?> coordinates = Feature.array(geometry, "coordinates");
    String type = Feature.typeOf(geometry).toLowerCase(Locale.ROOT);
    List<?> parts =
        type.startsWith("multi") || coordinates.isEmpty() ? coordinates : List.of(coordinates);
    if (type.endsWith("point")) {
      included(Polygons.path(parts)).forEach(place -> labels.add(Map.entry(name, place)));
    } else if (type.endsWith("linestring")) {
      parts.forEach(part -> lines.add(included(Polygons.path(part))));
    }
    for (Object part : Feature.array(geometry, "geometries")) {
      addOthers(part instanceof Map<?, ?> members ? members : Map.of(), name);
    }
  }

  private List<Point> included(List<Point> points) {
    points.forEach(point -> extent.expandToInclude(point.x(), point.y()));
    return points;
  }

  Envelope extent() {
    return extent;
  }

  Backdrop moved(UnaryOperator<Point> move) {
    UnaryOperator<List<Point>> moveAll = points -> points.stream().map(move).toList();
    return Backdrop.empty()
        .withAreas(areas.stream().map(area -> area.withRings(moveAll)).toList())
        .withLines(lines.stream().map(moveAll).toList())
        .withLabels(
            labels.stream().map(it -> Map.entry(it.getKey(), move.apply(it.getValue()))).toList());
  }
}
