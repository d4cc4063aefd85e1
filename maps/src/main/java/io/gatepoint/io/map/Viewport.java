package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The window on the plane, at one scale in both directions. */
final class Viewport {
  static final double WIDTH = 820;

  private static final double LEAST_HEIGHT = 560;
  private static final double MOST_HEIGHT = 820;

  private final double height;
  private final double scale;
  private final Envelope box;

  Viewport(Envelope extent) {
    double fitting = Math.rint(WIDTH * extent.getHeight() / extent.getWidth());
    this.height = Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, fitting));
    this.scale = Math.min(WIDTH / extent.getWidth(), height / extent.getHeight());
    this.box = new Envelope(extent.centre());
    box.expandBy(WIDTH / scale / 2, height / scale / 2);
  }

  /** Returns the largest of 1, 2 or 5 times a power of ten that is at most this. */
  static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
  }

  double height() {
    return height;
  }

  /** Returns pixels per unit of the plane. */
  double scale() {
    return scale;
  }

  Envelope box() {
    return box;
  }

  Point pixel(Point place) {
    return new Point((place.x() - box.getMinX()) * scale, (box.getMaxY() - place.y()) * scale);
  }

  List<Point> pixels(List<Point> places) {
    return places.stream().map(this::pixel).toList();
  }
}
