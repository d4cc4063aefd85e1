package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.io.internal.Box;
import java.util.List;
import java.util.stream.IntStream;

/** A problem as it is posed in the plane, with the projection that took it there. */
record PlanarProblem(Problem problem, Projection projection) {
  static PlanarProblem planar(Problem given, List<Point> crossings) {
    Territory territory = given.territory();
    if (!crossings.isEmpty() && territory instanceof SplitTerritory split) {
      territory = split.withCrossings(crossings);
    }
    return new PlanarProblem(
        AreaSet.of(given).problem(given.demand(), territory), Unprojected.INSTANCE);
  }

  /** The projection depends on the demand and the line alone, so every site is costed alike. */
  static PlanarProblem geographic(Problem given, PreparedAreas areas, List<Point> crossings) {
    Equidistant local = new Equidistant(Earth.centreOf(given.demand()));
    if (!(given.territory() instanceof SplitTerritory split)) {
      return centredOn(local.centre(), given, areas);
    }
    double radius = Box.of(Equidistant.project(given.demand(), local)).diagonal() / 2;
    LineProjection projection = new LineProjection(split.line(), local.centre(), radius);
    SplitTerritory territory =
        Territory.split(projection.line(), split.norm(Side.LEFT), split.norm(Side.RIGHT))
            .withRouting(split.routing());
    List<Point> typed = crossings.isEmpty() ? split.crossings() : crossings;
    if (!typed.isEmpty()) {
      territory =
          territory.withCrossings(
              IntStream.range(0, typed.size())
                  .mapToObj(i -> projection.placeCrossing(typed.get(i), "Crossing " + (i + 1)))
                  .toList());
    }
    return project(given, territory, areas, projection, projection.plane());
  }

  /** Projects a problem that has no line. */
  static PlanarProblem centredOn(Point centre, Problem given, PreparedAreas areas) {
    Equidistant plane = new Equidistant(centre);
    return project(given, given.territory(), areas, plane, plane);
  }

  private static PlanarProblem project(
      Problem given,
      Territory territory,
      PreparedAreas areas,
      Projection forPoints,
      Equidistant forAreas) {
    Demand demand = Equidistant.project(given.demand(), forPoints);
    if (territory instanceof ZonedTerritory) {
      // Only zones can refuse a point of the demand, and the message should have its id.
      demand =
          demand.withIds(IntStream.range(0, demand.size()).mapToObj(given.demand()::id).toList());
    }
    return new PlanarProblem(areas.inPlane(forAreas).problem(demand, territory), forPoints);
  }

  /** Returns a place in the given demand's coordinates; a point of the demand exactly as given. */
  Point restore(Point place, Demand given) {
    Demand demand = problem.demand();
    for (int i = 0; i < demand.size(); i++) {
      if (demand.x(i) == place.x() && demand.y(i) == place.y()) {
        return given.point(i);
      }
    }
    return projection.fromPlane(place);
  }

  /** Returns the worst distortion at a site and at the points that have weight. */
  double distortion(Point site) {
    Demand demand = problem.demand();
    double worst = projection.distortion(site);
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        worst = Math.max(worst, projection.distortion(demand.point(i)));
      }
    }
    return worst;
  }
}
