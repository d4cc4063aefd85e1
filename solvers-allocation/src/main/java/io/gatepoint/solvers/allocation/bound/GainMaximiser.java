package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the most that any allowed site gains at given prices. The plane is cut into
 * tiles, each a small part of a site's reach, and each tile is searched apart. So the search also
 * gives the best site of every tile that rivals the known maximum.
 */
final class GainMaximiser {
  /**
   * A square is a tile once distances change along its two diagonals by this share of the prices.
   * Its size would not do, since a step may cost far more on one side of a line than on the other.
   */
  private static final double TILE_SHARE = 0.64;

  /** A tile that beats the known maximum is searched only to this share of its lead. */
  private static final double SHARE_OF_LEAD = 0.2;

  /** A tile's best site is reported if it is within so many tolerances of the known maximum. */
  private static final double RIVAL_TOLERANCES = 2;

  /** Squares are quartered until there are this many tasks, whatever the number of threads. */
  private static final int LEAST_TASKS = 48;

  /** A tile is quartered at most so many times over. Its bound is valid wherever it ends. */
  private static final int MOST_LEVELS = 12;

  /**
   * A task splits no more than so many squares for each site, and takes the rest at their bounds.
   */
  private static final int MOST_SQUARES_PER_SITE = 2000;

  /** The rough time of one point in all of its squares. */
  private static final double NANOS_PER_POINT = 5000;

  /**
   * The outcome.
   *
   * @param ceiling a gain that no allowed site exceeds
   * @param sites the best site of each tile that comes near the known maximum or beats it
   * @param work how many distances were measured
   */
  record Maximum(double ceiling, List<TrialSite> sites, long work) {}

  /**
   * A square.
   *
   * @param points those that may gain in it
   * @param bound the most that it gains
   * @param gain what its centre gains
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(SiteSquare square, int[] points, double bound, double gain, boolean isTile) {}

  private final AllocationSearch search;
  private final PricedDemand demand;
  private final double[] prices;
  private final double known;
  private final double tolerance;

  /** Takes a gain that some site is known to reach, and the error that may be left. */
  GainMaximiser(
      AllocationSearch search,
      PricedDemand demand,
      double[] prices,
      double known,
      double tolerance) {
    this.search = search;
    this.demand = demand;
    this.prices = prices;
    this.known = known;
    this.tolerance = tolerance;
  }

  /**
   * Searches the plane.
   *
   * @throws io.gatepoint.api.spi.SearchStoppedException at a limit
   */
  Maximum run() {
    double reach =
        IntStream.range(0, demand.size)
            .mapToDouble(i -> prices[i] + demand.extraWidth[i])
            .max()
            .orElseThrow();
    int[] all = IntStream.range(0, demand.size).toArray();
    Walker first = new Walker();
    Deque<Node> open = new ArrayDeque<>();
    SiteSquare.covering(demand.plane, reach).forEach(square -> open.add(first.bound(square, all)));
    List<Node> tasks = new ArrayList<>();
    while (!open.isEmpty() && open.size() + tasks.size() < LEAST_TASKS) {
      Node node = open.remove();
      if (node.isTile()) {
        tasks.add(node);
      } else if (!first.prunes(node, known)) {
        open.addAll(first.quarters(node));
      }
    }
    tasks.addAll(open);
    Walker[] walkers = new Walker[tasks.size()];
    search.inParallel(
        walkers.length,
        NANOS_PER_POINT * demand.size,
        task -> {
          walkers[task] = new Walker();
          walkers[task].findTiles(tasks.get(task));
        });
    List<Walker> done = Stream.concat(Stream.of(first), Arrays.stream(walkers)).toList();
    return new Maximum(
        done.stream().mapToDouble(walker -> walker.ceiling).max().orElseThrow(),
        done.stream().flatMap(walker -> walker.sites.stream()).toList(),
        done.stream().mapToLong(walker -> walker.work).sum());
  }

  /** One task's depth-first search. */
  private final class Walker {
    private final CornerDistances corners = new CornerDistances(demand.plane);
    private final List<TrialSite> sites = new ArrayList<>();
    private double ceiling;
    private long work;
    private long squaresLeft = MOST_SQUARES_PER_SITE * (search.count() + 1L);

    // The best site of the tile in hand.
    private @Nullable TrialSite tileSite;
    private double tileGain;

    void findTiles(Node node) {
      if (prunes(node, known)) {
        return;
      }
      search.checkpoint();
      if (!node.isTile()) {
        quarters(node).forEach(this::findTiles);
        return;
      }
      tileSite = null;
      tileGain = known - RIVAL_TOLERANCES * tolerance;
      searchTile(node, 0);
      if (tileSite != null) {
        sites.add(tileSite);
      }
    }

    private void searchTile(Node node, int level) {
      offer(node);
      double lead = Math.max(0, tileGain - known);
      double enough = known + (1 + SHARE_OF_LEAD) * lead + tolerance;
      boolean isLast = level == MOST_LEVELS || !node.square().isDivisible();
      if (!prunes(node, isLast ? Double.POSITIVE_INFINITY : enough)) {
        quarters(node).forEach(quarter -> searchTile(quarter, level + 1));
      }
    }

    /** Keeps the square's centre, or the nearest allowed site, if it is the tile's best. */
    private void offer(Node node) {
      if (node.gain() <= tileGain) {
        return;
      }
      Point centre = node.square().centre();
      Point allowed = search.nearestAllowed(centre);
      TrialSite site =
          allowed.equals(centre)
              ? new TrialSite(centre, node.square().side())
              : TrialSite.at(allowed, demand.plane);
      double gain =
          allowed.equals(centre)
              ? node.gain()
              : sum(node.points(), corners.at(allowed, site.side(), node.points()));
      if (gain > tileGain) {
        tileGain = gain;
        tileSite = site;
      }
    }

    boolean prunes(Node node, double level) {
      if (node.bound() > level && squaresLeft-- > 0) {
        return false;
      }
      ceiling = Math.max(ceiling, node.bound());
      return true;
    }

    /** Returns the quarters that have allowed sites, the most promising first. */
    List<Node> quarters(Node node) {
      List<Node> quarters = new ArrayList<>(4);
      for (SiteSquare quarter : node.square().allowedQuarters(search)) {
        quarters.add(bound(quarter, node.points()));
      }
      quarters.sort(Comparator.comparingDouble(quarter -> -quarter.gain()));
      return quarters;
    }

    Node bound(SiteSquare square, int[] points) {
      double[][] at = corners.of(square, points);
      work += points.length;
      double[] gains = new double[at.length];
      int[] kept = new int[points.length];
      int count = 0;
      double revenue = 0;
      double variation = 0;
      for (int k = 0; k < points.length; k++) {
        int point = points[k];
        double price = prices[point];
        double first = demand.gain(point, price - at[0][k]);
        double second = demand.gain(point, price - at[1][k]);
        double third = demand.gain(point, price - at[2][k]);
        double fourth = demand.gain(point, price - at[3][k]);
        gains[0] += first;
        gains[1] += second;
        gains[2] += third;
        gains[3] += fourth;
        gains[4] += demand.gain(point, price - at[CornerDistances.CENTRE][k]);
        if (first + second + third + fourth > 0) {
          kept[count++] = point;
          revenue += demand.weights[point] * price;
          variation +=
              demand.weights[point]
                  * (Math.abs(at[0][k] - at[2][k]) + Math.abs(at[1][k] - at[3][k]));
        }
      }
      double bound = Math.max(Math.max(gains[0], gains[1]), Math.max(gains[2], gains[3]));
      return new Node(
          square,
          count == points.length ? points : Arrays.copyOf(kept, count),
          bound,
          gains[CornerDistances.CENTRE],
          variation <= TILE_SHARE * revenue || !square.isDivisible());
    }

    private double sum(int[] points, double[] distances) {
      double gain = 0;
      for (int k = 0; k < points.length; k++) {
        gain += demand.gain(points[k], prices[points[k]] - distances[k]);
      }
      return gain;
    }
  }
}
