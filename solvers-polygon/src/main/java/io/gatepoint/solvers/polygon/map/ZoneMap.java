package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.map.Overlay.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A territory as edges between media, with the outlines as given. The one home of the question of
 * what lies at a place: a place within {@link #tolerance} of an edge is on it.
 */
public final class ZoneMap {
  private final Medium background;
  private final List<Layer> layers;
  private final Medium outside;
  private final double tolerance;
  private final List<Edge> edges;
  private final List<Vertex> vertices;
  private final List<Medium> media;
  private final Envelope extent;
  private final EdgeIndex index;

  private ZoneMap(Medium background, List<Layer> layers) {
    this.background = background;
    this.layers = layers;
    this.outside = layers.stream().anyMatch(Layer::inverted) ? Medium.BLOCKED : background;
    Envelope all = new Envelope(0, 0, 0, 0);
    layers.forEach(layer -> all.expandToInclude(layer.ground().getEnvelopeInternal()));
    this.tolerance = Areas.rounding(all.maxExtent());
    this.edges = Overlay.edges(background, layers, tolerance);
    this.vertices = edges.stream().flatMap(e -> Stream.of(e.from(), e.to())).distinct().toList();
    this.media =
        Stream.concat(
                Stream.of(outside), edges.stream().flatMap(e -> Stream.of(e.left(), e.right())))
            .filter(Medium::isOpen)
            .distinct()
            .toList();
    this.extent = EdgeIndex.extent(edges);
    this.index = new EdgeIndex(edges);
  }

  /**
   * Returns the map of a territory.
   *
   * @throws io.gatepoint.api.InvalidInputException if a zone's outline is malformed
   */
  public static ZoneMap of(ZonedTerritory territory) {
    Map<Norm, Medium> media = new HashMap<>();
    Function<Norm, Medium> medium =
        norm -> media.computeIfAbsent(Medium.canonical(norm), key -> new Medium(norm));
    Medium background = medium.apply(territory.background());
    List<Layer> layers = new ArrayList<>();
    for (Zone zone : territory.zones()) {
      Medium inside = zone.norm().map(medium).orElse(Medium.BLOCKED);
      layers.add(new Layer(Areas.geometry(zone.area()), inside, false));
    }
    return new ZoneMap(background, layers);
  }

  /** Returns a map with one norm everywhere. */
  public static ZoneMap uniform(Norm norm) {
    return new ZoneMap(new Medium(norm), List.of());
  }

  /** Returns this map, blocked outside the allowed areas, if any, and inside the avoided ones. */
  public ZoneMap restricted(List<Area> allowed, List<Area> avoided) {
    List<Layer> more = new ArrayList<>(layers);
    if (!allowed.isEmpty()) {
      more.add(new Layer(Areas.union(allowed), Medium.BLOCKED, true));
    }
    avoided.forEach(area -> more.add(new Layer(Areas.geometry(area), Medium.BLOCKED, false)));
    return more.size() == layers.size() ? this : new ZoneMap(background, more);
  }

  /** Returns the distance within which places are the same. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the edges, in order round the rings. */
  public List<Edge> edges() {
    return edges;
  }

  /** Returns the vertices. */
  public List<Vertex> vertices() {
    return vertices;
  }

  /** Returns the open media. */
  public List<Medium> media() {
    return media;
  }

  /** Returns the box round the edges. */
  public Envelope extent() {
    return extent.copy();
  }

  /** Returns whether routes can pass from one norm to another; if not, there are only obstacles. */
  public boolean refracts() {
    return media.size() > 1;
  }

  /** Returns every edge within a margin of a segment, and some more. */
  public List<Edge> edgesNear(Waypoint a, Waypoint b, double margin) {
    return index.near(a, b, margin);
  }

  /** Returns the open media that touch a place: none inside an obstacle, several on an edge. */
  public List<Medium> mediaAt(Waypoint place) {
    List<Medium> found = new ArrayList<>(2);
    boolean onEdge = false;
    for (Edge edge : index.near(place, place, 2 * tolerance)) {
      if (edge.distance(place.x(), place.y()) <= tolerance) {
        onEdge = true;
        addIfNew(found, edge.left());
        addIfNew(found, edge.right());
      }
    }
    if (!onEdge) {
      Edge west = edgeToTheWest(place, edge -> true);
      addIfNew(found, west == null ? outside : eastOf(west));
    }
    return found;
  }

  /** Returns whether a place is on open ground, or on its edge. */
  public boolean isOpenAt(Point place) {
    return !mediaAt(Waypoint.at(place)).isEmpty();
  }

  /** Returns the open ground in a box, as polygons. */
  public Geometry openGround(Envelope box) {
    return Overlay.openGround(layers, box);
  }

  private static void addIfNew(List<Medium> media, Medium medium) {
    if (medium.isOpen() && !media.contains(medium)) {
      media.add(medium);
    }
  }

  static Medium eastOf(Edge edge) {
    return edge.unitY() > 0 ? edge.right() : edge.left();
  }

  /** The first edge of a kind that a ray meets, going west from just above a place. */
  @Nullable Edge edgeToTheWest(Waypoint place, Predicate<Edge> kind) {
    Waypoint beyond = Waypoint.at(Math.min(extent.getMinX(), place.x()), place.y());
    Edge nearest = null;
    double nearestX = Double.NEGATIVE_INFINITY;
    double nearestLean = 0;
    for (Edge edge : index.near(place, beyond, tolerance)) {
      if ((edge.from().y() > place.y()) != (edge.to().y() > place.y()) && kind.test(edge)) {
        Vertex low = edge.unitY() > 0 ? edge.from() : edge.to();
        double lean = edge.unitX() / edge.unitY();
        double x = low.x() + (place.y() - low.y()) * lean;
        if (x < place.x() && (x > nearestX || (x == nearestX && lean > nearestLean))) {
          nearest = edge;
          nearestX = x;
          nearestLean = lean;
        }
      }
    }
    return nearest;
  }

  /** Returns the legs of the straight walk between two places, cut at every edge and vertex. */
  public List<Leg> walk(Waypoint from, Waypoint to) {
    return new Walk(this, from, to).legs();
  }

  /** Returns the cost of the straight walk between two places: infinite through an obstacle. */
  public double cost(Waypoint from, Waypoint to) {
    double cost = 0;
    for (Leg leg : walk(from, to)) {
      cost += leg.cost();
    }
    return cost;
  }
}
