package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Demand in groups of near points that share their terrain. The group with the most weight × width
 * is halved, at its centre of gravity or along a long wall, until there are enough.
 */
public final class DemandGroups {
  /**
   * Some points of positive weight.
   *
   * @param centre their centre of gravity
   * @param box the box round them
   * @param terrains the terrains that each of them touches
   * @param spread how much is lost by taking them as one
   */
  public record Group(
      int from,
      int to,
      double weight,
      Point centre,
      Envelope box,
      List<Terrain> terrains,
      double spread) {}

  /** Routes from a group at an edge part ways, so it is worth so many times as much to halve. */
  private static final double AT_AN_EDGE = 4;

  private final Demand demand;
  private final ZoneMap map;

  /** The points, with each group's from its {@code from} up to its {@code to}. */
  private final int[] order;

  private final PriorityQueue<Group> groups =
      new PriorityQueue<>(Comparator.comparingDouble(group -> -group.spread()));

  /** Starts with one group for each terrain. */
  public DemandGroups(Demand demand, ZoneMap map) {
    this.demand = demand;
    this.map = map;
    this.order = new int[demand.size()];
    Map<List<Terrain>, IntStream.Builder> byTerrains = new LinkedHashMap<>();
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        byTerrains
            .computeIfAbsent(
                map.terrainsAt(Waypoint.at(demand.point(i))), key -> IntStream.builder())
            .add(i);
      }
    }
    int from = 0;
    for (Map.Entry<List<Terrain>, IntStream.Builder> entry : byTerrains.entrySet()) {
      int[] members = entry.getValue().build().toArray();
      System.arraycopy(members, 0, order, from, members.length);
      groups.add(group(from, from + members.length, entry.getKey()));
      from += members.length;
    }
  }

  /** Halves groups until there are so many, or each is one place. They never join again. */
  public List<Group> atLeast(int count) {
    while (groups.size() < count && groups.element().spread() > 0) {
      halve(groups.remove());
    }
    return List.copyOf(groups);
  }

  /**
   * Returns a point for each of so many groups: its centre, or its nearest member if that is in
   * another terrain or is not usable.
   */
  public Demand merged(int count, Predicate<Point> isUsable) {
    DemandBuilder merged = Demand.builder();
    for (Group group : atLeast(count)) {
      Point place = group.centre();
      if (!map.terrainsAt(Waypoint.at(place)).equals(group.terrains()) || !isUsable.test(place)) {
        place =
            Arrays.stream(order, group.from(), group.to())
                .mapToObj(demand::point)
                .min(Comparator.comparingDouble(place::distanceTo))
                .orElseThrow();
      }
      merged.add(place.x(), place.y(), group.weight());
    }
    return merged.build();
  }

  private Group group(int from, int to, List<Terrain> terrains) {
    Point origin = demand.point(order[from]);
    Envelope box = new Envelope();
    double weight = 0;
    double x = 0;
    double y = 0;
    for (int k = from; k < to; k++) {
      int i = order[k];
      weight += demand.weight(i);
      x += demand.weight(i) * (demand.x(i) - origin.x());
      y += demand.weight(i) * (demand.y(i) - origin.y());
      box.expandToInclude(demand.x(i), demand.y(i));
    }
    Point centre =
        new Point(
            Math.max(box.getMinX(), Math.min(box.getMaxX(), origin.x() + x / weight)),
            Math.max(box.getMinY(), Math.min(box.getMaxY(), origin.y() + y / weight)));
    double width = box.maxExtent();
    boolean isAtEdge =
        width > 0 && map.edgesWithin(Waypoint.at(centre), width).findAny().isPresent();
    return new Group(
        from, to, weight, centre, box, terrains, weight * width * (isAtEdge ? AT_AN_EDGE : 1));
  }

  private void halve(Group group) {
    Envelope box = group.box();
    Point centre = group.centre();
    MapEdge wall = partingWall(group);
    IntPredicate isFirst;
    if (wall != null) {
      isFirst = point -> isInFront(wall, point);
    } else if (box.getWidth() > box.getHeight()) {
      isFirst = point -> demand.x(point) <= centre.x() && demand.x(point) < box.getMaxX();
    } else {
      isFirst = point -> demand.y(point) <= centre.y() && demand.y(point) < box.getMaxY();
    }
    int middle = group.from();
    for (int k = group.from(); k < group.to(); k++) {
      int point = order[k];
      if (isFirst.test(point)) {
        order[k] = order[middle];
        order[middle++] = point;
      }
    }
    groups.add(group(group.from(), middle, group.terrains()));
    groups.add(group(middle, group.to(), group.terrains()));
  }

  /** Points on the two banks of a river are near each other, and have very different routes. */
  private @Nullable MapEdge partingWall(Group group) {
    double width = group.box().maxExtent();
    return map.edgesWithin(Waypoint.at(group.centre()), width / 2)
        .filter(edge -> edge.isWall() && edge.length() > width / 2)
        .filter(
            wall ->
                Arrays.stream(order, group.from(), group.to())
                    .anyMatch(
                        point -> isInFront(wall, point) != isInFront(wall, order[group.from()])))
        .max(Comparator.comparingDouble(MapEdge::length))
        .orElse(null);
  }

  private boolean isInFront(MapEdge wall, int point) {
    return wall.clearance(Waypoint.at(demand.x(point), demand.y(point))) >= -map.tolerance();
  }
}
