package io.gatepoint.roads;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Shortest-path trees that begin and end at any position on the roads. Costs are millimetres or
 * milliseconds. It is thread-safe, and keeps each tree's memory for the next.
 */
final class RoadRouter {
  private static final long UNREACHED = ShortestPathTree.UNREACHED;

  /** The costs of so many arcs tell what a usual one costs. */
  private static final int SAMPLED_ARCS = 1000;

  final RoadGraph graph;
  final Junctions junctions;
  final Snapper snapper;
  final Travel travel;
  final Arcs incoming;

  private final Arcs outgoing;
  private final int bucketShift;
  private final Queue<ShortestPathTree> idleOutgoing = new ConcurrentLinkedQueue<>();
  private final Queue<ShortestPathTree> idleIncoming = new ConcurrentLinkedQueue<>();

  RoadRouter(RoadGraph graph, Junctions junctions, Snapper snapper, Travel travel) {
    this.graph = graph;
    this.junctions = junctions;
    this.snapper = snapper;
    this.travel = travel;
    outgoing = Arcs.of(graph, junctions.all(), travel, true);
    incoming = Arcs.of(graph, junctions.all(), travel, false);
    // Buckets about as wide as a usual arc: wider ones mean more scans, and narrower more buckets.
    int[] costs = outgoing.costs();
    int[] sample =
        IntStream.range(0, SAMPLED_ARCS)
            .map(k -> costs[(int) ((long) k * costs.length / SAMPLED_ARCS)])
            .sorted()
            .toArray();
    bucketShift = Integer.numberOfTrailingZeros(Integer.highestOneBit(sample[SAMPLED_ARCS / 2]));
  }

  /** Returns how many units of cost make a km or a minute. */
  double scale() {
    return travel == Travel.DISTANCE ? 1e6 : 60_000;
  }

  /** Lends a tree that is rooted at a site and complete as far as some targets. */
  <T> T from(RoadPosition site, RoadPosition[] targets, Function<ShortestPathTree, T> reading) {
    return lend(
        true,
        tree -> {
          addRoots(tree, site, 0, true);
          for (RoadPosition target : targets) {
            while (tree.radius() < cost(tree, site, target)) {
              tree.grow();
            }
          }
          return reading.apply(tree);
        });
  }

  /** Lends an empty tree along the arcs, or against them. */
  <T> T lend(boolean isOutgoing, Function<ShortestPathTree, T> use) {
    Queue<ShortestPathTree> idle = isOutgoing ? idleOutgoing : idleIncoming;
    ShortestPathTree tree =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new ShortestPathTree(isOutgoing ? outgoing : incoming, bucketShift));
    T result = use.apply(tree);
    tree.clear();
    idle.add(tree);
    return result;
  }

  /** Roots a tree at a position, by way of the two ends of its link. */
  void addRoots(ShortestPathTree tree, RoadPosition root, long offset, boolean isOutgoing) {
    if (root.isJunction()) {
      tree.addRoot(root.junction(), offset);
      return;
    }
    for (int end = 0; end <= 1; end++) {
      long cost = toEnd(root, end, isOutgoing);
      if (cost < UNREACHED) {
        tree.addRoot(junctionAt(root.link(), end), offset + cost);
      }
    }
  }

  /** Returns the cost from a site to a target, given the site's tree. */
  long cost(ShortestPathTree tree, RoadPosition site, RoadPosition target) {
    return Math.min(direct(site, target), byJunctions(tree, target, true));
  }

  /** Returns the cost between a tree's roots and a position, for trips that pass a junction. */
  long byJunctions(ShortestPathTree tree, RoadPosition position, boolean isOutgoing) {
    return position.isJunction()
        ? tree.distance(position.junction())
        : Math.min(byEnd(tree, position, 0, isOutgoing), byEnd(tree, position, 1, isOutgoing));
  }

  /** The same by one end of the position's link: 0 for its tail and 1 for its head. */
  long byEnd(ShortestPathTree tree, RoadPosition position, int end, boolean isOutgoing) {
    return tree.distance(junctionAt(position.link(), end)) + toEnd(position, end, !isOutgoing);
  }

  /** Returns the cost of a trip that stays inside one link. */
  long direct(RoadPosition from, RoadPosition to) {
    return from.isJunction() || from.link() != to.link()
        ? UNREACHED
        : along(from.link(), from.fraction(), to.fraction());
  }

  int junctionAt(int link, int end) {
    return end == 0 ? graph.tails()[link] : graph.heads()[link];
  }

  /** Returns the cost from a position to an end of its link, or from that end to the position. */
  long toEnd(RoadPosition position, int end, boolean isLeaving) {
    return isLeaving
        ? along(position.link(), position.fraction(), end)
        : along(position.link(), end, position.fraction());
  }

  /** Each fraction is rounded by itself, so that the parts of a link add up to the whole. */
  private long along(int link, double from, double to) {
    int whole = graph.cost(link, to > from, travel);
    if (whole == RoadGraph.CLOSED) {
      return from == to ? 0 : UNREACHED;
    }
    return Math.abs(Math.round(to * whole) - Math.round(from * whole));
  }
}
