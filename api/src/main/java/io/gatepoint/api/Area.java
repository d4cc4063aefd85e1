package io.gatepoint.api;

import java.util.List;
import java.util.function.UnaryOperator;

/** A named piece of ground: one or more polygons, each of which may have holes. */
public final class Area {
  private final String name;
  private final List<List<List<Point>>> polygons;

  private Area(String name, List<List<List<Point>>> polygons) {
    this.name = name;
    this.polygons = polygons;
  }

  /** Returns the area inside one ring. Error messages call it by its name. */
  public static Area of(String name, List<Point> ring) {
    return ofPolygons(name, List.of(List.of(ring)));
  }

  /**
   * Returns an area in several parts, nested as in a GeoJSON MultiPolygon: each polygon is its
   * outer ring and then its holes. A ring may run either way, and may repeat its first point at its
   * end.
   *
   * <p>A part or a hole with fewer than three different vertices covers no ground, and is left out.
   *
   * @throws InvalidInputException if a part is empty, or no part has three different vertices
   */
  public static Area ofPolygons(String name, List<List<List<Point>>> polygons) {
    if (polygons.isEmpty() || polygons.stream().anyMatch(List::isEmpty)) {
      throw new InvalidInputException("Area '" + name + "' has a part with no ring; give it one.")
          .inFeature(name);
    }
    List<List<List<Point>>> parts =
        polygons.stream()
            .map(rings -> rings.stream().map(ring -> open(name, ring)).toList())
            .filter(rings -> !rings.get(0).isEmpty())
            .map(rings -> rings.stream().filter(ring -> !ring.isEmpty()).toList())
            .toList();
    if (parts.isEmpty()) {
      throw new InvalidInputException(
              "Area '" + name + "' has a ring with fewer than three different vertices; add more.")
          .inFeature(name);
    }
    return new Area(name, parts);
  }

  /** Returns a ring without its closing vertex, or no vertices if it has too few. */
  private static List<Point> open(String name, List<Point> ring) {
    String vertex = "A vertex of area '" + name + "'";
    Lists.copyOf(ring, "In area '" + name + "', vertex")
        .forEach(point -> Numbers.requireInRange(point, vertex));
    if (ring.stream().distinct().limit(3).count() < 3) {
      return List.of();
    }
    boolean closed = ring.get(0).equals(ring.get(ring.size() - 1));
    return List.copyOf(closed ? ring.subList(0, ring.size() - 1) : ring);
  }

  /** Returns the area with each ring changed, such as by a projection. */
  public Area withRings(UnaryOperator<List<Point>> change) {
    return ofPolygons(
        name, polygons.stream().map(rings -> rings.stream().map(change).toList()).toList());
  }

  /** Returns the name by which messages and maps call this area. */
  public String name() {
    return name;
  }

  /** Returns each polygon's rings, the outer one first. No ring repeats its first point. */
  public List<List<List<Point>>> polygons() {
    return polygons;
  }

  @Override
  public String toString() {
    return name;
  }
}
