package io.gatepoint.cli;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Scenario;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario before its demand is read, so that mistakes in options are found first.
 *
 * @param gapWidth in metres, or null for the usual one
 * @param leftOut how many features of the zone file have no norm
 */
record Ground(
    Territory territory,
    List<Point> crossings,
    List<Area> within,
    List<Area> avoid,
    @Nullable Double gapWidth,
    int leftOut) {
  Scenario with(Demand demand, Coordinates coordinates) {
    Problem problem = Problem.of(demand, territory).avoiding(avoid);
    Scenario usual = Scenario.of(within.isEmpty() ? problem : problem.within(within), coordinates);
    Double width = gapWidth;
    Scenario scenario =
        width == null ? usual : Values.of("--close-gaps", () -> usual.closingGaps(width));
    return crossings.isEmpty() ? scenario : scenario.withCrossings(crossings);
  }

  /** Returns some point that the options name, or else the origin. */
  Point landmark() {
    if (territory instanceof SplitTerritory split && within.isEmpty() && avoid.isEmpty()) {
      return split.line().first();
    }
    Stream<Area> zones =
        territory instanceof ZonedTerritory zoned
            ? zoned.zones().stream().map(Zone::area)
            : Stream.of();
    return Stream.concat(zones, Stream.concat(within.stream(), avoid.stream()))
        .map(area -> area.polygons().get(0).get(0).get(0))
        .findFirst()
        .orElse(new Point(0, 0));
  }

  @Override
  public String toString() {
    String words = territory.toString();
    if (!crossings.isEmpty() && territory instanceof SplitTerritory split) {
      words =
          "%s left and %s right of %s, a barrier with %s"
              .formatted(
                  split.norm(Side.LEFT),
                  split.norm(Side.RIGHT),
                  split.line(),
                  Words.count(crossings.stream().distinct().count(), "crossing"));
    }
    return words
        + (leftOut == 0 ? "" : "; " + Words.count(leftOut, "feature") + " with no norm left out")
        + (within.isEmpty() ? "" : "; site within " + Words.count(within.size(), "area"))
        + (avoid.isEmpty() ? "" : "; site outside " + Words.count(avoid.size(), "area"));
  }
}
