package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.io.internal.Clusters;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Branch and bound over the whole ellipsoid, for demand so widespread that its cost has more than
 * one valley. Cells are boxes of longitude and latitude, bounded by {@link Outlook#lowerBound}.
 */
final class GlobeSearch {
  private static final int COARSE_POINTS = 2000;

  /**
   * The search gives up after measuring this many geodesics, or this many passes if that is more.
   */
  private static final long GEODESICS = 5_000_000;

  private static final long PASSES = 40;

  /** What a cell costs beside its geodesics, so that tiny demand cannot fill the memory. */
  private static final int CELL_WORK = 20;

  private record Cell(double west, double south, double width, double height, double bound) {
    Point centre() {
      return new Point(west + width / 2, south + height / 2);
    }

    double widestWidth() {
      double nearestEquator = Math.max(0, Math.abs(south + height / 2) - height / 2);
      return width * Math.cos(Math.toRadians(nearestEquator));
    }

    double radius() {
      return Earth.WIDEST_RADIUS * Math.toRadians(Math.hypot(widestWidth(), height) / 2);
    }

    List<Cell> halves() {
      return widestWidth() > height
          ? List.of(
              new Cell(west, south, width / 2, height, bound),
              new Cell(west + width / 2, south, width / 2, height, bound))
          : List.of(
              new Cell(west, south, width, height / 2, bound),
              new Cell(west, south + height / 2, width, height / 2, bound));
    }
  }

  private final Demand demand;
  private final double tolerance;
  private final UnaryOperator<Outlook> descent;
  private final Demand coarse;

  /** The most by which the coarse demand's cost differs from the true one, at any site. */
  private final double slack;

  private Outlook best;
  private double settledRadius;
  private double settledBound;
  private long work;

  GlobeSearch(Demand demand, Outlook start, double tolerance, UnaryOperator<Outlook> descent) {
    this.demand = demand;
    this.tolerance = tolerance;
    this.descent = descent;
    Clusters clusters = Clusters.of(demand, COARSE_POINTS);
    this.coarse = clusters.merge(demand);
    double moved = 0;
    for (int k = 0; k < clusters.size(); k++) {
      Point leader = coarse.point(k);
      moved +=
          clusters
              .members(k)
              .mapToDouble(i -> demand.weight(i) * Earth.distance(leader, demand.point(i)))
              .sum();
    }
    this.slack = moved;
    this.best = start;
    settleAroundBest();
  }

  /** Searches until the gap closes or the budget ends, and returns the lower bound. */
  double run(BooleanSupplier stop) {
    PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::bound));
    open.add(new Cell(-180, -90, 360, 180, 0));
    long budget = Math.max(GEODESICS, PASSES * demand.size());
    while (open.element().bound() < goal() && work < budget && !stop.getAsBoolean()) {
      for (Cell half : open.remove().halves()) {
        double bound = Math.max(half.bound(), bound(half));
        open.add(new Cell(half.west(), half.south(), half.width(), half.height(), bound));
      }
    }
    return open.element().bound();
  }

  Outlook best() {
    return best;
  }

  private double goal() {
    return best.cost() * (1 - tolerance / 2);
  }

  private double bound(Cell cell) {
    work += CELL_WORK;
    if (Earth.distance(best.site(), cell.centre()) + cell.radius() <= settledRadius) {
      return settledBound;
    }
    Outlook outlook = look(cell, coarse);
    double bound = outlook.lowerBound(cell.radius()) - slack;
    if (slack > 0) {
      // A full pass pays only once the cell is small enough for the slack to be what is in the way.
      boolean slackMatters = outlook.cost() - bound < 3 * slack;
      boolean promising = outlook.cost() + slack < best.cost();
      if (!promising && (bound >= goal() || !slackMatters)) {
        return bound;
      }
      outlook = look(cell, demand);
      bound = Math.max(bound, outlook.lowerBound(cell.radius()));
    }
    if (outlook.cost() < goal()) {
      best = descent.apply(slack > 0 ? outlook : look(cell, demand));
      settleAroundBest();
    }
    return bound;
  }

  private Outlook look(Cell cell, Demand at) {
    work += at.size();
    return Outlook.from(cell.centre(), at);
  }

  /** Finds a disc round the best site in which it is proven, so that no cell there needs work. */
  private void settleAroundBest() {
    settledRadius = best.reach();
    settledBound = best.lowerBound(settledRadius);
    for (int i = 0; i < 40 && settledBound < goal(); i++) {
      settledRadius /= 1.5;
      settledBound = best.lowerBound(settledRadius);
    }
    if (settledBound < goal()) {
      settledRadius = 0;
    }
  }
}
