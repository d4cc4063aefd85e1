package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.solvers.general.branch.Clusters.Places;
import io.gatepoint.solvers.general.branch.Minorant.Height;
import org.jspecify.annotations.Nullable;

/**
 * The slower side's own demand under shortest routing: each point goes straight, or by the line.
 *
 * <p>Where the straight trip pays no more than the line does for a move along it, its tangent lies
 * under every other route too. Otherwise it has one rival, the {@link Shortcut} in that direction.
 * Whole clusters are judged first, and only those near a change of route point by point.
 *
 * <p>A minorant is good until the next one is made, which reuses its memory.
 */
final class ShortcutChoices implements Choices {
  private static final int BLOCK = 512;

  /**
   * A cluster is taken point by point where judging it whole could be off by this share of its
   * cost. One far outlier in a cluster would otherwise make the rough bound useless everywhere.
   */
  private static final double WIDE_CLUSTER = 0.25;

  private final SplitTerritory territory;
  private final Side side;
  private final Norm norm;
  private final Shortcut forwards;
  private final Shortcut backwards;
  private final Clusters clusters;

  /** The cost of going from each cluster's centre to any of its points, or more. */
  private final double[] radii;

  private final Legs pointLegs;
  private final Legs centreLegs;
  private final Switches switches;

  /** How a run of clusters reaches every site of a cell. */
  private enum Way {
    STRAIGHT,
    FORWARDS,
    BACKWARDS,
    UNDECIDED
  }

  ShortcutChoices(SplitTerritory territory, Demand demand) {
    this.territory = territory;
    side = territory.owner().opposite();
    norm = territory.norm(side);
    forwards = new Shortcut(territory, 1);
    backwards = new Shortcut(territory, -1);
    clusters = new Clusters(demand, territory.line(), side);
    radii = new double[clusters.size()];
    for (int k = 0; k < radii.length; k++) {
      double x = clusters.halfWidth[k];
      double y = clusters.halfHeight[k];
      radii[k] = Math.max(norm.length(x, y), norm.length(x, -y));
    }
    pointLegs = new Legs(Math.min(BLOCK, demand.size()));
    centreLegs = new Legs(clusters.size());
    switches = new Switches(demand.size() + clusters.size());
  }

  @Override
  public Minorant under(Point site, double reach) {
    Pass pass = new Pass(site, reach);
    int runStart = 0;
    Way run = Way.STRAIGHT;
    for (int k = 0; k < clusters.size(); k++) {
      Way way = pass.wayOf(k);
      if (way != run) {
        pass.addClusters(runStart, k, run);
        runStart = k;
        run = way;
      }
    }
    pass.addClusters(runStart, clusters.size(), run);
    return pass.minorant();
  }

  @Override
  public Minorant roughlyUnder(Point site, double reach) {
    Pass pass = new Pass(site, reach);
    for (int k = 0; k < clusters.size(); k++) {
      pass.addRoughly(k);
    }
    return pass.minorant();
  }

  private @Nullable Shortcut rivalOf(double gradientX, double gradientY) {
    if (forwards.rivals(gradientX, gradientY)) {
      return forwards;
    }
    return backwards.rivals(gradientX, gradientY) ? backwards : null;
  }

  /** The sums for one site. */
  private final class Pass {
    private final Point site;
    private final double depth;
    private final double reach;
    private double cost;
    private double slopeX;
    private double slopeY;

    Pass(Point site, double reach) {
      this.site = site;
      this.reach = reach;
      depth = side.sign() * territory.line().signedDistance(site.x(), site.y());
      switches.clear();
      measure(clusters.centres, 0, clusters.size(), centreLegs);
    }

    Minorant minorant() {
      return switches.plus(new Height(cost, slopeX, slopeY));
    }

    // The copy comes first because only loops whose arrays share one index are vectorised.
    private void measure(Places places, int start, int count, Legs legs) {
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

    /** No route's length changes by more than the cost of moving its ends. */
    Way wayOf(int k) {
      double play = reach + radii[k];
      double dx = centreLegs.dx()[k];
      double dy = centreLegs.dy()[k];
      double centreDepth = clusters.centres.depths[k];
      double roomForwards = forwards.room(dx, dy, centreDepth, depth);
      double roomBackwards = backwards.room(dx, dy, centreDepth, depth);
      boolean ahead = roomForwards > roomBackwards;
      double room = ahead ? roomForwards : roomBackwards;
      double extra =
          (ahead ? forwards : backwards).length(dx, dy, centreDepth, depth)
              - centreLegs.length()[k];
      if (room < -play || extra > 2 * play) {
        return Way.STRAIGHT;
      }
      if (room > play && extra < -2 * play) {
        return ahead ? Way.FORWARDS : Way.BACKWARDS;
      }
      return Way.UNDECIDED;
    }

    private double lengthFromCentre(Shortcut shortcut, int k) {
      return shortcut.length(
          centreLegs.dx()[k] - clusters.restX[k],
          centreLegs.dy()[k] - clusters.restY[k],
          clusters.centres.depths[k],
          depth);
    }

    void addClusters(int from, int to, Way way) {
      if (way == Way.FORWARDS || way == Way.BACKWARDS) {
        // A linear length sums to its value at the centre of gravity.
        Shortcut shortcut = way == Way.FORWARDS ? forwards : backwards;
        for (int k = from; k < to; k++) {
          double length = lengthFromCentre(shortcut, k);
          add(clusters.centres.weights[k], length, shortcut.siteSlopeX(), shortcut.siteSlopeY());
        }
        return;
      }
      for (int start = clusters.starts[from]; start < clusters.starts[to]; start += BLOCK) {
        measure(clusters.points, start, Math.min(BLOCK, clusters.starts[to] - start), pointLegs);
        if (way == Way.UNDECIDED) {
          takeShortcuts(start);
        }
        addLegs(start);
      }
    }

    /**
     * Puts each shortcut that is better in place of its straight leg, and notes the close calls.
     */
    private void takeShortcuts(int start) {
      double[] length = pointLegs.length();
      double[] gradientX = pointLegs.gradientX();
      double[] gradientY = pointLegs.gradientY();
      for (int i = 0; i < pointLegs.size(); i++) {
        Shortcut rival = rivalOf(gradientX[i], gradientY[i]);
        if (rival == null) {
          continue;
        }
        double byLine =
            rival.length(
                pointLegs.dx()[i], pointLegs.dy()[i], clusters.points.depths[start + i], depth);
        double extra = byLine - length[i];
        if (Math.abs(extra) < 2 * reach) {
          double weight = Math.copySign(clusters.points.weights[start + i], extra);
          switches.add(
              weight * extra,
              weight * (rival.siteSlopeX() - gradientX[i]),
              weight * (rival.siteSlopeY() - gradientY[i]));
        }
        if (extra < 0) {
          length[i] = byLine;
          gradientX[i] = rival.siteSlopeX();
          gradientY[i] = rival.siteSlopeY();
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
     * The tangent at a cluster's centre lies under all its straight trips. What they gain by the
     * line is convex in the point, so it is greatest if half the weight is at each extreme.
     */
    void addRoughly(int k) {
      double weight = clusters.centres.weights[k];
      double length = centreLegs.length()[k];
      double gradientX = centreLegs.gradientX()[k];
      double gradientY = centreLegs.gradientY()[k];
      Shortcut rival = rivalOf(gradientX, gradientY);
      if (rival != null) {
        double extra = lengthFromCentre(rival, k) - length;
        double spread =
            Math.abs(rival.startSlopeX() + gradientX) * clusters.halfWidth[k]
                + Math.abs(rival.startSlopeY() + gradientY) * clusters.halfHeight[k];
        if (spread - Math.abs(extra) > WIDE_CLUSTER * (length + Math.min(0, extra))) {
          addClusters(k, k + 1, Way.UNDECIDED);
          return;
        }
        double extraX = rival.siteSlopeX() - gradientX;
        double extraY = rival.siteSlopeY() - gradientY;
        addGain(weight / 2, extra - spread, extraX, extraY);
        addGain(weight / 2, extra + spread, extraX, extraY);
      }
      add(weight, length, gradientX, gradientY);
    }

    private void addGain(double weight, double extra, double extraX, double extraY) {
      if (extra <= -2 * reach) {
        add(weight, extra, extraX, extraY);
      } else if (extra < 2 * reach) {
        switches.add(weight * extra, weight * extraX, weight * extraY);
      }
    }

    private void add(double weight, double length, double gradientX, double gradientY) {
      cost += weight * length;
      slopeX += weight * gradientX;
      slopeY += weight * gradientY;
    }
  }
}
