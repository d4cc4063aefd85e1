package io.gatepoint.api.spi;

import io.gatepoint.api.Demand;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Large demand reduced to a few of its own points, each carrying the weight of its neighbours. The
 * cluster with the most weight × width is halved until there are enough.
 */
public final class DemandClusters {
  /** A range of {@code order}, with its weighted centre. */
  private record Cluster(
      int from, int to, double weight, double x, double y, double width, boolean wide) {}

  private final Demand demand;
  private final int[] order;
  private final Cluster[] clusters;
  private final int[] leaders;

  private DemandClusters(Demand demand, int most) {
    this.demand = demand;
    this.order = IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).toArray();
    PriorityQueue<Cluster> queue =
        new PriorityQueue<>(Comparator.comparingDouble(c -> -c.weight() * c.width()));
    queue.add(measure(0, order.length));
    while (queue.size() < most && queue.element().width() > 0) {
      Cluster largest = queue.remove();
      int middle = partition(largest);
      queue.add(measure(largest.from(), middle));
      queue.add(measure(middle, largest.to()));
    }
    this.clusters = queue.toArray(Cluster[]::new);
    Arrays.sort(clusters, Comparator.comparingDouble(c -> -c.weight()));
    this.leaders = Arrays.stream(clusters).mapToInt(this::nearestToCentre).toArray();
  }

  /** Returns at most so many clusters of the points that have weight, the heaviest first. */
  public static DemandClusters of(Demand demand, int most) {
    return new DemandClusters(demand, most);
  }

  private Cluster measure(int from, int to) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    double weight = 0;
    double x = 0;
    double y = 0;
    for (int k = from; k < to; k++) {
      int i = order[k];
      xs.accept(demand.x(i));
      ys.accept(demand.y(i));
      weight += demand.weight(i);
      x += demand.weight(i) * demand.x(i);
      y += demand.weight(i) * demand.y(i);
    }
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    return new Cluster(
        from, to, weight, x / weight, y / weight, Math.max(width, height), width >= height);
  }

  private int partition(Cluster cluster) {
    int middle = cluster.from();
    for (int k = cluster.from(); k < cluster.to(); k++) {
      int i = order[k];
      if (cluster.wide() ? demand.x(i) < cluster.x() : demand.y(i) < cluster.y()) {
        order[k] = order[middle];
        order[middle++] = i;
      }
    }
    // Rounding can put the centre on the cluster's edge, and all points on one side of it.
    boolean lopsided = middle == cluster.from() || middle == cluster.to();
    return lopsided ? (cluster.from() + cluster.to()) >>> 1 : middle;
  }

  private int nearestToCentre(Cluster cluster) {
    int nearest = order[cluster.from()];
    double least = Double.POSITIVE_INFINITY;
    for (int k = cluster.from(); k < cluster.to(); k++) {
      double dx = demand.x(order[k]) - cluster.x();
      double dy = demand.y(order[k]) - cluster.y();
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        nearest = order[k];
      }
    }
    return nearest;
  }

  /** Returns the number of clusters. */
  public int size() {
    return clusters.length;
  }

  /** Returns the index in the demand of the point that stands for a cluster. */
  public int leader(int cluster) {
    return leaders[cluster];
  }

  /** Returns the indices in the demand of a cluster's points. */
  public IntStream members(int cluster) {
    return Arrays.stream(order, clusters[cluster].from(), clusters[cluster].to());
  }

  /** Returns the number of points in a cluster. */
  public int count(int cluster) {
    return clusters[cluster].to() - clusters[cluster].from();
  }

  /** Returns a cluster's total weight. */
  public double weight(int cluster) {
    return clusters[cluster].weight();
  }

  /** Returns the leaders as demand, at their places in this demand or a projection of it. */
  public Demand merge(Demand places) {
    return Demand.of(
        Arrays.stream(leaders).mapToDouble(places::x).toArray(),
        Arrays.stream(leaders).mapToDouble(places::y).toArray(),
        Arrays.stream(clusters).mapToDouble(Cluster::weight).toArray());
  }
}
