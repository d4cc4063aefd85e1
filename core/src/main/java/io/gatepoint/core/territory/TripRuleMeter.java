package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;

/** Distances across a line: each side's points are gathered into blocks for that side's rule. */
final class TripRuleMeter implements DistanceMeter {
  /** Stands for the way that is shortest for each point. */
  private static final int SHORTEST = -1;

  private static final int BLOCK = 128;
  private static final Side[] SIDES = Side.values();

  private final NormModel model;
  private final Demand demand;

  private final Workspace space = new Workspace(BLOCK);
  private final SplitDemand block = new SplitDemand(BLOCK, false);

  /** Where each point of the block goes in the results. */
  private final int[] slots = new int[BLOCK];

  private Legs results = new Legs(0);

  TripRuleMeter(NormModel model, Demand demand) {
    this.model = model;
    this.demand = demand;
  }

  @Override
  public Legs measure(int[] points, int count, double x, double y) {
    Point site = new Point(x, y);
    return fill(SHORTEST, model.sideOf(site), points, count, site);
  }

  @Override
  public int ways(Side side) {
    return Math.max(model.rule(side, side).ways(), model.rule(side.opposite(), side).ways());
  }

  @Override
  public Legs tangents(
      int way, Side side, int[] points, int count, double x, double y, double radius) {
    return fill(way, side, points, count, new Point(x, y));
  }

  @Override
  public double ceiling(double tangent, double radius) {
    return tangent + model.unitCosts().most() * radius;
  }

  private Legs fill(int way, Side side, int[] points, int count, Point site) {
    results = results.withSize(count);
    int gathered = 0;
    for (Side from : SIDES) {
      int size = 0;
      for (int k = 0; k < count && gathered < count; k++) {
        Point point = demand.point(points[k]);
        if (model.sideOf(point) == from) {
          block.xs[size] = point.x();
          block.ys[size] = point.y();
          slots[size++] = k;
          gathered++;
        }
        if (size == BLOCK) {
          measureBlock(model.rule(from, side), way, size, site);
          size = 0;
        }
      }
      if (size > 0) {
        measureBlock(model.rule(from, side), way, size, site);
      }
    }
    return results;
  }

  private void measureBlock(TripRule rule, int way, int size, Point site) {
    TripRule.Lengths lengths =
        way == SHORTEST
            ? rule.measure(block, 0, size, site, space, true)
            : rule.measureWay(way % rule.ways(), block, size, site, space);
    TripRule.LocalAxes axes = rule.axesAt(site);
    double total = 0;
    for (int k = 0; k < size; k++) {
      double first = lengths.slopeX()[k];
      double second = lengths.slopeY()[k];
      results.length()[slots[k]] = axes.length(lengths.length()[k], second);
      results.gradientX()[slots[k]] = axes.slopeX(first, second);
      results.gradientY()[slots[k]] = axes.slopeY(first, second);
      total += lengths.length()[k] + first + second;
    }
    if (!Double.isFinite(total)) {
      throw rule.blame("gives NaN or infinity for the site " + site);
    }
  }
}
