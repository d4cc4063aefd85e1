package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.SearchPlane;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a search needs of its problem: points, their distances, and where a site may go.
 *
 * @param leastUnitCost no distance over its straight length is below this, which may be 0
 * @param nearestAllowed moves a site to where one may be
 */
record SearchSpace(
    Demand demand,
    Supplier<SiteDistances> meters,
    double leastUnitCost,
    double nanosPerDistance,
    UnaryOperator<Point> nearestAllowed) {
  static SearchSpace of(SearchPlane plane, AllocationSearch search) {
    Demand points = plane.points();
    return new SearchSpace(
        points,
        () -> plane.meter()::measure,
        plane.leastUnitCost(points.point(0)),
        plane.nanosPerDistance(),
        search::nearestAllowed);
  }
}
