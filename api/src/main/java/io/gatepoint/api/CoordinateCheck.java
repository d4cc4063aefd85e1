package io.gatepoint.api;

import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Catches demand and areas that are evidently not in the coordinates that a problem declares. */
final class CoordinateCheck {
  /** Metres or feet of a national grid lie at least this far from any degrees. */
  private static final double FAR_FROM_DEGREES = 1e4;

  /** In degrees: areas within this of the demand are near it, however small the demand is. */
  private static final double NEAR = 0.1;

  /** Areas are far from the demand beyond so many times its size. */
  private static final double FAR = 5;

  /** The range of some points' coordinates. */
  private record Extent(DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
    static Extent of(Stream<Point> points) {
      Extent extent = new Extent(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
      points.forEach(
          point -> {
            extent.xs.accept(point.x());
            extent.ys.accept(point.y());
          });
      return extent;
    }

    Point least() {
      return new Point(xs.getMin(), ys.getMin());
    }

    Point most() {
      return new Point(xs.getMax(), ys.getMax());
    }

    boolean fitsDegrees() {
      return Degrees.fit(xs.getMin(), ys.getMin()) && Degrees.fit(xs.getMax(), ys.getMax());
    }

    double distanceTo(double x, double y) {
      return Math.hypot(
          Math.max(0, Math.max(xs.getMin() - x, x - xs.getMax())),
          Math.max(0, Math.max(ys.getMin() - y, y - ys.getMax())));
    }
  }

  private CoordinateCheck() {}

  static void require(Demand demand, CoordinateSystem coordinates) {
    for (int i = 0; coordinates.isGeographic() && i < demand.size(); i++) {
      if (!Degrees.fit(demand.x(i), demand.y(i))) {
        throw Numbers.notDegrees(demand.point(i), "Demand point " + Text.quote(demand.id(i)))
            .about(demand, i);
      }
    }
  }

  static void require(List<Area> areas, Demand demand, CoordinateSystem coordinates) {
    if (areas.isEmpty()) {
      return;
    }
    Extent points =
        Extent.of(
            IntStream.range(0, demand.size())
                .filter(i -> demand.weight(i) > 0)
                .mapToObj(demand::point));
    Extent ground = Extent.of(areas.stream().flatMap(CoordinateCheck::vertices));
    if (coordinates.isGeographic()) {
      areas.forEach(CoordinateCheck::requireDegrees);
      double x = (points.least().x() + points.most().x()) / 2;
      double y = (points.least().y() + points.most().y()) / 2;
      double near = points.least().distanceTo(points.most()) + NEAR;
      if (ground.distanceTo(x, y) > FAR * near && ground.distanceTo(y, x) < near) {
        throw mismatch(
            areas, "is far from the demand, but near it with longitude and latitude swapped");
      }
    } else if (ground.fitsDegrees() && points.distanceTo(0, 0) > FAR_FROM_DEGREES) {
      throw mismatch(areas, "seems to be in degrees, and the demand is not");
    } else if (points.fitsDegrees() && ground.distanceTo(0, 0) > FAR_FROM_DEGREES) {
      throw mismatch(areas, "seems to be in a projected grid, and the demand is not");
    }
  }

  private static Stream<Point> vertices(Area area) {
    return area.polygons().stream().flatMap(List::stream).flatMap(List::stream);
  }

  private static void requireDegrees(Area area) {
    Optional<Point> wrong = vertices(area).filter(it -> !Degrees.fit(it.x(), it.y())).findFirst();
    if (wrong.isPresent()) {
      throw Numbers.notDegrees(wrong.get(), "Area " + Text.quote(area.name()))
          .inFeature(area.name());
    }
  }

  private static InvalidInputException mismatch(List<Area> areas, String fault) {
    String name = areas.get(0).name();
    return new InvalidInputException(
            "Area %s %s; give both in the same coordinates.".formatted(Text.quote(name), fault))
        .inFeature(name);
  }
}
