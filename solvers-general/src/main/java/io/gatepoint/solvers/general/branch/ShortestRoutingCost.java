package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.general.branch.ClusterGrid.PointColumns;
import io.gatepoint.solvers.general.cuts.AffineFunction;
import org.jspecify.annotations.Nullable;

/**
 * The slower side's own demand under shortest routing: each point goes straight, or by the line.
 *
 * <p>A straight trip's gradient tells which {@link LineShortcut}, if either, can compete with it;
 * its tangent lies under all other routes. Whole clusters are judged first, and only those near a
 * change of route point by point.
 *
 * <p>A minorant is valid until the next one is made, which reuses its memory.
 */
final class ShortestRoutingCost implements NonConvexCost {

  /** Legs are measured so many at a time, which fit the processor's cache. */
  private static final int BLOCK = 512;

  /**
   * A cluster is taken point by point where judging it whole could be off by this share of its
   * cost. One far outlier in a cluster would otherwise make the coarse bound useless everywhere.
   */
  private static final double WIDE_CLUSTER = 0.25;

  private final Line line;
  private final Side side;
  private final Norm norm;
  private final LineShortcut forwards;
  private final LineShortcut backwards;
  private final ClusterGrid clusters;

  /** The cost of going from each cluster's centre to any of its points, or more. */
  private final double[] clusterRadii;

  private final Legs pointLegs;
  private final Legs centreLegs;
  private final RouteSavings savings;

  /** The route that all of a cluster's points take to every site of a cell, if there is one. */
  private enum RouteChoice {
    STRAIGHT,
    FORWARDS,
    BACKWARDS,
    UNDECIDED
  }

  ShortestRoutingCost(Territory territory, Side side, Demand demand) {
    this.side = side;
    line = territory.dividingLine().orElseThrow();
    norm = territory.normIn(side.region()).orElseThrow();
    Norm onLine = territory.normIn(Region.LINE).orElseThrow();
    forwards = new LineShortcut(line, onLine, side, norm, 1);
    backwards = new LineShortcut(line, onLine, side, norm, -1);
    clusters = new ClusterGrid(demand, line, side);
    clusterRadii = new double[clusters.size()];
    for (int k = 0; k < clusterRadii.length; k++) {
      double x = clusters.halfWidth[k];
      double y = clusters.halfHeight[k];
      clusterRadii[k] = Math.max(norm.length(x, y), norm.length(x, -y));
    }
    pointLegs = new Legs(Math.min(BLOCK, demand.size()));
    centreLegs = new Legs(clusters.size());
    savings = new RouteSavings(demand.size() + clusters.size());
  }

  @Override
  public Minorant minorantAt(Point site, double radius) {
    SiteSum sum = new SiteSum(site, radius);
    int runStart = 0;
    RouteChoice run = RouteChoice.STRAIGHT;
    for (int k = 0; k < clusters.size(); k++) {
      RouteChoice choice = sum.choiceOf(k);
      if (choice != run) {
        sum.addClusters(runStart, k, run);
        runStart = k;
        run = choice;
      }
    }
    sum.addClusters(runStart, clusters.size(), run);
    return sum.minorant();
  }

  @Override
  public Minorant coarseMinorantAt(Point site, double radius) {
    SiteSum sum = new SiteSum(site, radius);
    for (int k = 0; k < clusters.size(); k++) {
      sum.addCoarsely(k);
    }
    return sum.minorant();
  }

  private @Nullable LineShortcut competitorOf(double gradientX, double gradientY) {
    if (forwards.mayBeat(gradientX, gradientY)) {
      return forwards;
    }
    return backwards.mayBeat(gradientX, gradientY) ? backwards : null;
  }

  /** Adds up the cost, its slope and the possible savings at one site. */
  private final class SiteSum {
    private final Point site;
    private final double depth;
    private final double radius;
    private double cost;
    private double slopeX;
    private double slopeY;

    SiteSum(Point site, double radius) {
      this.site = site;
      this.radius = radius;
      depth = side.sign() * line.signedDistance(site.x(), site.y());
      savings.clear();
      measure(clusters.centres, 0, clusters.size(), centreLegs);
    }

    Minorant minorant() {
      return savings.plus(new AffineFunction(cost, slopeX, slopeY));
    }

    // The copy comes first because only loops whose arrays share one index are vectorised.
    private void measure(PointColumns places, int start, int count, Legs legs) {
      double[] dx = legs.dx();
      double[] dy = legs.dy();
      System.arraycopy(places.xs, start, dx, 0, count);
      System.arraycopy(places.ys, start, dy, 0, count);
      double x = site.x();
      double y = site.y();
      for (int i = 0; i < count; i++) {
        dx[i] = x - dx[i];
        dy[i] = y - dy[i];
      }
      legs.resize(count);
      norm.measure(legs);
    }

    /**
     * Judges a cluster by its centre. No route's length changes by more than the cost of moving its
     * ends, so two routes that differ by twice that keep their order.
     */
    RouteChoice choiceOf(int k) {
      double movement = radius + clusterRadii[k];
      double dx = centreLegs.dx()[k];
      double dy = centreLegs.dy()[k];
      double centreDepth = clusters.centres.depths[k];
      double clearanceForwards = forwards.clearance(dx, dy, centreDepth, depth);
      double clearanceBackwards = backwards.clearance(dx, dy, centreDepth, depth);
      boolean ahead = clearanceForwards > clearanceBackwards;
      double clearance = ahead ? clearanceForwards : clearanceBackwards;
      double extra =
          (ahead ? forwards : backwards).length(dx, dy, centreDepth, depth)
              - centreLegs.length()[k];
      if (clearance < -movement || extra > 2 * movement) {
        return RouteChoice.STRAIGHT;
      }
      if (clearance > movement && extra < -2 * movement) {
        return ahead ? RouteChoice.FORWARDS : RouteChoice.BACKWARDS;
      }
      return RouteChoice.UNDECIDED;
    }

    private double lengthFromCentre(LineShortcut shortcut, int k) {
      return shortcut.length(
          centreLegs.dx()[k] - clusters.roundingX[k],
          centreLegs.dy()[k] - clusters.roundingY[k],
          clusters.centres.depths[k],
          depth);
    }

    void addClusters(int from, int to, RouteChoice choice) {
      if (choice == RouteChoice.FORWARDS || choice == RouteChoice.BACKWARDS) {
        // A linear length sums to its value at the centre of gravity.
        LineShortcut shortcut = choice == RouteChoice.FORWARDS ? forwards : backwards;
        for (int k = from; k < to; k++) {
          double length = lengthFromCentre(shortcut, k);
          add(clusters.centres.weights[k], length, shortcut.siteSlopeX(), shortcut.siteSlopeY());
        }
        return;
      }
      for (int start = clusters.starts[from]; start < clusters.starts[to]; start += BLOCK) {
        measure(clusters.points, start, Math.min(BLOCK, clusters.starts[to] - start), pointLegs);
        if (choice == RouteChoice.UNDECIDED) {
          takeShortcuts(start);
        }
        addLegs(start);
      }
    }

    /** Replaces each straight leg that a shortcut beats, and notes where the two may swap. */
    private void takeShortcuts(int start) {
      double[] length = pointLegs.length();
      double[] gradientX = pointLegs.gradientX();
      double[] gradientY = pointLegs.gradientY();
      for (int i = 0; i < pointLegs.size(); i++) {
        LineShortcut shortcut = competitorOf(gradientX[i], gradientY[i]);
        if (shortcut == null) {
          continue;
        }
        double byLine =
            shortcut.length(
                pointLegs.dx()[i], pointLegs.dy()[i], clusters.points.depths[start + i], depth);
        double extra = byLine - length[i];
        if (Math.abs(extra) < 2 * radius) {
          double weight = Math.copySign(clusters.points.weights[start + i], extra);
          savings.add(
              weight * extra,
              weight * (shortcut.siteSlopeX() - gradientX[i]),
              weight * (shortcut.siteSlopeY() - gradientY[i]));
        }
        if (extra < 0) {
          length[i] = byLine;
          gradientX[i] = shortcut.siteSlopeX();
          gradientY[i] = shortcut.siteSlopeY();
        }
      }
    }

    private void addLegs(int start) {
      double sum = 0;
      double sumX = 0;
      double sumY = 0;
      for (int i = 0; i < pointLegs.size(); i++) {
        double weight = clusters.points.weights[start + i];
        sum += weight * pointLegs.length()[i];
        sumX += weight * pointLegs.gradientX()[i];
        sumY += weight * pointLegs.gradientY()[i];
      }
      add(1, sum, sumX, sumY);
    }

    /**
     * Adds a lower bound on a cluster's cost from its centre alone. By Jensen's inequality the
     * centre's straight trip costs no more than the points' own. Their gain from the shortcut is
     * convex in the point, so it is at most what it would be with half the weight at each extreme.
     */
    void addCoarsely(int k) {
      double weight = clusters.centres.weights[k];
      double length = centreLegs.length()[k];
      double gradientX = centreLegs.gradientX()[k];
      double gradientY = centreLegs.gradientY()[k];
      LineShortcut shortcut = competitorOf(gradientX, gradientY);
      if (shortcut != null) {
        double extra = lengthFromCentre(shortcut, k) - length;
        double spread =
            Math.abs(shortcut.startSlopeX() + gradientX) * clusters.halfWidth[k]
                + Math.abs(shortcut.startSlopeY() + gradientY) * clusters.halfHeight[k];
        if (spread - Math.abs(extra) > WIDE_CLUSTER * (length + Math.min(0, extra))) {
          addClusters(k, k + 1, RouteChoice.UNDECIDED);
          return;
        }
        double extraX = shortcut.siteSlopeX() - gradientX;
        double extraY = shortcut.siteSlopeY() - gradientY;
        addGain(weight / 2, extra - spread, extraX, extraY);
        addGain(weight / 2, extra + spread, extraX, extraY);
      }
      add(weight, length, gradientX, gradientY);
    }

    private void addGain(double weight, double extra, double extraX, double extraY) {
      if (extra <= -2 * radius) {
        add(weight, extra, extraX, extraY);
      } else if (extra < 2 * radius) {
        savings.add(weight * extra, weight * extraX, weight * extraY);
      }
    }

    private void add(double weight, double length, double gradientX, double gradientY) {
      cost += weight * length;
      slopeX += weight * gradientX;
      slopeY += weight * gradientY;
    }
  }
}
