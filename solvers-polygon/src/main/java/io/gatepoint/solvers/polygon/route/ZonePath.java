package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Route;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;

/** A path across a map. Its legs are always traced on the map, so its cost is never an estimate. */
public final class ZonePath {
  private final List<ZoneLeg> legs;
  private final List<Subgradient> slopes;
  private final double cost;

  private ZonePath(List<ZoneLeg> legs, List<Subgradient> slopes) {
    this.legs = legs;
    this.slopes = slopes;
    this.cost = ZoneLeg.totalCost(legs);
  }

  /** Goes straight from each waypoint to the next. The path has no slopes yet. */
  static ZonePath through(List<Waypoint> waypoints, ZoneMap map) {
    List<ZoneLeg> legs = new ArrayList<>();
    Waypoint start = waypoints.get(0);
    Waypoint end = waypoints.get(waypoints.size() - 1);
    for (Waypoint next : waypoints.subList(1, waypoints.size() - 1)) {
      if (Math.min(next.distance(start), next.distance(end)) > map.tolerance()) {
        legs.addAll(map.trace(start, next));
        start = next;
      }
    }
    legs.addAll(map.trace(start, end));
    return new ZonePath(legs, List.of());
  }

  ZonePath withSlopes(List<Subgradient> slopes) {
    return new ZonePath(legs, slopes);
  }

  /** Returns this path with another in place of its part between two waypoints. */
  ZonePath spliced(int first, int last, ZonePath part) {
    return new ZonePath(
        splice(legs, first, last, part.legs), splice(slopes, first, last, part.slopes));
  }

  private static <T> List<T> splice(List<T> items, int start, int end, List<T> part) {
    List<T> spliced = new ArrayList<>(items.subList(0, start));
    spliced.addAll(part);
    spliced.addAll(items.subList(end, items.size()));
    return spliced;
  }

  List<ZoneLeg> legs() {
    return legs;
  }

  /** Returns the number of legs, which is also the index of the last waypoint. */
  int size() {
    return legs.size();
  }

  Waypoint waypoint(int index) {
    return index == 0 ? legs.get(0).from() : legs.get(index - 1).to();
  }

  /** Returns a new list of the waypoints from one to another, both included. */
  List<Waypoint> waypoints(int first, int last) {
    List<Waypoint> waypoints = new ArrayList<>(last - first + 3);
    for (int index = first; index <= last; index++) {
      waypoints.add(waypoint(index));
    }
    return waypoints;
  }

  /** Returns the nearest waypoint in a direction, 1 or −1, that is not a gate. */
  int fixedWaypoint(int from, int direction) {
    int index = from + direction;
    while (index > 0 && index < size() && waypoint(index).isGate()) {
      index += direction;
    }
    return index;
  }

  /**
   * Returns the path's shape: the edges and vertices that it passes, and the terrains between them.
   */
  List<Object> shape() {
    List<Object> shape = new ArrayList<>(2 * size());
    for (ZoneLeg leg : legs) {
      shape.add(leg.terrain());
      shape.add(leg.to().edgeOrVertex());
    }
    return shape;
  }

  /** Returns the subgradient of a leg's norm that obeys Snell's law at the gates on its ends. */
  Subgradient slope(int leg) {
    return slopes.get(leg);
  }

  /** Returns the rise of the cost as the path's end moves and its gates follow. */
  public Subgradient slopeAtEnd() {
    return slope(size() - 1);
  }

  /** Returns the cost, which is infinite through an obstacle. */
  public double cost() {
    return cost;
  }

  /** Returns the cost between two waypoints. */
  double cost(int first, int last) {
    return ZoneLeg.totalCost(legs.subList(first, last));
  }

  /** Returns whether its legs are in more than one terrain. */
  public boolean changesTerrain() {
    return legs.stream().anyMatch(leg -> !leg.terrain().equals(legs.get(0).terrain()));
  }

  /** Returns the path as the caller sees it. */
  public Route route() {
    return Route.along(
        waypoints(0, size()).stream().map(Waypoint::point).toList(),
        legs.stream().map(leg -> leg.terrain().norm()).toList());
  }

  /** Returns the cheaper of this path and another; on a tie, this one. */
  ZonePath orCheaper(ZonePath other) {
    return other.cost < cost ? other : this;
  }
}
