package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.ZoneOverlay.Layer;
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
 * A territory as edges between terrains, with the outlines as given. It alone decides what lies at
 * a place. A place within {@link #tolerance} of an edge is on it.
 */
public final class ZoneMap {
  private final Terrain background;
  private final List<Layer> layers;
  private final Terrain outside;
  private final double tolerance;
  private final List<MapEdge> edges;
  private final List<MapVertex> vertices;
  private final List<Terrain> terrains;
  private final Envelope extent;
  private final EdgeIndex index;
  private final TerrainGrid grid;

  private ZoneMap(Terrain background, List<Layer> layers) {
    this.background = background;
    this.layers = layers;
    this.outside = layers.stream().anyMatch(Layer::inverted) ? Terrain.BLOCKED : background;
    Envelope all = new Envelope(0, 0, 0, 0);
    layers.forEach(layer -> all.expandToInclude(layer.shape().getEnvelopeInternal()));
    this.tolerance = Areas.rounding(all.maxExtent());
    this.edges = ZoneOverlay.edges(background, layers, tolerance);
    this.vertices = edges.stream().flatMap(e -> Stream.of(e.from(), e.to())).distinct().toList();
    this.terrains =
        Stream.concat(
                Stream.of(outside), edges.stream().flatMap(e -> Stream.of(e.left(), e.right())))
            .filter(Terrain::isOpen)
            .distinct()
            .toList();
    this.extent = EdgeIndex.extent(edges);
    this.index = new EdgeIndex(edges);
    this.grid = new TerrainGrid(edges, extent, tolerance);
  }

  /**
   * Returns the map of a territory.
   *
   * @throws io.gatepoint.api.InvalidInputException if a zone's outline is malformed
   */
  public static ZoneMap of(ZonedTerritory territory) {
    Map<Norm, Terrain> terrains = new HashMap<>();
    Function<Norm, Terrain> terrain =
        norm -> terrains.computeIfAbsent(Terrain.canonical(norm), key -> new Terrain(norm));
    Terrain background = terrain.apply(territory.background());
    List<Layer> layers = new ArrayList<>();
    for (Zone zone : territory.zones()) {
      Terrain inside = zone.norm().map(terrain).orElse(Terrain.BLOCKED);
      layers.add(new Layer(Areas.geometry(zone.area()), inside, false));
    }
    return new ZoneMap(background, layers);
  }

  /** Returns a map with one norm everywhere. */
  public static ZoneMap uniform(Norm norm) {
    return new ZoneMap(new Terrain(norm), List.of());
  }

  /** Returns this map, blocked outside the allowed areas, if any, and inside the avoided ones. */
  public ZoneMap restricted(List<Area> allowed, List<Area> avoided) {
    List<Layer> more = new ArrayList<>(layers);
    if (!allowed.isEmpty()) {
      more.add(new Layer(Areas.union(allowed), Terrain.BLOCKED, true));
    }
    avoided.forEach(area -> more.add(new Layer(Areas.geometry(area), Terrain.BLOCKED, false)));
    return more.size() == layers.size() ? this : new ZoneMap(background, more);
  }

  /**
   * Returns a map of about so many vertices on which no route is dearer than on this one.
   *
   * @param floor a norm that is nowhere above any terrain's
   */
  public ZoneMap simplified(Norm floor, int vertices) {
    Terrain under =
        terrains.stream()
            .filter(it -> it.norm().equals(floor))
            .findFirst()
            .orElseGet(() -> new Terrain(floor));
    return new ZoneMap(background, InnerHulls.of(layers, background, under, vertices));
  }

  /** Returns the distance within which places are the same. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the edges, in order round the rings. */
  public List<MapEdge> edges() {
    return edges;
  }

  /** Returns the vertices. */
  public List<MapVertex> vertices() {
    return vertices;
  }

  /** Returns the open terrains. */
  public List<Terrain> terrains() {
    return terrains;
  }

  /** Returns the terrain beyond all the edges. */
  public Terrain outside() {
    return outside;
  }

  /** Returns the box round the edges. */
  public Envelope extent() {
    return extent.copy();
  }

  /** Returns whether routes can pass from one norm to another; if not, there are only obstacles. */
  public boolean hasSeveralNorms() {
    return terrains.size() > 1;
  }

  /** Returns every edge within a margin of a segment, and some more. */
  public List<MapEdge> edgesNear(Waypoint a, Waypoint b, double margin) {
    return index.near(a, b, margin);
  }

  /** Returns the open terrains that touch a place: none inside an obstacle, several on an edge. */
  public List<Terrain> terrainsAt(Waypoint place) {
    return grid.terrainsAt(place, this::locate);
  }

  private List<Terrain> locate(Waypoint place) {
    List<Terrain> found = new ArrayList<>(2);
    boolean onEdge = false;
    for (MapEdge edge : index.near(place, place, 2 * tolerance)) {
      if (edge.distance(place) <= tolerance) {
        onEdge = true;
        addIfNew(found, edge.left());
        addIfNew(found, edge.right());
      }
    }
    if (!onEdge) {
      MapEdge west = edgeToTheWest(place, edge -> true);
      addIfNew(found, west == null ? outside : eastOf(west));
    }
    return found;
  }

  /** Returns whether a place is on open ground, or on its edge. */
  public boolean isOpenAt(Point place) {
    return !terrainsAt(Waypoint.at(place)).isEmpty();
  }

  /** Returns the open ground in a box, as polygons. */
  public Geometry openGround(Envelope box) {
    return ZoneOverlay.openGround(layers, box);
  }

  private static void addIfNew(List<Terrain> terrains, Terrain terrain) {
    if (terrain.isOpen() && !terrains.contains(terrain)) {
      terrains.add(terrain);
    }
  }

  static Terrain eastOf(MapEdge edge) {
    return edge.unitY() > 0 ? edge.right() : edge.left();
  }

  /** The first edge of a kind that a ray meets, going west from just above a place. */
  @Nullable MapEdge edgeToTheWest(Waypoint place, Predicate<MapEdge> kind) {
    Waypoint beyond = Waypoint.at(Math.min(extent.getMinX(), place.x()), place.y());
    MapEdge nearest = null;
    double nearestX = Double.NEGATIVE_INFINITY;
    double nearestXPerY = 0;
    for (MapEdge edge : index.near(place, beyond, tolerance)) {
      if ((edge.from().y() > place.y()) != (edge.to().y() > place.y()) && kind.test(edge)) {
        MapVertex low = edge.unitY() > 0 ? edge.from() : edge.to();
        double xPerY = edge.unitX() / edge.unitY();
        double x = low.x() + (place.y() - low.y()) * xPerY;
        if (x < place.x() && (x > nearestX || (x == nearestX && xPerY > nearestXPerY))) {
          nearest = edge;
          nearestX = x;
          nearestXPerY = xPerY;
        }
      }
    }
    return nearest;
  }

  /** Returns the legs of the straight segment between two places, cut at every edge and vertex. */
  public List<ZoneLeg> trace(Waypoint from, Waypoint to) {
    return new SegmentTracer(this, from, to).legs();
  }

  /** Returns the cost of the straight segment between two places: infinite through an obstacle. */
  public double cost(Waypoint from, Waypoint to) {
    return ZoneLeg.totalCost(trace(from, to));
  }

  /** Returns the edges that are no farther from a place than a distance. */
  public Stream<MapEdge> edgesWithin(Waypoint place, double distance) {
    return index.near(place, place, 2 * distance).stream()
        .filter(e -> e.distance(place) <= distance);
  }
}
