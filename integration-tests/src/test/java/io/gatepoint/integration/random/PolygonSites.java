package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.integration.random.PolygonCover.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a problem's site may be, and a plain search for good sites there. */
final class PolygonSites {
  private static final int MOST_SAMPLES = 60;
  private static final int DESCENTS = 2;
  private static final int STEPS = 50;

  private record Sample(Point site, double cost) {}

  private final Problem problem;
  private final List<Zone> zones;
  private final PolygonCover zoned;
  private final PolygonCover allowed;
  private final PolygonCover avoided;
  private final List<Segment> edges;
  private final double rounding;
  private final double size;

  PolygonSites(Problem problem) {
    this.problem = problem;
    zones = problem.territory() instanceof ZonedTerritory it ? it.zones() : List.of();
    List<Area> areas = new ArrayList<>(zones.stream().map(Zone::area).toList());
    zoned = new PolygonCover(areas);
    allowed = new PolygonCover(problem.allowedAreas());
    avoided = new PolygonCover(problem.avoidedAreas());
    areas.addAll(problem.allowedAreas());
    areas.addAll(problem.avoidedAreas());
    PolygonCover all = new PolygonCover(areas);
    edges = all.edges();
    rounding = all.rounding();
    Point first = problem.demand().point(0);
    size = edges.stream().mapToDouble(edge -> edge.from().distanceTo(first)).max().orElseThrow();
  }

  /** Returns a distance that is well above the rounding of the coordinates. */
  double rounding() {
    return rounding;
  }

  /** Returns whether a place is allowed, and so is all round it: a seam or an edge is not. */
  boolean isWellInside(Point place) {
    return IntStream.range(0, 4)
        .mapToObj(i -> PolygonCover.step(place, 1 + i * Math.PI / 2, 2 * rounding))
        .allMatch(this::isAllowed);
  }

  private boolean isAllowed(Point place) {
    int zone = zoned.topmost(place);
    return (zone < 0 || zones.get(zone).norm().isPresent())
        && (problem.allowedAreas().isEmpty() || allowed.topmost(place) >= 0)
        && avoided.topmost(place) < 0;
  }

  /** Returns whether a site is inside allowed ground, or on the edge of some that has width. */
  boolean admits(Point site) {
    return isWellInside(site)
        || (edges.stream().anyMatch(edge -> edge.distance(site) <= 4 * rounding)
            && DoubleStream.iterate(16 * rounding, it -> it < 1e-5 * size, it -> 16 * it)
                .anyMatch(reach -> hasGroundAt(reach, site)));
  }

  /** Looks into each angle between the edges that pass within a distance of a site. */
  private boolean hasGroundAt(double reach, Point site) {
    List<Double> angles = new ArrayList<>();
    for (Segment edge : edges) {
      if (edge.distance(site) <= reach) {
        double angle = Math.atan2(edge.to().y() - edge.from().y(), edge.to().x() - edge.from().x());
        angles.addAll(List.of(angle - Math.PI, angle, angle + Math.PI, angle + 2 * Math.PI));
      }
    }
    Collections.sort(angles);
    return IntStream.range(1, angles.size())
        .mapToObj(i -> PolygonCover.step(site, (angles.get(i - 1) + angles.get(i)) / 2, reach))
        .anyMatch(this::isWellInside);
  }

  /** Returns allowed places near the demand, the vertices and the edges, and some anywhere. */
  List<Point> samples() {
    SplittableRandom random = new SplittableRandom(0);
    List<Point> samples = new ArrayList<>();
    for (int i = 0; i < 10 * MOST_SAMPLES && samples.size() < MOST_SAMPLES; i++) {
      Segment edge = edges.get(random.nextInt(edges.size()));
      Point near =
          i % 3 == 0
              ? problem.demand().point(random.nextInt(problem.demand().size()))
              : PolygonCover.between(edge.from(), edge.to(), i % 3 == 1 ? 0 : random.nextDouble());
      double reach = size * (i % 2 == 0 ? 1e-6 : random.nextDouble(0.4));
      Point place = PolygonCover.step(near, random.nextDouble(2 * Math.PI), reach);
      if (isWellInside(place)) {
        samples.add(place);
      }
    }
    return samples;
  }

  /** Returns the least cost found by random descents from the best samples and from a site. */
  double leastCost(ToDoubleFunction<Point> cost, Point site) {
    Stream<Sample> best =
        samples().stream()
            .map(place -> new Sample(place, cost.applyAsDouble(place)))
            .sorted(Comparator.comparingDouble(Sample::cost))
            .limit(DESCENTS);
    return Math.min(
        descend(new Sample(site, cost.applyAsDouble(site)), cost, 0.7),
        best.mapToDouble(start -> descend(start, cost, 0.85))
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  private double descend(Sample start, ToDoubleFunction<Point> cost, double shrinking) {
    SplittableRandom random = new SplittableRandom(1);
    Sample best = start;
    double reach = size / 20;
    for (int step = 0; step < STEPS; step++) {
      Point place = PolygonCover.step(best.site(), random.nextDouble(2 * Math.PI), reach);
      double there = isWellInside(place) ? cost.applyAsDouble(place) : Double.POSITIVE_INFINITY;
      if (there < best.cost()) {
        best = new Sample(place, there);
      } else {
        reach *= shrinking;
      }
    }
    return best.cost();
  }
}
