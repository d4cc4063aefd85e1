package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.Geodesy.Projected;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.jts.JtsAreas;
import java.util.List;
import java.util.stream.IntStream;

/** A problem in degrees with its polygons made ready, which can be posed in any local plane. */
record GeographicProblem(Problem problem, PreparedAreas areas) implements Geodesy.Prepared {
  @Override
  public Projected aroundDemand() {
    Demand demand = problem.demand();
    Equidistant local = new Equidistant(Earth.centreOf(demand));
    if (!(problem.territory() instanceof SplitTerritory split)) {
      return around(local.centre(), demand);
    }
    double radius = JtsAreas.envelope(demand.mapped(local::toPlane)).getDiameter() / 2;
    LineProjection projection = new LineProjection(split.line(), local.centre(), radius);
    return new Projected(
        areas
            .inPlane(projection.plane())
            .problem(demand.mapped(projection::toPlane), project(split, projection)),
        projection);
  }

  private static Territory project(SplitTerritory split, LineProjection projection) {
    SplitTerritory open =
        Territory.split(projection.line(), split.norm(Side.LEFT), split.norm(Side.RIGHT))
            .withRouting(split.routing());
    List<Point> crossings =
        IntStream.range(0, split.crossings().size())
            .mapToObj(
                i -> projection.placeCrossing(split.crossings().get(i), "Crossing " + (i + 1)))
            .toList();
    return crossings.isEmpty() ? open : open.withCrossings(crossings);
  }

  @Override
  public Equidistant centredOn(Point centre) {
    return new Equidistant(centre);
  }

  @Override
  public Projected around(Point centre, Demand demand) {
    return withProjectedDemand(centre, demand.mapped(centredOn(centre)::toPlane));
  }

  /** Takes demand that is already in the projection centred on a point. */
  Projected withProjectedDemand(Point centre, Demand projected) {
    Equidistant plane = centredOn(centre);
    return new Projected(areas.inPlane(plane).problem(projected, problem.territory()), plane);
  }

  @Override
  public Geodesy.Median median(Demand demand, Geodesy.PlanarSolver solver) {
    return new GeodesicMedian(this, demand, solver).search();
  }

  @Override
  public SearchPlane searchPlane(Demand demand) {
    SphereChart chart = new SphereChart(Earth.centreOf(demand));
    return new GeodesicPlane(
        chart, demand.mapped(chart::toPlane), problem.territory().norms().get(0).length(1, 0));
  }

  @Override
  public List<String> warnings() {
    return areas.warnings();
  }
}
