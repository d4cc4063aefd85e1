package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The search plane of a problem that is planar, or was projected. */
public final class TerritoryPlane implements SearchPlane {
  private final Problem problem;
  private final TerritoryModel model;
  private final PlaneProjection projection;
  private final TangentTraits traits;

  /** Takes a problem in the plane, its prepared model, and the projection that led there. */
  public TerritoryPlane(Problem problem, TerritoryModel model, PlaneProjection projection) {
    this.problem = problem;
    this.model = model;
    this.projection = projection;
    // A territory of its own kind may measure in degrees, where straight lines say nothing.
    traits =
        problem.coordinates().isGeographic()
            ? TangentTraits.ofLeastUnitCost(0)
            : model.tangentTraits();
  }

  @Override
  public Demand points() {
    return problem.demand();
  }

  @Override
  public SearchPlane withPoints(Demand places) {
    return new TerritoryPlane(problem.withDemand(places), model, projection);
  }

  @Override
  public PlaneProjection projection() {
    return projection;
  }

  @Override
  public DistanceMeter meter() {
    return model.meter(problem);
  }

  @Override
  public double nanosPerDistance() {
    return model.nanosPerPoint();
  }

  @Override
  public Optional<Line> dividingLine() {
    return problem.territory().dividingLine();
  }

  @Override
  public Side sideOf(Point place) {
    return model.sideOf(place);
  }

  @Override
  public double leastUnitCost(Point site) {
    return traits.costs().least();
  }

  @Override
  public double mostUnitCost() {
    return traits.costs().most();
  }

  @Override
  public ConvexPolygon domain(double distance) {
    IntFunction<Point> point = points()::point;
    DoubleSummaryStatistics xs =
        IntStream.range(0, points().size())
            .mapToObj(point)
            .mapToDouble(Point::x)
            .summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, points().size())
            .mapToObj(point)
            .mapToDouble(Point::y)
            .summaryStatistics();
    double reach = distance / traits.costs().least();
    return ConvexPolygon.box(
        xs.getMin() - reach, ys.getMin() - reach, xs.getMax() + reach, ys.getMax() + reach);
  }

  @Override
  public boolean hasTightTangents() {
    return traits.floor() == null;
  }

  @Override
  public double mergingError(double radius) {
    return traits.convexInPoint() ? 0 : mostUnitCost() * radius;
  }
}
