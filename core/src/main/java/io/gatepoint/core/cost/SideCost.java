package io.gatepoint.core.cost;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.api.spi.Trips;
import io.gatepoint.core.plugins.InvalidNormException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The convex part of the cost for a site on one side: one pass over the demand for each tangent.
 */
public final class SideCost implements ConvexCost {
  /** A solver that asks for more than this is no bundle method, and old tangents are dropped. */
  private static final int MOST_KEPT = 4096;

  private static final int RECENT = 4;

  private final Side side;
  private final Columns columns;
  private final Geometry geometry;

  private final Watch watch;
  private final @Nullable SideCost coarse;
  private final List<Tangent> tangents = new ArrayList<>();
  private final Map<Point, Tangent> bySite = new HashMap<>();
  private final double nanosPerPass;
  private int passes;

  SideCost(Side side, Columns columns, Geometry geometry, Watch watch, @Nullable SideCost coarse) {

    this.side = side;
    this.columns = columns;
    this.geometry = geometry;

    this.watch = watch;
    this.coarse = coarse;
    nanosPerPass = geometry.nanosPerPoint() * columns.xs.length;
  }

  @Override
  public Tangent tangentAt(Point site) {
    watch.evaluating();
    Tangent tangent = bySite.get(site);
    if (tangent == null) {
      geometry.requireOnSide(side, site);
      tangent = pass(site);
      checkAgainstRecent(tangent);
      if (tangents.size() == MOST_KEPT) {
        tangents.clear();
        bySite.clear();
      }
      tangents.add(tangent);
      bySite.put(site, tangent);
      if (geometry.isConvex(side)) {
        watch.costed(side, site, tangent.cost());
      }
    }
    return tangent;
  }

  @Override
  public List<Tangent> tangents() {
    return List.copyOf(tangents);
  }

  @Override
  public Optional<ConvexCost> coarse() {
    return Optional.ofNullable(coarse);
  }

  /** Returns the highest tangent at a site: a lower bound on its cost, without a pass. */
  public double boundAt(Point site) {
    double bound = 0;
    for (Tangent tangent : tangents) {
      bound = Math.max(bound, tangent.at(site.x(), site.y()));
    }
    return bound;
  }

  /**
   * Tangents of a convex cost lie under one another's sites, unless a plugin's gradients are wrong.
   */
  private void checkAgainstRecent(Tangent newest) {
    for (int i = Math.max(0, tangents.size() - RECENT); i < tangents.size(); i++) {
      Tangent earlier = tangents.get(i);
      if (overshoots(newest, earlier) || overshoots(earlier, newest)) {
        String what =
            "gave slopes at "
                + earlier.site()
                + " and "
                + newest.site()
                + " that no convex cost has";
        throw geometry.hasGates()
            ? geometry.crossing(side).fault(what)
            : new InvalidNormException(geometry.norm(side), what);
      }
    }
  }

  private boolean overshoots(Tangent plane, Tangent other) {
    Point site = other.site();
    double slack = 1e-9 * (plane.cost() + other.cost()) + 4 * geometry.roundingAt(site);
    return plane.at(site.x(), site.y()) > other.cost() + slack;
  }

  private Tangent pass(Point site) {
    // For each chunk: the cost and gradient of its own side's points, then of the other side's.
    double[] sums = new double[6 * columns.chunks()];
    passes++;
    geometry
        .workers()
        .run(
            columns.chunks(),
            nanosPerPass,
            (chunk, slot) -> {
              watch.checkpoint();
              if (geometry.goesStraight(side)) {
                sumStraight(site, chunk, geometry.scratch(slot).legs, sums);
              }
              if (geometry.hasGates()) {
                sumAcross(site, chunk, geometry.scratch(slot).trips(side), sums);
              }
            });
    for (int i = 6; i < sums.length; i++) {
      sums[i % 6] += sums[i];
    }
    if (!Double.isFinite(sums[0] + sums[1] + sums[2])) {
      throw new InvalidNormException(
          geometry.norm(side), "gives no finite cost for the site " + site);
    }
    if (!geometry.hasGates()) {
      return new Tangent(site, sums[0], sums[1], sums[2]);
    }
    Crossing crossing = geometry.crossing(side);
    if (!Double.isFinite(sums[3] + sums[4] + sums[5])) {
      throw crossing.fault("returned NaN or infinity for the site " + site);
    }
    Tangent across = crossing.inPlane(site, sums[3], sums[4], sums[5]);
    return new Tangent(
        site, sums[0] + across.cost(), sums[1] + across.slopeX(), sums[2] + across.slopeY());
  }

  private void sumStraight(Point site, int chunk, Legs legs, double[] sums) {
    Norm norm = geometry.norm(side);
    for (int at = columns.from(chunk, side), end = columns.to(chunk, side);
        at < end;
        at += legs.size()) {
      columns.legsTo(site, at, Math.min(end - at, geometry.blockSize()), legs);
      norm.measure(legs);
      addWeighted(
          at, legs.size(), legs.length(), legs.gradientX(), legs.gradientY(), sums, 6 * chunk);
    }
  }

  private void sumAcross(Point site, int chunk, Trips trips, double[] sums) {
    Crossing crossing = geometry.crossing(side);
    int start = columns.from(chunk, side.opposite());
    for (int at = start, end = columns.to(chunk, side.opposite()); at < end; at += trips.size()) {
      crossing.cross(
          columns.xs, columns.ys, at, Math.min(end - at, geometry.blockSize()), site, trips);
      if (at == start) {
        crossing.audit(trips, passes % trips.size());
      }
      addWeighted(
          at,
          trips.size(),
          trips.length(),
          trips.gradientX(),
          trips.gradientY(),
          sums,
          6 * chunk + 3);
    }
  }

  private void addWeighted(
      int at,
      int count,
      double[] length,
      double[] slopeX,
      double[] slopeY,
      double[] sums,
      int into) {
    double[] weights = columns.weights;
    for (int from = 0; from < count; from += Columns.TERMS_PER_RUN) {
      double cost = 0;
      double sumX = 0;
      double sumY = 0;
      for (int i = from, to = Math.min(count, from + Columns.TERMS_PER_RUN); i < to; i++) {
        double weight = weights[at + i];
        cost += weight * length[i];
        sumX += weight * slopeX[i];
        sumY += weight * slopeY[i];
      }
      sums[into] += cost;
      sums[into + 1] += sumX;
      sums[into + 2] += sumY;
    }
  }
}
