package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;
import java.util.Optional;

/** Demand in a {@link SphereChart}, with geodesic distances times a factor. */
final class GeodesicPlane implements SearchPlane {
  private static final double NANOS_PER_DISTANCE = 10;

  private final SphereChart chart;
  private final Demand points;
  private final double factor;

  /** Each point's x, y and z in space. */
  private final double[] positions;

  /** The point that is farthest from the chart's centre, where it stretches most. */
  private final Point outermost;

  GeodesicPlane(SphereChart chart, Demand points, double factor) {
    this.chart = chart;
    this.points = points;
    this.factor = factor;
    positions = new double[3 * points.size()];
    double[] at = new double[9];
    double most = 0;
    for (int i = 0; i < points.size(); i++) {
      chart.toSpace(points.x(i), points.y(i), at);
      System.arraycopy(at, 0, positions, 3 * i, 3);
      most = Math.max(most, points.x(i) * points.x(i) + points.y(i) * points.y(i));
    }
    outermost = new Point(Math.sqrt(most), 0);
  }

  @Override
  public Demand points() {
    return points;
  }

  @Override
  public SearchPlane withPoints(Demand places) {
    return new GeodesicPlane(chart, places, factor);
  }

  @Override
  public PlaneProjection projection() {
    return chart;
  }

  @Override
  public DistanceMeter meter() {
    return new ChordMeter(chart, positions, factor);
  }

  @Override
  public double nanosPerDistance() {
    return NANOS_PER_DISTANCE;
  }

  @Override
  public Optional<Line> dividingLine() {
    return Optional.empty();
  }

  // By the haversine formula no distance is stretched by more than the chart stretches at its ends.
  @Override
  public double leastUnitCost(Point site) {
    return factor / (1 + Math.max(chart.distortion(outermost), chart.distortion(site)));
  }

  @Override
  public double mostUnitCost() {
    return factor;
  }

  @Override
  public ConvexPolygon domain(double distance) {
    double half =
        Math.min(
            Math.PI * Earth.EQUATORIAL, outermost.x() + distance / (factor * SphereChart.SQUASH));
    return ConvexPolygon.box(-half, -half, half, half);
  }

  @Override
  public boolean hasTightTangents() {
    return true;
  }

  @Override
  public double mergingError(double radius) {
    return factor * ChordMeter.STEEPEST * SphereChart.BENDING * radius * radius;
  }
}
