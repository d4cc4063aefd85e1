package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import java.util.Arrays;

/**
 * Finds the points of a cluster that have a nearer site. Only pairs in which one site has moved are
 * compared, and a distance is measured only if the straight line is short enough to win.
 */
final class Reassigner {
  /** A rival must be nearer by this share, so that rounding cannot pass a point back and forth. */
  private static final double CLEARLY_NEARER = 1 - 1e-12;

  private final Demand demand;
  private final SiteDistances meter;
  private final double inverseUnitCost;

  /** The points that have left their clusters, with their trips to their new sites. */
  final Cluster leavers = new Cluster();

  /** The new site of each. */
  int[] targets = new int[0];

  // The members that are far enough out to have a rival: where each is, and how near one must be.
  private int[] members = new int[0];
  private double[] xs = new double[0];
  private double[] ys = new double[0];
  private double[] squaredReach = new double[0];
  private int[] rivalOf = new int[0];

  // Those that one rival may win.
  private int[] slots = new int[0];
  private int[] points = new int[0];

  private int[] rivals = new int[0];

  Reassigner(SearchSpace space, SiteDistances meter) {
    this.demand = space.demand();
    this.meter = meter;
    inverseUnitCost = 1 / space.leastUnitCost();
  }

  /** Moves a cluster's points that one of these sites serves better into the {@link #leavers}. */
  void release(Layout layout, int own, int[] sites, int siteCount) {
    Cluster cluster = layout.cluster(own);
    if (rivals.length < siteCount) {
      rivals = new int[layout.size()];
    }
    double reach = 2 * cluster.farthest * inverseUnitCost;
    double nearestRival = Double.POSITIVE_INFINITY;
    int rivalCount = 0;
    for (int k = 0; k < siteCount; k++) {
      double squared = layout.cluster(sites[k]).squaredDistanceTo(cluster.x, cluster.y);
      if (squared < reach * reach && sites[k] != own) {
        rivals[rivalCount++] = sites[k];
        nearestRival = Math.min(nearestRival, squared);
      }
    }
    int count = rivalCount == 0 ? 0 : gatherOuterMembers(cluster, Math.sqrt(nearestRival));
    boolean losesAny = false;
    for (int k = 0; k < rivalCount && count > 0; k++) {
      losesAny |= compare(layout, own, rivals[k], count);
    }
    if (losesAny) {
      collectLeavers(cluster, count);
    }
  }

  private int gatherOuterMembers(Cluster cluster, double nearestRival) {
    if (members.length < cluster.size) {
      int room = 2 * cluster.size;
      members = new int[room];
      xs = new double[room];
      ys = new double[room];
      squaredReach = new double[room];
      rivalOf = new int[room];
      slots = new int[room];
      points = new int[room];
    }
    int count = 0;
    for (int k = 0; k < cluster.size; k++) {
      double reach = cluster.distances[k] * inverseUnitCost;
      members[count] = k;
      xs[count] = demand.x(cluster.points[k]);
      ys[count] = demand.y(cluster.points[k]);
      squaredReach[count] = reach * reach;
      rivalOf[count] = -1;
      count += 2 * reach > nearestRival ? 1 : 0;
    }
    return count;
  }

  private boolean compare(Layout layout, int own, int rival, int count) {
    Cluster cluster = layout.cluster(own);
    double x = layout.cluster(rival).x;
    double y = layout.cluster(rival).y;
    int open = 0;
    for (int k = 0; k < count; k++) {
      if ((xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y) < squaredReach[k]) {
        slots[open] = k;
        points[open++] = cluster.points[members[k]];
      }
    }
    if (open == 0) {
      return false;
    }
    Legs trips = meter.measure(points, open, x, y);
    boolean winsAny = false;
    for (int j = 0; j < open; j++) {
      int member = members[slots[j]];
      double distance = trips.length()[j];
      if (distance < CLEARLY_NEARER * cluster.distances[member]) {
        layout.willChange(own);
        cluster.distances[member] = distance;
        cluster.slopeX[member] = trips.gradientX()[j];
        cluster.slopeY[member] = trips.gradientY()[j];
        squaredReach[slots[j]] = distance * inverseUnitCost * distance * inverseUnitCost;
        rivalOf[slots[j]] = rival;
        winsAny = true;
      }
    }
    return winsAny;
  }

  private void collectLeavers(Cluster cluster, int count) {
    if (targets.length < leavers.size + count) {
      targets = Arrays.copyOf(targets, 2 * (leavers.size + count));
    }
    // From the back, because removing a member moves the last one.
    for (int k = count - 1; k >= 0; k--) {
      if (rivalOf[k] >= 0) {
        targets[leavers.size] = rivalOf[k];
        leavers.add(cluster, members[k]);
        cluster.remove(members[k]);
      }
    }
    cluster.isUnsettled = true;
  }
}
