package io.gatepoint.cli;

import io.gatepoint.api.Area;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem without its demand.
 *
 * @param gapWidth in metres, or null for the usual one
 * @param leftOut how many features of the zone file have no norm, or no polygon
 * @param warnings what was repaired, left out or converted in the polygon files
 */
record TerritorySpec(
    Territory territory,
    List<Point> crossings,
    List<Area> within,
    List<Area> avoid,
    @Nullable Double gapWidth,
    int leftOut,
    List<String> warnings) {
  Problem with(Demand demand, CoordinateSystem coordinates) {
    Problem anywhere = Problem.of(demand, territory, coordinates);
    Problem usual = (within.isEmpty() ? anywhere : anywhere.within(within)).avoiding(avoid);
    Double width = gapWidth;
    Problem problem =
        width == null ? usual : Values.of("--close-gaps", () -> usual.closingGaps(width));
    return crossings.isEmpty() ? problem : problem.withCrossings(crossings);
  }

  /** Returns some point that the options name, or else the origin. */
  Point landmark() {
    return Stream.of(territory.zones().stream().map(Zone::area), within.stream(), avoid.stream())
        .flatMap(areas -> areas)
        .map(area -> area.polygons().get(0).get(0).get(0))
        .findFirst()
        .or(() -> territory.dividingLine().map(Line::first))
        .orElse(new Point(0, 0));
  }

  CommandOutput describe(CommandOutput report) {
    return report.line("Territory", toString()).warn(warnings);
  }

  @Override
  public String toString() {
    String words = territory.toString();
    if (!crossings.isEmpty()) {
      words =
          "%s left and %s right of %s, a barrier with %s"
              .formatted(
                  territory.norms().get(0),
                  territory.norms().get(1),
                  territory.dividingLine().orElseThrow(),
                  Text.count(crossings.stream().distinct().count(), "crossing"));
    }
    return words
        + (leftOut == 0 ? "" : "; " + Text.count(leftOut, "feature") + " with no norm left out")
        + (within.isEmpty() ? "" : "; site within " + Text.count(within.size(), "area"))
        + (avoid.isEmpty() ? "" : "; site outside " + Text.count(avoid.size(), "area"));
  }
}
