package io.gatepoint.io.map;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.jts.JtsAreas;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What a map shows, in the plane of its subject.
 *
 * @param dots the demand, heaviest first
 * @param colours the colour of each site of a plan
 */
record Layers(
    Subject subject,
    List<Dot> dots,
    List<String> colours,
    List<NearBest> nearBest,
    Optional<CostedSite> current) {
  private static final int MOST_DOTS = 3000;

  /** A demand point, which in large demand also stands for its neighbours. */
  record Dot(int index, Point place, double weight, int count) {}

  /** A route in the plane, and the index of the site that it leads to. */
  record DrawnRoute(Route route, int site) {}

  static Layers of(Subject subject, List<NearBest> nearBest) {
    Geodesy.Projected plane = subject.plane();
    return new Layers(
        subject,
        dotsOf(plane.problem().demand(), MOST_DOTS),
        coloursOf(subject),
        nearBest,
        Optional.empty());
  }

  /** Returns these layers for another plan of the same problem. */
  Layers ofAlternative(MultiSiteSolution plan) {
    Subject other = Subject.of(plan, subject.plane());
    return new Layers(other, dots, coloursOf(other), nearBest, current);
  }

  private static List<String> coloursOf(Subject subject) {
    return SiteColours.of(
        subject.sites().stream().map(subject.plane().projection()::toPlane).toList());
  }

  Layers withCurrent(CostedSite today) {
    return new Layers(subject, dots, colours, nearBest, Optional.of(today));
  }

  static List<Dot> dotsOf(Demand demand, int most) {
    if (demand.size() <= most) {
      return IntStream.range(0, demand.size())
          .mapToObj(i -> new Dot(i, demand.point(i), demand.weight(i), 1))
          .sorted(Comparator.comparingDouble(dot -> -dot.weight()))
          .toList();
    }
    return merged(demand, most);
  }

  private static List<Dot> merged(Demand demand, int most) {
    DemandClusters all = DemandClusters.of(demand, most);
    return IntStream.range(0, all.size())
        .mapToObj(
            k -> new Dot(all.leader(k), demand.point(all.leader(k)), all.weight(k), all.count(k)))
        .toList();
  }

  /** Returns all dots, or if there are too many, a set that is spread like the demand. */
  List<Dot> spread(int most) {
    return dots.size() <= most ? dots : merged(planar().demand(), most);
  }

  List<DrawnRoute> routes(int most) {
    return spread(most).stream()
        .flatMap(dot -> subject.routesOf().apply(dot.index()).stream())
        .toList();
  }

  /** Returns the index of the plan's site that serves most of a point, or −1 if there is none. */
  int siteOf(int point) {
    return subject.plan().map(plan -> plan.siteOf(point)).orElse(-1);
  }

  /** Returns the colour of the site at an index, if it is one of a plan. */
  Optional<String> colourOf(int site) {
    return subject.plan().filter(plan -> site >= 0).map(plan -> colours.get(site));
  }

  /** Returns the vertices at which a route changes norm, or bends on a line. */
  List<Point> gates(Route route) {
    return IntStream.range(1, route.norms().size())
        .filter(i -> split().isPresent() || !route.norms().get(i).equals(route.norms().get(i - 1)))
        .mapToObj(route.path()::get)
        .toList();
  }

  Problem planar() {
    return subject.plane().problem();
  }

  boolean isGeographic() {
    return subject.problem().coordinates().isGeographic();
  }

  Point toPlane(Point point) {
    return subject.plane().projection().toPlane(point);
  }

  /** Longitudes run on past ±180°, so that a map across that meridian stays in one piece. */
  Point fromPlane(Point place) {
    return besideSite(subject.plane().projection().fromPlane(place));
  }

  Point besideSite(Point point) {
    double turns = isGeographic() ? Math.rint((point.x() - centreLongitude()) / 360) : 0;
    return new Point(point.x() - 360 * turns, point.y());
  }

  private double centreLongitude() {
    return subject.plan().isEmpty()
        ? subject.sites().get(0).x()
        : subject.plane().projection().fromPlane(new Point(0, 0)).x();
  }

  /** Returns the territory's different norms; a norm's place here decides its colour. */
  List<Norm> norms() {
    return planar().territory().norms().stream().distinct().toList();
  }

  List<Zone> zones() {
    return planar().territory().zones();
  }

  Optional<NetworkTerritory> network() {
    return subject.problem().territory().network();
  }

  /** Returns at most so many of a network's links that meet a box of the plane, in degrees. */
  List<List<Point>> links(Envelope box, int most) {
    Envelope degrees = new Envelope();
    Arrays.stream(Shapes.GEOMETRY.toGeometry(box).getCoordinates())
        .forEach(corner -> include(degrees, fromPlane(new Point(corner.x, corner.y))));
    return network().stream()
        .flatMap(
            it ->
                it
                    .links(
                        new Point(degrees.getMinX(), degrees.getMinY()),
                        new Point(degrees.getMaxX(), degrees.getMaxY()),
                        most)
                    .stream())
        .toList();
  }

  Optional<SplitTerritory> split() {
    return planar().territory() instanceof SplitTerritory split
        ? Optional.of(split)
        : Optional.empty();
  }

  /** Returns a box round all that must be seen, with a margin. */
  Envelope extent(List<DrawnRoute> routes) {
    Envelope box = new Envelope();
    dots.forEach(dot -> include(box, dot.place()));
    routes.forEach(drawn -> drawn.route().path().forEach(vertex -> include(box, vertex)));
    subject.sites().forEach(site -> include(box, toPlane(site)));
    current.ifPresent(today -> include(box, toPlane(today.site())));
    nearBest.forEach(area -> box.expandToInclude(area.shape().getEnvelopeInternal()));
    double size =
        box.maxExtent() > 0 ? box.maxExtent() : Math.max(1, 1e-6 * Math.abs(box.getMinX()));
    box.expandBy(0.06 * size);
    return box;
  }

  private static void include(Envelope box, Point point) {
    box.expandToInclude(point.x(), point.y());
  }

  /** Returns the part of a box that is on one side of a line. */
  static Geometry side(Line line, Side side, Envelope box) {
    double a = side.sign() * line.directionY();
    double b = -side.sign() * line.directionX();
    ConvexPolygon part =
        ConvexPolygon.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
            .clip(a, b, a * line.first().x() + b * line.first().y());
    List<Point> ring =
        IntStream.range(0, part.size()).mapToObj(i -> new Point(part.x(i), part.y(i))).toList();
    return ring.size() < 3 ? Shapes.GEOMETRY.createPolygon() : JtsAreas.polygon(List.of(ring));
  }

  /** Returns a stretch of a line that is long enough to cross a box. */
  static List<Point> stretch(Line line, Envelope box) {
    Point middle = line.project(new Point(box.centre().x, box.centre().y));
    double dx = line.directionX() * box.getDiameter() / 2;
    double dy = line.directionY() * box.getDiameter() / 2;
    return List.of(
        new Point(middle.x() - dx, middle.y() - dy), new Point(middle.x() + dx, middle.y() + dy));
  }
}
