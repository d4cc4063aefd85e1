package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Demand;
import io.gatepoint.solvers.polygon.ground.Areas;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The square in which routes start and end. Edges are sampled evenly inside it, and ever more
 * thinly away from it, so that a zone may be far larger than the demand.
 *
 * @param x the centre's x coordinate
 * @param y the centre's y coordinate
 * @param radius half the side, which is positive
 */
public record Frame(double x, double y, double radius) {
  /** Returns a square twice as wide as the demand, or a tiny one round a single place. */
  public static Frame around(Demand demand, ZoneMap map) {
    Envelope box = Areas.extent(demand);
    double x = box.centre().x;
    double y = box.centre().y;
    double least = Math.max(map.tolerance(), Areas.rounding(Math.abs(x) + Math.abs(y)));
    return new Frame(x, y, box.maxExtent() > 0 ? box.maxExtent() : Math.max(1e-100, 1e6 * least));
  }

  /**
   * Returns this square, enlarged in steps until it holds a place. All squares that hold the whole
   * map sample it alike, and so do all for obstacles alone: one square stands for them.
   */
  public Frame reaching(Waypoint place, ZoneMap map) {
    for (Frame frame = this; map.refracts() && !frame.holds(map); ) {
      if (frame.gap(place) == 0) {
        return frame;
      }
      frame = new Frame(x, y, 4 * frame.radius);
    }
    Envelope extent = map.extent();
    return extent.isNull()
        ? new Frame(0, 0, 1)
        : new Frame(extent.centre().x, extent.centre().y, extent.maxExtent());
  }

  /** Returns whether every edge of a map is in the square. */
  public boolean holds(ZoneMap map) {
    return new Envelope(x - radius, x + radius, y - radius, y + radius).covers(map.extent());
  }

  private double gap(Waypoint place) {
    return Math.max(0, Math.max(Math.abs(place.x() - x), Math.abs(place.y() - y)) - radius);
  }

  /** How many times wider the spacing is at a place than in the square. */
  private double thinning(Waypoint place) {
    double ratio = 1 + gap(place) / radius;
    return ratio * ratio;
  }

  /** Returns an edge's length, in which the parts far from the square count for less. */
  public double weight(Edge edge) {
    double weight = 0;
    Waypoint last = Waypoint.at(edge.from());
    for (Waypoint next : stations(edge, radius / 4)) {
      weight += last.distance(next) / thinning(last.toward(next, 0.5));
      last = next;
    }
    return weight;
  }

  /** Returns the spacing that puts about so many stations on the edges that are not walls. */
  public double spacing(ZoneMap map, double stations) {
    return map.edges().stream().filter(e -> !e.isWall()).mapToDouble(this::weight).sum() / stations;
  }

  /** Returns places along an edge, both ends included, about so far apart within the square. */
  public List<Waypoint> stations(Edge edge, double spacing) {
    List<Waypoint> stations = new ArrayList<>(List.of(Waypoint.at(edge.from())));
    double offset = 0;
    while (true) {
      Waypoint last = stations.get(stations.size() - 1);
      double step = Math.min(spacing * thinning(last), spacing + gap(last) / 2);
      double rest = edge.length() - offset;
      double steps = Math.rint(rest / Math.max(step, Areas.rounding(edge.length())));
      if (steps <= 1) {
        stations.add(Waypoint.at(edge.to()));
        return stations;
      }
      offset += rest / steps;
      stations.add(edge.at(offset, 0));
    }
  }
}
