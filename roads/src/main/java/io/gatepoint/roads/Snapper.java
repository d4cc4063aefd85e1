package io.gatepoint.roads;

import com.graphhopper.util.DistanceCalcEarth;
import io.gatepoint.api.Point;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Finds where a point joins the roads. It is thread-safe. */
final class Snapper {
  /**
   * Positions are whole steps of about this length along a link. A site that is printed to six
   * decimals and read again then joins where it was, and not just past a one-way street's customer.
   */
  private static final double STEP_MILLIMETRES = 250;

  /** In degrees, about a millimetre. Links this near to each other overlap. */
  private static final double OVERLAP = 1e-8;

  /** Junctions first, and then the earlier link, so that one place always gives one position. */
  private static final Comparator<RoadPosition> PREFERENCE =
      Comparator.comparingInt(RoadPosition::link);

  private final RoadGraph graph;
  private final Junctions junctions;
  private final LinkShapes shapes;
  private final LinkIndex usable;
  private final LinkIndex islands;
  private final Envelope extent = new Envelope();

  Snapper(RoadGraph graph, Junctions junctions) {
    this.graph = graph;
    this.junctions = junctions;
    shapes = new LinkShapes(graph);
    IntStream.range(0, graph.links()).forEach(link -> shapes.include(link, extent));
    usable = new LinkIndex(shapes, joinable().filter(link -> !graph.is(link, RoadGraph.ISLAND)));
    islands = new LinkIndex(shapes, joinable().filter(link -> graph.is(link, RoadGraph.ISLAND)));
  }

  private IntStream joinable() {
    return IntStream.range(0, graph.links()).filter(link -> !graph.is(link, RoadGraph.NO_STOPPING));
  }

  LinkShapes shapes() {
    return shapes;
  }

  /** Returns the nearest position on a usable road, however far that is. */
  RoadPosition snap(Point point) {
    Coordinate place = LinkShapes.project(point);
    Coordinate onRoad = nearestOn(usable.nearest(place).orElseThrow(), place);
    Envelope around = new Envelope(onRoad);
    around.expandBy(OVERLAP);
    return usable
        .near(around)
        .filter(link -> shapes.distance(link, onRoad) <= OVERLAP)
        .mapToObj(link -> positionOn(link, onRoad))
        .min(PREFERENCE)
        .orElseThrow();
  }

  private Coordinate nearestOn(int link, Coordinate place) {
    LengthIndexedLine line = new LengthIndexedLine(shapes.line(link));
    return line.extractPoint(line.project(place));
  }

  private RoadPosition positionOn(int link, Coordinate place) {
    LengthIndexedLine line = new LengthIndexedLine(shapes.line(link));
    double length = line.getEndIndex();
    double steps = Math.ceil(graph.millimetres()[link] / STEP_MILLIMETRES);
    double fraction = length > 0 ? Math.rint(steps * line.project(place) / length) / steps : 0;
    if (fraction > 0 && fraction < 1) {
      return RoadPosition.inside(
          link, fraction, LinkShapes.unproject(line.extractPoint(fraction * length)));
    }
    int site = junctions.siteAt(fraction == 0 ? graph.tails()[link] : graph.heads()[link]);
    return RoadPosition.at(junctions.junctionOf(site), junctions.place(site));
  }

  /** Returns the km to the nearest road that is cut off from the main network, or infinity. */
  double toIsland(Point point) {
    Coordinate place = LinkShapes.project(point);
    return islands.nearest(place).stream()
        .mapToDouble(link -> km(point, LinkShapes.unproject(nearestOn(link, place))))
        .findAny()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns whether a point is beyond the box round the roads. */
  boolean isOutside(Point point) {
    return !extent.contains(LinkShapes.project(point));
  }

  static double km(Point from, Point to) {
    return DistanceCalcEarth.DIST_EARTH.calcDist(from.y(), from.x(), to.y(), to.x()) / 1000;
  }
}
