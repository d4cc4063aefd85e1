package io.gatepoint.io.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.Layers.Dot;
import io.gatepoint.io.map.Layers.DrawnRoute;
import io.gatepoint.jts.JtsAreas;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes the layers as GeoJSON, in the problem's coordinates and from the ground up. */
final class GeoJsonMap {
  private static final int MOST_ROUTES = 3000;
  private static final int MOST_PIECES = 8;

  /**
   * A straight leg in the plane is a curve in degrees; it is cut into pieces of about this many km.
   */
  private static final double PIECE_LENGTH = 200;

  /** The property by which common viewers colour a point, from Mapbox's simplestyle. */
  private static final String COLOUR = "marker-color";

  private final Layers layers;
  private final @Nullable Crs crs;
  private final JsonGenerator json;

  private GeoJsonMap(Layers layers, @Nullable Crs crs, JsonGenerator json) {
    this.crs = crs;
    this.layers = layers;
    this.json = json;
  }

  /** With the system of a plane, writes longitude and latitude in its place. */
  static void write(Layers layers, @Nullable Crs crs, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      if (layers.network().isPresent()) {
        json.writeStringField("attribution", layers.network().get().credit());
      }
      json.writeArrayFieldStart("features");
      new GeoJsonMap(layers, crs, json).writeFeatures();
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeFeatures() throws IOException {
    // Merged demand comes from large problems, whose routes are dear and would only fill the file.
    Demand demand = layers.subject().problem().demand();
    List<DrawnRoute> routes = layers.routes(demand.size() <= MOST_ROUTES ? MOST_ROUTES : 1000);
    writeTerritory(layers.extent(routes));
    for (NearBest area : layers.nearBest()) {
      polygons("near-best", area.shape(), Map.of("percent", area.percent()));
    }
    for (DrawnRoute drawn : routes) {
      Route route = drawn.route();
      Map<String, Object> facts =
          Map.of("id", route.id(), "weight", route.weight(), "distance", route.distance());
      feature("route", "LineString", unproject(route.path()), withSite(facts, drawn.site()));
    }
    for (Dot dot : layers.dots()) {
      Map<String, Object> facts =
          Map.of("id", demand.id(dot.index()), "weight", dot.weight(), "points", dot.count());
      Point place = layers.besideSite(demand.point(dot.index()));
      feature("demand", "Point", place, withSite(facts, layers.siteOf(dot.index())));
    }
    if (layers.current().isPresent()) {
      site("current", layers.current().get().site(), Map.of("cost", layers.current().get().cost()));
    }
    Subject subject = layers.subject();
    if (subject.plan().isPresent()) {
      writePlan(subject.plan().get().sites());
    } else {
      site("site", subject.sites().get(0), Map.of("cost", subject.cost()));
    }
  }

  /** In a plan, adds the id and the colour of the site that serves a point. */
  private Map<String, Object> withSite(Map<String, Object> facts, int site) {
    Map<String, Object> all = new TreeMap<>(facts);
    layers
        .subject()
        .plan()
        .filter(plan -> site >= 0)
        .ifPresent(plan -> all.put("site", plan.sites().get(site).id()));
    layers.colourOf(site).ifPresent(colour -> all.put(COLOUR, colour));
    return all;
  }

  private void writePlan(List<PlannedSite> sites) throws IOException {
    for (int k = 0; k < sites.size(); k++) {
      PlannedSite site = sites.get(k);
      site(
          "site",
          site.place(),
          Map.of(
              "id",
              site.id(),
              "existing",
              site.isExisting(),
              "points",
              site.points(),
              "weight",
              site.weight(),
              "cost",
              site.cost(),
              "farthest",
              site.farthest(),
              COLOUR,
              layers.colours().get(k)));
    }
  }

  private void writeTerritory(Envelope box) throws IOException {
    Problem problem = layers.planar();
    SplitTerritory split = layers.split().orElse(null);
    if (split != null) {
      for (Side side : Side.values()) {
        Map<String, Object> facts =
            Map.of("name", side.toString(), "norm", split.norm(side).toString());
        polygons("side", Layers.side(split.line(), side, box), facts);
      }
      List<Point> line = unproject(Layers.stretch(split.line(), box));
      feature(split.isBarrier() ? "barrier" : "line", "LineString", line, Map.of());
      for (Point crossing : split.crossings()) {
        feature("crossing", "Point", unproject(crossing), Map.of());
      }
    }
    for (Zone zone : layers.zones()) {
      String norm = zone.norm().map(Object::toString).orElse("blocked");
      polygons(
          "zone", JtsAreas.geometry(zone.area()), Map.of("name", zone.area().name(), "norm", norm));
    }
    areas("within", problem.allowedAreas());
    areas("avoid", problem.avoidedAreas());
  }

  private void areas(String layer, List<Area> areas) throws IOException {
    for (Area area : areas) {
      polygons(layer, JtsAreas.geometry(area), Map.of("name", area.name()));
    }
  }

  private void site(String layer, Point place, Map<String, Object> facts) throws IOException {
    Map<String, Object> all = new TreeMap<>(facts);
    if (layers.split().isEmpty() && layers.network().isEmpty()) {
      all.put("background", layers.norms().get(0).toString());
    }
    feature(layer, "Point", layers.besideSite(place), all);
  }

  private void polygons(String layer, Geometry shape, Map<String, Object> facts)
      throws IOException {
    List<?> parts =
        JtsAreas.polygons(shape).stream()
            .map(part -> Shapes.rings(part).stream().map(this::unproject).toList())
            .toList();
    if (!parts.isEmpty()) {
      feature(layer, "MultiPolygon", parts, facts);
    }
  }

  private List<Point> unproject(List<Point> path) {
    List<Point> points = new ArrayList<>(List.of(unproject(path.get(0))));
    for (int i = 1; i < path.size(); i++) {
      Point to = path.get(i);
      double dx = to.x() - path.get(i - 1).x();
      double dy = to.y() - path.get(i - 1).y();
      double wanted = layers.isGeographic() ? Math.ceil(Math.hypot(dx, dy) / PIECE_LENGTH) : 1;
      int pieces = (int) Math.max(1, Math.min(wanted, MOST_PIECES));
      for (int left = pieces - 1; left >= 0; left--) {
        points.add(unproject(new Point(to.x() - dx * left / pieces, to.y() - dy * left / pieces)));
      }
    }
    return points;
  }

  private Point unproject(Point place) {
    Point point = layers.fromPlane(place);
    return layers.isGeographic()
        ? new Point(Degrees.rounded(point.x()), Degrees.rounded(point.y()))
        : point;
  }

  private void feature(String layer, String type, Object coordinates, Map<String, Object> facts)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("layer", layer);
    for (Map.Entry<String, Object> fact : new TreeMap<>(facts).entrySet()) {
      json.writeObjectField(fact.getKey(), fact.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
    writeNested(coordinates);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeNested(Object coordinates) throws IOException {
    json.writeStartArray();
    if (coordinates instanceof Point point) {
      Point place = crs == null ? point : crs.toLonLat(point);
      json.writeNumber(crs == null ? place.x() : Degrees.rounded(place.x()));
      json.writeNumber(crs == null ? place.y() : Degrees.rounded(place.y()));
    } else {
      for (Object item : (List<?>) coordinates) {
        writeNested(item);
      }
    }
    json.writeEndArray();
  }
}
