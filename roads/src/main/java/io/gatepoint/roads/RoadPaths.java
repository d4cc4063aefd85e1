package io.gatepoint.roads;

import com.carrotsearch.hppc.IntIntHashMap;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The paths from one site to some targets. It keeps only the branches of the tree that lead to a
 * target, and makes a path's vertices when they are asked for.
 */
final class RoadPaths {
  /** In place of the end by which a target's link is entered, if the site is on that link too. */
  private static final int DIRECT = -1;

  private final RoadRouter router;
  private final RoadPosition site;
  private final RoadPosition[] targets;
  private final int[] entries;

  /** For each junction on a path, the incoming arc by which it is reached. A root has none. */
  private final IntIntHashMap arcInto = new IntIntHashMap();

  RoadPaths(RoadRouter router, ShortestPathTree tree, RoadPosition site, RoadPosition[] targets) {
    this.router = router;
    this.site = site;
    this.targets = targets;
    entries = new int[targets.length];
    for (int k = 0; k < targets.length; k++) {
      RoadPosition target = targets[k];
      long cost = router.cost(tree, site, target);
      if (router.direct(site, target) == cost) {
        entries[k] = DIRECT;
      } else {
        entries[k] = target.isJunction() || router.byEnd(tree, target, 0, true) == cost ? 0 : 1;
        traceBack(tree, lastJunction(k));
      }
    }
  }

  private int lastJunction(int target) {
    RoadPosition position = targets[target];
    return position.isJunction()
        ? position.junction()
        : router.junctionAt(position.link(), entries[target]);
  }

  private void traceBack(ShortestPathTree tree, int last) {
    Arcs arcs = router.incoming;
    for (int junction = last; !arcInto.containsKey(junction); ) {
      long distance = tree.distance(junction);
      OptionalInt arc =
          IntStream.range(arcs.first()[junction], arcs.first()[junction + 1])
              .filter(it -> tree.distance(arcs.ends()[it]) + arcs.costs()[it] == distance)
              .findFirst();
      if (arc.isEmpty()) {
        return;
      }
      arcInto.put(junction, arc.getAsInt());
      junction = arcs.ends()[arc.getAsInt()];
    }
  }

  /** Returns the vertices from a target back to the site. */
  List<Point> path(int index) {
    RoadPosition target = targets[index];
    List<Point> path = new ArrayList<>(List.of(target.place()));
    if (entries[index] == DIRECT) {
      follow(target.link(), target.fraction(), site.fraction(), path);
    } else {
      if (!target.isJunction()) {
        follow(target.link(), target.fraction(), entries[index], path);
      }
      int junction = lastJunction(index);
      while (arcInto.containsKey(junction)) {
        int link = router.incoming.links()[arcInto.get(junction)];
        follow(link, endAt(link, junction), 1 - endAt(link, junction), path);
        junction = router.incoming.ends()[arcInto.get(junction)];
      }
      if (!site.isJunction()) {
        follow(site.link(), endAt(site.link(), junction), site.fraction(), path);
      }
    }
    if (!site.isJunction() || path.size() == 1) {
      path.add(site.place());
    }
    return path;
  }

  private int endAt(int link, int junction) {
    return router.junctionAt(link, 0) == junction ? 0 : 1;
  }

  /** Adds the vertices after one fraction of a link, as far as another. */
  private void follow(int link, double from, double to, List<Point> path) {
    RoadGraph graph = router.graph;
    path.addAll(router.snapper.shapes().verticesBetween(link, from, to));
    if (to == 0 || to == 1) {
      path.add(graph.vertex(to == 0 ? graph.firstVertex()[link] : graph.lastVertex(link)));
    }
  }
}
