package io.gatepoint.io.map;

import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Faint lines of round coordinates, labelled at the map's left and bottom edges. */
final class Graticule {
  private static final int SAMPLES = 200;
  private static final int LINES = 4;
  private static final double EDGE = 6;

  private final Svg svg;
  private final Viewport view;
  private final PlaneProjection projection;
  private final boolean geographic;

  /** What the window spans, in the user's coordinates. */
  private final Envelope span = new Envelope();

  Graticule(Svg svg, Viewport view, Layers layers) {
    this.svg = svg;
    this.view = view;
    this.projection = layers.subject().plane().projection();
    this.geographic = layers.isGeographic();
    Envelope box = view.box();
    for (int column = 0; column <= 20; column++) {
      for (int row = 0; row <= 20; row++) {
        double x = box.getMinX() + box.getWidth() * column / 20;
        Point point = layers.fromPlane(new Point(x, box.getMinY() + box.getHeight() * row / 20));
        span.expandToInclude(point.x(), point.y());
      }
    }
  }

  void draw() {
    double common = geographic ? 0 : span.maxExtent();
    for (double x : rounds(span.getMinX(), span.getMaxX(), common)) {
      List<Point> line = line(share -> new Point(x, span.getMinY() + share * span.getHeight()));
      line.stream()
          .filter(
              p ->
                  Math.abs(p.y() - view.height()) < EDGE
                      && p.x() > 20
                      && p.x() < Viewport.WIDTH - 20)
          .findFirst()
          .ifPresent(p -> label(p.x(), view.height() - 5, longitude(x), "text-anchor='middle'"));
    }
    for (double y : rounds(span.getMinY(), span.getMaxY(), common)) {
      List<Point> line = line(share -> new Point(span.getMinX() + share * span.getWidth(), y));
      line.stream()
          .filter(p -> Math.abs(p.x()) < EDGE && p.y() > 20 && p.y() < view.height() - 20)
          .findFirst()
          .ifPresent(p -> label(4, p.y() - 3, y, ""));
    }
  }

  private double longitude(double x) {
    return geographic ? Math.IEEEremainder(x, 360) : x;
  }

  private static double[] rounds(double from, double to, double common) {
    double step = Viewport.roundDown(Math.max(to - from, common) / LINES);
    double first = Math.ceil(from / step);
    return IntStream.range(0, 3 * LINES)
        .mapToDouble(i -> (first + i) * step)
        .filter(value -> value <= to)
        .toArray();
  }

  private List<Point> line(DoubleFunction<Point> along) {
    List<Point> pixels =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> view.pixel(projection.toPlane(along.apply((double) i / SAMPLES))))
            .toList();
    svg.path(
        Svg.trace(pixels, geographic ? 10 : Viewport.WIDTH),
        "fill='none' stroke='#57606a' stroke-opacity='.14'");
    return pixels;
  }

  private void label(double x, double y, double value, String style) {
    svg.text(x, y, Text.rounded(value, 12) + (geographic ? "°" : ""), Style.MUTED + " " + style);
  }
}
