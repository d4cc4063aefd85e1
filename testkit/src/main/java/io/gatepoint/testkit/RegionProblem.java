package io.gatepoint.testkit;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * One region of a small problem, with its costs by brute force. The arithmetic is in the line's
 * frame: x along the line, which passes through the origin, and y to its left.
 *
 * <p>Each point has one or more ways to a site, each of whose lengths is convex in the site. So the
 * optimum is the least of the convex minima, over every choice of one way for each point.
 */
final class RegionProblem {
  /** No best site is outside this, since all the demand is near the origin. */
  private static final Rectangle NEAR_ORIGIN = new Rectangle(-40, -40, 40, 40);

  private static final Rectangle ANYWHERE = new Rectangle(-1e9, -1e9, 1e9, 1e9);

  /** No way onto the line from a depth of 1 runs further along it than this. */
  private static final double LONGEST_RAMP = 1000;

  private final Problem problem;
  private final Region region;
  private final SplitTerritory split;
  private double optimum = Double.NaN;

  /** One norm everywhere is costed as a line with that norm on both sides. */
  RegionProblem(Problem problem, Region region) {
    this.problem = problem;
    this.region = region;
    Norm first = problem.territory().norms().get(0);
    split =
        problem.territory() instanceof SplitTerritory given
            ? given
            : Territory.split(Line.through(0, 0, 1, 0), first, first);
  }

  Problem problem() {
    return problem;
  }

  Region region() {
    return region;
  }

  /** Returns whether a site is in the region and allowed, to within rounding. */
  boolean holds(Point site) {
    Point local = local(site);
    return allowedOr(ANYWHERE).in(region).holds(local, 1e-12 * (1 + Math.abs(local.x())));
  }

  private Rectangle allowedOr(Rectangle unrestricted) {
    return problem.isRestricted() ? SampleProblems.ALLOWED : unrestricted;
  }

  /** Returns a site's true cost, which on the line is never more than the limit from a side. */
  double cost(Point site) {
    Side side = region == Region.LINE ? split.owner() : split.sideOf(site);
    boolean onBarrier = split.isBarrier() && split.line().orientation(site.x(), site.y()) == 0;
    return Math.min(cost(side, local(site)), cost(onBarrier ? side.opposite() : side, local(site)));
  }

  private double cost(Side side, Point local) {
    return IntStream.range(0, problem.demand().size())
        .mapToDouble(
            i ->
                problem.demand().weight(i)
                    * ways(i, side).stream()
                        .mapToDouble(way -> way.applyAsDouble(local.x(), local.y()))
                        .min()
                        .orElseThrow())
        .sum();
  }

  /** Returns the region's least cost, with its edge costed as the limit from inside. */
  synchronized double optimum() {
    if (Double.isNaN(optimum)) {
      List<Region> parts =
          region == Region.PLANE ? List.of(Region.LEFT, Region.RIGHT) : List.of(region);
      optimum = parts.stream().mapToDouble(part -> least(part, 0, (x, y) -> 0)).min().orElseThrow();
    }
    return optimum;
  }

  /** The least of a convex cost plus that of the points from {@code next} on, over their ways. */
  private double least(Region part, int next, DoubleBinaryOperator cost) {
    if (next == problem.demand().size()) {
      Rectangle box = allowedOr(NEAR_ORIGIN).in(part);
      return BruteForce.least(
          x -> BruteForce.least(y -> cost.applyAsDouble(x, y), box.minY(), box.maxY()),
          box.minX(),
          box.maxX());
    }
    double weight = problem.demand().weight(next);
    double least = Double.POSITIVE_INFINITY;
    for (DoubleBinaryOperator way : ways(next, part.side().orElse(split.owner()))) {
      DoubleBinaryOperator sum =
          (x, y) -> cost.applyAsDouble(x, y) + weight * way.applyAsDouble(x, y);
      least = Math.min(least, least(part, next + 1, sum));
    }
    return least;
  }

  private List<DoubleBinaryOperator> ways(int index, Side side) {
    Point point = problem.demand().point(index);
    Point start = local(point);
    Norm near = split.norm(side).turned(-split.line().angle());
    Norm far = split.norm(side.opposite()).turned(-split.line().angle());
    if (problem.territory().dividingLine().isEmpty() || split.sideOf(point) == side) {
      DoubleBinaryOperator straight = (x, y) -> near.length(x - start.x(), y - start.y());
      double speed = far.length(1, 0);
      return split.routing() == Routing.SHORTEST && speed < near.length(1, 0)
          ? List.of(straight, byLine(start, side, near, speed), byLine(start, side, near, -speed))
          : List.of(straight);
    }
    if (split.isBarrier()) {
      return split.crossings().stream()
          .map(this::local)
          .<DoubleBinaryOperator>map(
              gate ->
                  (x, y) ->
                      far.length(gate.x() - start.x(), -start.y()) + near.length(x - gate.x(), y))
          .toList();
    }
    // A half turn, which leaves norms as they are, puts a site on the right above the line.
    return List.of(
        (x, y) ->
            BruteForce.distance(
                far, near, side.sign() * (start.x() - x), Math.abs(start.y()), Math.abs(y)));
  }

  /**
   * The way along the line, where a unit of x costs {@code price}: a negative one goes backwards.
   */
  private static DoubleBinaryOperator byLine(Point start, Side side, Norm slow, double price) {
    double on = ramp(slow, -side.sign(), price) * Math.abs(start.y());
    double offPerDepth = ramp(slow, side.sign(), price);
    return (x, y) -> {
      double off = offPerDepth * Math.abs(y);
      return slow.length(on, -start.y())
          + Math.abs(price * (x - off - start.x() - on))
          + slow.length(off, y);
    };
  }

  /** The run of the leg with this rise that costs least beyond what the line would for that run. */
  private static double ramp(Norm slow, double rise, double price) {
    return BruteForce.whereLeast(
        run -> slow.length(run, rise) - price * run, -LONGEST_RAMP, LONGEST_RAMP);
  }

  private Point local(Point point) {
    Line line = split.line();
    return new Point(
        line.directionX() * point.x() + line.directionY() * point.y(),
        line.signedDistance(point.x(), point.y()));
  }

  @Override
  public String toString() {
    Demand demand = problem.demand();
    List<String> points =
        IntStream.range(0, demand.size())
            .mapToObj(i -> demand.weight(i) + " at " + demand.point(i))
            .toList();
    String within = problem.isRestricted() ? ", within " + SampleProblems.ALLOWED : "";
    return "the region '%s' of %s%s, for the weights %s"
        .formatted(region, problem.territory(), within, points);
  }
}
