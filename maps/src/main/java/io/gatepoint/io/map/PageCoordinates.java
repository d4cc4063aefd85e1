package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes points into the coordinates of a web page, rounded to keep it small: degrees if the place
 * on the Earth is known, and otherwise the plane's own.
 */
final class PageCoordinates {
  /** In degrees this is a metre, and in a plane a millionth of the map's width. */
  private static final int DECIMALS = 5;

  private static final int DIGITS_ACROSS = 6;

  private final Layers layers;
  private final @Nullable Crs crs;
  private final double scale;

  PageCoordinates(Layers layers, @Nullable Crs crs) {
    this.layers = layers;
    this.crs = layers.isGeographic() ? null : crs;
    double width = layers.extent(List.of()).maxExtent();
    scale = Math.pow(10, isGeographic() ? DECIMALS : DIGITS_ACROSS - Math.floor(Math.log10(width)));
  }

  boolean isGeographic() {
    return layers.isGeographic() || crs != null;
  }

  /** Takes a point in the problem's coordinates. */
  Point of(Point point) {
    Point place = crs == null ? layers.besideSite(point) : crs.toLonLat(point);
    return new Point(Math.rint(place.x() * scale) / scale, Math.rint(place.y() * scale) / scale);
  }

  List<Point> of(List<Point> line) {
    return line.stream().map(this::of).toList();
  }

  Point ofPlane(Point place) {
    return of(layers.fromPlane(place));
  }
}
