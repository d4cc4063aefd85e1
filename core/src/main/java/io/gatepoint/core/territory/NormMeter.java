package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;

/** Straight distances in one norm. */
final class NormMeter implements DistanceMeter {
  private final Norm norm;
  private final Demand demand;
  private final double mostUnitCost;
  private Legs legs = new Legs(0);

  NormMeter(Norm norm, Demand demand, double mostUnitCost) {
    this.norm = norm;
    this.demand = demand;
    this.mostUnitCost = mostUnitCost;
  }

  @Override
  public Legs measure(int[] points, int count, double x, double y) {
    legs = legs.withSize(count);
    double[] dx = legs.dx();
    double[] dy = legs.dy();
    for (int k = 0; k < count; k++) {
      dx[k] = x - demand.x(points[k]);
      dy[k] = y - demand.y(points[k]);
    }
    norm.measure(legs);
    return legs;
  }

  @Override
  public Legs tangents(
      int way, Side side, int[] points, int count, double x, double y, double radius) {
    return measure(points, count, x, y);
  }

  @Override
  public double ceiling(double tangent, double radius) {
    return tangent + mostUnitCost * radius;
  }
}
