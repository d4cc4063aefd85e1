package io.gatepoint.roads;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Driving on a {@link RoadMap}, from the site to each demand point.
 *
 * <p>A point joins the nearest usable road, and the way to that road is not counted. A usable road
 * is on the map's main network, within which a car can drive anywhere and back, and is no motorway,
 * tunnel or ferry. Answers warn of the points that are {@linkplain #offRoad not beside one}.
 */
public final class RoadTerritory extends NetworkTerritory {
  /**
   * In km. A farm may be this far from a mapped road; a point further off is likelier a mistake.
   */
  static final double USUAL_MAX_OFF_ROAD = 5;

  /** In km. An address can be this far from its street, across a yard or a car park. */
  private static final double BESIDE_ROAD = 0.2;

  /** In km. Where an island's road is nearer by less than this, either road may be the point's. */
  private static final double NEARER_ISLAND = 0.01;

  private static final int MOST_NAMED = 25;

  private final String name;
  private final RoadRouter router;
  private final double maxOffRoad;

  RoadTerritory(String name, RoadRouter router, double maxOffRoad) {
    this.name = name;
    this.router = router;
    this.maxOffRoad = maxOffRoad;
  }

  /**
   * Returns this territory with another limit than 5 km, beyond which a point is refused as too far
   * from a usable road.
   *
   * @throws InvalidInputException if it is under a metre
   */
  public RoadTerritory withMaxOffRoad(double km) {
    if (!(km >= 0.001)) {
      throw new InvalidInputException(
          "The greatest distance to a road is %s; give km, at least 0.001."
              .formatted(Text.number(km)));
    }
    return new RoadTerritory(name, router, km);
  }

  /**
   * Returns the points that are over 200 m from a usable road, or whose own road is on an island of
   * the network. The farthest comes first.
   */
  public List<OffRoadPoint> offRoad(Demand points) {
    return offRoad(points, snap(points));
  }

  private RoadPosition[] snap(Demand points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> router.snapper.snap(points.point(i)))
        .toArray(RoadPosition[]::new);
  }

  private List<OffRoadPoint> offRoad(Demand points, RoadPosition[] positions) {
    List<OffRoadPoint> found = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      Point point = points.point(i);
      double km = Snapper.km(point, positions[i].place());
      if (km > NEARER_ISLAND
          && router.snapper.toIsland(point) < Math.min(BESIDE_ROAD, km - NEARER_ISLAND)) {
        found.add(new OffRoadPoint(i, points.id(i), km, OffRoadPoint.Reason.ISLAND));
      } else if (km > Math.min(BESIDE_ROAD, maxOffRoad)) {
        OffRoadPoint.Reason reason =
            router.snapper.isOutside(point)
                ? OffRoadPoint.Reason.OUTSIDE_MAP
                : OffRoadPoint.Reason.NO_ROAD_NEAR;
        found.add(new OffRoadPoint(i, points.id(i), km, reason));
      }
    }
    found.sort(Comparator.comparingDouble(OffRoadPoint::distance).reversed());
    return List.copyOf(found);
  }

  @Override
  public JoinedDemand join(Demand points, String noun) {
    RoadPosition[] positions = snap(points);
    List<OffRoadPoint> offRoad = offRoad(points, positions);
    List<OffRoadPoint> tooFar = offRoad.stream().filter(it -> it.distance() > maxOffRoad).toList();
    if (!tooFar.isEmpty()) {
      Point farthest = points.point(tooFar.get(0).point());
      throw new InvalidInputException(
              "No usable road of %s is within %s km of %s: %s. %s"
                  .formatted(
                      name,
                      Text.number(maxOffRoad),
                      Text.count(tooFar.size(), noun),
                      named(tooFar),
                      fitsIfSwapped(farthest)
                          ? "Longitude and latitude look swapped; longitude comes first."
                          : "Take a larger extract, correct or leave out such points, or allow a greater distance with --max-off-road."))
          .about(points, tooFar.get(0).point());
    }
    List<String> warnings =
        offRoad.isEmpty()
            ? List.of()
            : List.of(
                "Not beside a usable road, and moved to the nearest by a way that is not counted: %s, %s."
                    .formatted(Text.count(offRoad.size(), noun), named(offRoad)));
    return new RoadDemand(router, maxOffRoad, points, positions, warnings);
  }

  private boolean fitsIfSwapped(Point point) {
    return router.snapper.isOutside(point)
        && !router.snapper.isOutside(new Point(point.y(), point.x()));
  }

  private static String named(List<OffRoadPoint> points) {
    return points.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(", "))
        + (points.size() > MOST_NAMED
            ? ", and " + (points.size() - MOST_NAMED) + " that are nearer"
            : "");
  }

  @Override
  public int junctions() {
    return router.junctions.sites();
  }

  @Override
  public Point junction(int index) {
    return router.junctions.place(index);
  }

  @Override
  public String unit() {
    return router.travel == Travel.DISTANCE ? "km" : "min";
  }

  @Override
  public String credit() {
    return "Roads © OpenStreetMap contributors, openstreetmap.org/copyright";
  }

  /** Takes whole classes of road, from the motorways down, for as long as they fit. */
  @Override
  public List<List<Point>> links(Point southWest, Point northEast, int most) {
    RoadGraph graph = router.graph;
    Envelope box = new Envelope(LinkShapes.project(southWest), LinkShapes.project(northEast));
    IntPredicate isInBox =
        link -> {
          Envelope own = new Envelope();
          router.snapper.shapes().include(link, own);
          return own.intersects(box);
        };
    int[] shown = IntStream.range(0, graph.links()).filter(isInBox).toArray();
    int firstLeftOut =
        Arrays.stream(shown)
            .map(graph::rank)
            .sorted()
            .skip(most)
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    return Arrays.stream(shown)
        .filter(link -> graph.rank(link) < firstLeftOut)
        .mapToObj(graph::line)
        .toList();
  }

  @Override
  public String toString() {
    return "driving %s on the roads of %s".formatted(router.travel, name);
  }
}
