package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.core.Gatepoint;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to write zoned problems. */
final class Zones {
  static final Norm L2 = Norm.lp(2);

  /** With little effort, to be quick. */
  static final Gatepoint GATEPOINT = withEffort(0.05);

  private Zones() {}

  /** Strict, so that a bound which core refutes fails the test. */
  static Gatepoint withEffort(double effort) {
    return Gatepoint.builder()
        .strict(true)
        .set("gatepoint.zones.effort", Double.toString(effort))
        .build();
  }

  static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  static Demand demand(double... xy) {
    List<Point> points = points(xy);
    return Demand.of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray());
  }

  static List<Point> rectangle(double minX, double minY, double maxX, double maxY) {
    return points(minX, minY, maxX, minY, maxX, maxY, minX, maxY);
  }

  static Area box(String name, double minX, double minY, double maxX, double maxY) {
    return Area.of(name, rectangle(minX, minY, maxX, maxY));
  }

  static Area disc(double radius, int vertices) {
    return Area.of(
        "disc",
        IntStream.range(0, vertices)
            .mapToDouble(i -> 2 * Math.PI * i / vertices)
            .mapToObj(angle -> new Point(radius * Math.cos(angle), radius * Math.sin(angle)))
            .toList());
  }

  static ZonedTerritory over(Norm background, Zone... zones) {
    return Territory.zoned(background, List.of(zones));
  }
}
