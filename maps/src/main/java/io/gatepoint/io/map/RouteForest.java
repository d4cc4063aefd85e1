package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import io.gatepoint.io.map.Layers.Dot;
import io.gatepoint.io.map.Layers.DrawnRoute;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * Some routes of a plan, with the stretches that they share stored once. Each node has a parent,
 * which is the next vertex towards the site. Road routes share most of their length.
 */
final class RouteForest {
  private static final int NONE = -1;

  /** Finding a route among zones is dear, and too many straight ones hide the map. */
  private static final int MOST_ON_NETWORK = 3000;

  private static final int MOST_ELSEWHERE = 400;

  private record Node(Point place, int parent, int site) {}

  private final Map<Node, Integer> indices = new LinkedHashMap<>();

  /** Each route's demand point and first node. */
  private final List<Map.Entry<Integer, Integer>> starts = new ArrayList<>();

  RouteForest(Layers layers, PageCoordinates page) {
    for (Dot dot : layers.spread(layers.network().isPresent() ? MOST_ON_NETWORK : MOST_ELSEWHERE)) {
      for (DrawnRoute drawn : layers.subject().routesOf().apply(dot.index())) {
        List<Point> path = drawn.route().path();
        int node = NONE;
        for (int k = path.size() - 1; k >= 0; k--) {
          node =
              indices.computeIfAbsent(
                  new Node(page.ofPlane(path.get(k)), node, drawn.site()), it -> indices.size());
        }
        starts.add(Map.entry(dot.index(), node));
      }
    }
  }

  /** Takes a function from a demand point to its position among the page's customers. */
  PageJson toJson(IntUnaryOperator positionOf) {
    Set<Node> nodes = indices.keySet();
    return new PageJson()
        .with("x", nodes.stream().map(node -> node.place().x()).toList())
        .with("y", nodes.stream().map(node -> node.place().y()).toList())
        .with("parent", nodes.stream().map(Node::parent).toList())
        .with("site", nodes.stream().map(Node::site).toList())
        .with(
            "starts",
            starts.stream()
                .map(it -> List.of(positionOf.applyAsInt(it.getKey()), it.getValue()))
                .toList());
  }
}
