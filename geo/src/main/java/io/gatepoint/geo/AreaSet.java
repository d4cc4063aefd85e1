package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the polygons of a problem. */
record AreaSet(List<Zone> zones, List<Area> allowed, List<Area> avoided) {
  static AreaSet of(Problem problem) {
    return new AreaSet(problem.territory().zones(), problem.allowedAreas(), problem.avoidedAreas());
  }

  List<Area> all() {
    return Stream.of(zones.stream().map(Zone::area).toList(), allowed, avoided)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns this set with other areas, which are in the order of {@link #all}. */
  AreaSet with(List<Area> areas) {
    int firstAvoided = zones.size() + allowed.size();
    return new AreaSet(
        IntStream.range(0, zones.size()).mapToObj(i -> moved(zones.get(i), areas.get(i))).toList(),
        areas.subList(zones.size(), firstAvoided),
        areas.subList(firstAvoided, areas.size()));
  }

  AreaSet map(UnaryOperator<Area> change) {
    return with(all().stream().map(change).toList());
  }

  private static Zone moved(Zone zone, Area area) {
    return zone.norm().map(norm -> Zone.of(area, norm)).orElseGet(() -> Zone.blocked(area));
  }

  /** Returns the problem with these polygons, in place of any zones that the territory has. */
  Problem problem(Demand demand, Territory territory) {
    Territory ground =
        zones.isEmpty() ? territory : Territory.zoned(territory.norms().get(0), zones);
    Problem problem = Problem.of(demand, ground).avoiding(avoided);
    return allowed.isEmpty() ? problem : problem.within(allowed);
  }
}
