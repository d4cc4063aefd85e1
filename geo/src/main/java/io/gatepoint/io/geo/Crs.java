package io.gatepoint.io.geo;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system of the EPSG registry. Its points have the easting or the longitude
 * first, as in GeoJSON, whatever order the registry gives. Thread-safe.
 */
public final class Crs {
  /** Longitude and latitude on WGS84. It needs no look-up in the registry. */
  public static final Crs WGS84 = new Crs("EPSG:4326", null);

  private static final String WEB_MERCATOR = "EPSG:3857";

  /** National grids stay well below this, within their countries. */
  private static final double TOLERATED_DISTORTION = 0.01;

  /** As in EPSG:27700, urn:ogc:def:crs:EPSG:6.6:27700 and .../def/crs/EPSG/0/27700. */
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*?(EPSG|ESRI)(?:[^,]*?[:/# ])?)?(\\d{4,6})(?:[,+].*)?");

  /** WGS84, and the datums within a metre or two of it: ETRS89, NAD83, GDA94 and SIRGAS. */
  private static final Pattern NEAR_WGS84 =
      Pattern.compile("(?i).*CRS:?8[34]h?|WGS ?84|EPSG:(4326|4979|4258|4269|4283|4674)");

  private final String name;
  private final @Nullable RegisteredSystem system;

  private Crs(String name, @Nullable RegisteredSystem system) {
    this.name = name;
    this.system = system;
  }

  /**
   * Returns the system with a name such as {@code EPSG:25832}, or with its URN or URL.
   *
   * @throws InvalidInputException if the registry does not have it
   */
  public static Crs of(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Text.quote(name)
                        + " is not a coordinate system that is known here; give an EPSG code, as in"
                        + " EPSG:25832."));
  }

  /** Returns the system with this name, if it is known. */
  public static Optional<Crs> find(String name) {
    Matcher code = CODE.matcher(name.strip());
    String plain = name.strip();
    if (code.matches()) {
      boolean isEsri = "ESRI".equalsIgnoreCase(code.group(1));
      plain =
          code.group(2).matches("900913|3785|102100|102113")
              ? WEB_MERCATOR
              : (isEsri ? "ESRI:" : "EPSG:") + code.group(2);
    }
    if (NEAR_WGS84.matcher(plain).matches()) {
      return Optional.of(WGS84);
    }
    String key = plain;
    return code.matches()
        ? RegisteredSystem.find(key).map(it -> new Crs(key, it))
        : Optional.empty();
  }

  /** Returns the authority and the code, as in {@code EPSG:25832}. */
  public String name() {
    return name;
  }

  /** Returns whether its points are angles, and not lengths on a projection. */
  public boolean isGeographic() {
    return system == null || system.isGeographic();
  }

  /** Returns whether it is a projection for maps of the world, such as Mercator's. */
  public boolean isCylindrical() {
    return system != null && system.isCylindrical();
  }

  /** Returns the unit of a grid in metres or feet: "m" or "ft". */
  public Optional<String> unit() {
    return system == null ? Optional.empty() : system.unit();
  }

  /**
   * Returns a point's WGS84 longitude and latitude.
   *
   * @throws InvalidInputException if the point is outside this system
   */
  public Point toLonLat(Point point) {
    return system == null ? point : system.toLonLat(point).orElseThrow(() -> outside(point));
  }

  /**
   * Returns the point at a WGS84 longitude and latitude.
   *
   * @throws InvalidInputException if the place is outside this system
   */
  public Point fromLonLat(Point place) {
    return system == null ? place : system.fromLonLat(place).orElseThrow(() -> outside(place));
  }

  /**
   * Returns the most by which a short length at a point differs from that on the ground, as a
   * share: 0.01 for 1%. It is 0 for a geographic system.
   *
   * @throws InvalidInputException if the point is outside this system
   */
  public double distortion(Point point) {
    if (system == null || system.isGeographic()) {
      return 0;
    }
    Point place = toLonLat(point);
    double step = 100 * system.unitsPerMetre();
    return Stream.of(new Point(point.x() + step, point.y()), new Point(point.x(), point.y() + step))
        .map(this::toLonLat)
        .mapToDouble(end -> Geodesic.WGS84.Inverse(place.y(), place.x(), end.y(), end.x()).s12)
        .map(metres -> Math.abs(100 / metres - 1))
        .max()
        .orElseThrow();
  }

  /** Returns this system's name and its distortion, if that is over 1% at any of these points. */
  public Optional<String> distortionWarning(List<Point> points) {
    double most = points.stream().mapToDouble(this::distortion).max().orElse(0);
    return Optional.of(
            "%s, whose lengths there differ from the ground's by up to %s%%"
                .formatted(this, Text.rounded(100 * most, 2)))
        .filter(any -> most > TOLERATED_DISTORTION);
  }

  private InvalidInputException outside(Point point) {
    return new InvalidInputException(
        "%s is outside %s; check the coordinate system and the order of the axes."
            .formatted(point, this));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && crs.name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    if (system == null) {
      return "WGS84 longitude and latitude";
    }
    return name.equals(WEB_MERCATOR) ? name + " (Web Mercator)" : name;
  }
}
