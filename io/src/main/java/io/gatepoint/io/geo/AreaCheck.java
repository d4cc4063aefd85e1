package io.gatepoint.io.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.io.internal.Box;
import io.gatepoint.io.internal.Text;
import java.util.List;

/** Catches areas whose coordinates are not of the same kind as the demand's. */
final class AreaCheck {
  /** Metres or feet of a national grid lie at least this far from any degrees. */
  private static final double FAR = 1e4;

  private AreaCheck() {}

  static void requireAlike(List<Area> areas, Demand demand, Coordinates coordinates) {
    if (areas.isEmpty()) {
      return;
    }
    Box points = Box.of(demand);
    if (coordinates == Coordinates.GEOGRAPHIC) {
      requireDegrees(areas, points);
      return;
    }
    Box ground = Box.of(areas);
    if (ground.fitsDegrees() && isOnAGrid(points)) {
      throw mismatch(areas.get(0), "seems to be in degrees, and the demand is not");
    }
    if (points.fitsDegrees() && isOnAGrid(ground)) {
      throw mismatch(areas.get(0), "seems to be in a projected grid, and the demand is not");
    }
  }

  private static boolean isOnAGrid(Box box) {
    return box.distanceTo(new Point(0, 0)) > FAR;
  }

  private static void requireDegrees(List<Area> areas, Box points) {
    for (Area area : areas) {
      String name = "Area " + Text.quote(area.name());
      area.polygons().stream()
          .flatMap(List::stream)
          .flatMap(List::stream)
          .forEach(vertex -> Earth.requireDegrees(vertex, name));
    }
    Box ground = Box.of(areas);
    Point centre = points.centre();
    double near = points.diagonal() + 0.1;
    if (ground.distanceTo(centre) > 5 * near
        && ground.distanceTo(new Point(centre.y(), centre.x())) < near) {
      throw mismatch(
          areas.get(0), "is far from the demand, but near it with longitude and latitude swapped");
    }
  }

  private static InvalidInputException mismatch(Area area, String fault) {
    return new InvalidInputException(
        "Area %s %s; give both in the same coordinates.".formatted(Text.quote(area.name()), fault));
  }
}
