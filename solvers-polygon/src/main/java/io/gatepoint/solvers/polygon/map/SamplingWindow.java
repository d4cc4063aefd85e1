package io.gatepoint.solvers.polygon.map;

import io.gatepoint.solvers.polygon.areas.Areas;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The square in which routes start and end. Steiner points, the extra graph nodes along edges, are
 * spaced evenly inside it and ever more widely away from it, so that a zone may be far larger than
 * the demand.
 *
 * @param x the centre's x coordinate
 * @param y the centre's y coordinate
 * @param radius half the side, which is positive
 */
public record SamplingWindow(double x, double y, double radius) {

  /** Round a single place the square is tiny, but still far wider than rounding error. */
  private static final double POINT_RADIUS_IN_TOLERANCES = 1e6;

  /** Keeps squares of lengths from underflowing at the origin. */
  private static final double LEAST_RADIUS = 1e-100;

  /** The square grows in large steps, since each size needs a route graph of its own. */
  private static final int GROWTH = 4;

  /** The resolution at which an edge's weighted length is summed. */
  private static final int STEPS_PER_RADIUS = 4;

  /** Returns a square twice as wide as a box, or a tiny one round a single place. */
  public static SamplingWindow around(Envelope box, ZoneMap map) {
    double x = box.centre().x;
    double y = box.centre().y;
    double least = Math.max(map.tolerance(), Areas.roundingAt(x, y));
    return new SamplingWindow(
        x,
        y,
        box.maxExtent() > 0
            ? box.maxExtent()
            : Math.max(LEAST_RADIUS, POINT_RADIUS_IN_TOLERANCES * least));
  }

  /**
   * Returns this square, enlarged in steps until it holds a place. Once it holds the whole map, or
   * if there are only obstacles, its size makes no difference. The map's own square is then
   * returned, so that all demand shares one graph.
   */
  public SamplingWindow reaching(Waypoint place, ZoneMap map) {
    for (SamplingWindow window = this; map.hasSeveralNorms() && !window.holds(map); ) {
      if (window.distanceOutside(place) == 0) {
        return window;
      }
      window = new SamplingWindow(x, y, GROWTH * window.radius);
    }
    Envelope extent = map.extent();
    return extent.isNull()
        ? new SamplingWindow(0, 0, 1)
        : new SamplingWindow(extent.centre().x, extent.centre().y, extent.maxExtent());
  }

  /** Returns whether every edge of a map is in the square. */
  public boolean holds(ZoneMap map) {
    return new Envelope(x - radius, x + radius, y - radius, y + radius).covers(map.extent());
  }

  private double distanceOutside(Waypoint place) {
    return Math.max(0, Math.max(Math.abs(place.x() - x), Math.abs(place.y() - y)) - radius);
  }

  /** How many times wider the spacing is at a place than in the square. */
  private double spacingFactor(Waypoint place) {
    double ratio = 1 + distanceOutside(place) / radius;
    return ratio * ratio;
  }

  /** Returns an edge's length, in which the parts far from the square count for less. */
  public double weightedLength(MapEdge edge) {
    double weightedLength = 0;
    Waypoint last = Waypoint.at(edge.from());
    for (Waypoint next : steinerPoints(edge, radius / STEPS_PER_RADIUS)) {
      weightedLength += last.distance(next) / spacingFactor(last.toward(next, 0.5));
      last = next;
    }
    return weightedLength;
  }

  /** Returns the spacing that puts about so many Steiner points on the edges that are not walls. */
  public double spacing(ZoneMap map, double steinerPoints) {
    return map.edges().stream().filter(e -> !e.isWall()).mapToDouble(this::weightedLength).sum()
        / steinerPoints;
  }

  /** Returns places along an edge, both ends included, about so far apart within the square. */
  public List<Waypoint> steinerPoints(MapEdge edge, double spacing) {
    List<Waypoint> steinerPoints = new ArrayList<>(List.of(Waypoint.at(edge.from())));
    double offset = 0;
    while (true) {
      Waypoint last = steinerPoints.get(steinerPoints.size() - 1);
      double step = Math.min(spacing * spacingFactor(last), spacing + distanceOutside(last) / 2);
      double rest = edge.length() - offset;
      double steps = Math.rint(rest / Math.max(step, Areas.rounding(edge.length())));
      if (steps <= 1) {
        steinerPoints.add(Waypoint.at(edge.to()));
        return steinerPoints;
      }
      offset += rest / steps;
      steinerPoints.add(edge.at(offset, 0));
    }
  }
}
