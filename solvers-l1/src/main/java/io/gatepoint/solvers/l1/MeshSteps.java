package io.gatepoint.solvers.l1;

import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.NormAxes;
import io.gatepoint.solvers.general.cuts.Bundle;
import io.gatepoint.solvers.general.cuts.Curvature;
import io.gatepoint.solvers.general.cuts.CuttingPlanes;
import io.gatepoint.solvers.general.cuts.FeasibleSet;
import io.gatepoint.solvers.general.cuts.NewtonStep;
import io.gatepoint.solvers.general.cuts.StepRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches both axes of a grid at once, and hands over to Newton steps if they lead off the side.
 */
final class MeshSteps implements StepRule {
  /** Up to this many points, listing the kinks costs less than the evaluations that it saves. */
  private static final int FEW_POINTS = 20_000;

  /** So many steps out of the side suggest a best site on its edge, where the axes interact. */
  private static final int MOST_STEPS_OFF_SIDE = 2;

  /** Kinks are probed from a distance that costs this share of the tolerance. */
  private static final double MARGIN_SHARE = 0.02;

  /** A site within this share of the mean distance from the line counts as on the edge. */
  private static final double EDGE_CLEARANCE = 1e-9;

  private final Search search;
  private final NormAxes grid;
  private final double factor;
  private final FeasibleSet feasible;
  private final List<AxisSearch> axes = new ArrayList<>();
  private final Point anchor;
  private @Nullable Curvature curvature;
  private double clearance;
  private int tangentsSeen;

  private int stepsOffSide;

  private MeshSteps(Search search, LpNorm l1) {
    this.search = search;
    this.grid = NormAxes.turned(l1.angle());
    this.factor = l1.factor();
    this.feasible = new FeasibleSet(search);
    this.anchor = search.start();
  }

  /** Searches a region, from the medians of its own points and of the others' gates. */
  static RegionResult solve(Search search, LpNorm l1) {
    MeshSteps steps = new MeshSteps(search, l1);
    Point start = search.start();
    // With a coarse cost the start is already nearer than the medians would be.
    if (search.convexCost().coarse().isEmpty()) {
      start =
          steps.grid.medians(search.throughGates(search.task().side().orElse(Side.LEFT), start));
    }
    return CuttingPlanes.solve(search, start, steps);
  }

  @Override
  public Point next(Bundle bundle, Tangent best) {
    if (curvature == null) {
      curvature = Curvature.near(search, best);
      startAxes(curvature, best);
    }
    for (List<Tangent> all = bundle.tangents(); tangentsSeen < all.size(); tangentsSeen++) {
      addSlopes(all.get(tangentsSeen));
    }
    if (axes.get(0).isBracketed() && axes.get(1).isBracketed()) {
      narrow(bundle);
    }
    if (bundle.isClosed()) {
      return best.site();
    }
    if (stepsOffSide < MOST_STEPS_OFF_SIDE && axes.get(0).hasSlope()) {
      Point site = propose(best.cost() - bundle.level());
      if (feasible.contains(site)) {
        return site;
      }
      stepsOffSide++;
    }
    return NewtonStep.from(bundle, best, curvature);
  }

  private void startAxes(Curvature estimate, Tangent best) {
    double meanDistance = best.cost() / (search.problem().demand().totalWeight() * factor);
    double size = Math.abs(anchor.x()) + Math.abs(anchor.y()) + meanDistance;
    double margin = Math.max(4 * Math.ulp(size), MARGIN_SHARE * search.tolerance() * meanDistance);
    clearance = margin + EDGE_CLEARANCE * meanDistance;
    axes.add(new AxisSearch(estimate.along(grid.cos(), grid.sin()), margin));
    axes.add(new AxisSearch(estimate.along(-grid.sin(), grid.cos()), margin));
  }

  private void addSlopes(Tangent tangent) {
    // On the edge of the side a subgradient may lean outwards, and then says nothing about an axis.
    Line line = search.task().territory().dividingLine().orElse(null);
    if (line != null
        && Math.abs(line.signedDistance(tangent.site().x(), tangent.site().y())) < clearance) {
      return;
    }
    double x = tangent.site().x() - anchor.x();
    double y = tangent.site().y() - anchor.y();
    for (int axis = 0; axis < 2; axis++) {
      axes.get(axis)
          .addSlope(grid.along(axis, x, y), grid.along(axis, tangent.slopeX(), tangent.slopeY()));
    }
  }

  /** The brackets hold the best site, provided that the cost separates on all of their box. */
  private void narrow(Bundle bundle) {
    AxisSearch a = axes.get(0);
    AxisSearch b = axes.get(1);
    Point shift = new Point(anchor.x() - bundle.origin().x(), anchor.y() - bundle.origin().y());
    List<Point> corners = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double along = corner == 0 || corner == 3 ? a.low() : a.high();
      double across = corner < 2 ? b.low() : b.high();
      if (!feasible.contains(grid.from(anchor, along, across))) {
        return;
      }
      corners.add(grid.from(shift, along, across));
    }
    bundle.narrowTo(ConvexPolygon.of(corners));
  }

  private Point propose(double slack) {
    for (int axis = 0; axis < 2; axis++) {
      AxisSearch one = axes.get(axis);
      if (one.wantsMesh(slack) && (search.task().size() <= FEW_POINTS || one.holdsLargeKink())) {
        one.useMesh(AxisKinks.between(search, grid, anchor, axis, one.low(), one.high()));
      }
    }
    return grid.from(anchor, axes.get(0).next(slack), axes.get(1).next(slack));
  }
}
