package io.gatepoint.testkit;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * One region of a small problem, with its costs by brute force. The arithmetic is in the line's
 * frame: x along the line, which passes through the origin, and y to its left.
 */
final class Exercise {
  /** No best site is this far from the origin, which all the demand is near. */
  private static final double REACH = 40;

  /** Rows of x, y and weight. Every line goes through the origin, and so through a point. */
  private static final List<Demand> DEMANDS =
      List.of(
          demand(new double[][] {{-3, 4, 1}, {1, 6, 2}, {5, -1, 1.5}, {2, -4, 1}, {6, 7, 2}}),
          demand(new double[][] {{0, 0, 1}, {4, 4, 1}, {4, 2, 1}, {0, 5, 2}, {6, 0, 1}}),
          demand(new double[][] {{-1, 3, 1}, {2, -2, 4}, {-4, -1, 1}, {2, -2, 1}, {7, 7, 0}}),
          demand(new double[][] {{-4, 3, 1}, {-1, 1, 1}, {2, -1, 1}, {5, -3, 1}}));

  private static final List<Line> LINES =
      List.of(
          Line.through(0, 0, 1, 0),
          Line.through(0, 0, 0, 1),
          Line.through(0, 0, 1, 1),
          Line.through(0, 0, -2, -1));

  private static final Norm L1 = Norm.lp(1);
  private static final Norm L2 = Norm.lp(2);
  private static final Norm LINF = Norm.lp(Double.POSITIVE_INFINITY);
  private static final Box ANYWHERE = new Box(-REACH, -REACH, REACH, REACH);
  private static final Box PLOT = new Box(3, -2, 6, 1);

  /** Shared by all solvers, so that each optimum is found once. */
  private static final List<Exercise> STANDARD = standard();

  private final Problem problem;
  private final Region region;
  private final SplitTerritory ground;
  private final Box allowed;
  private double optimum = Double.NaN;

  private record Box(double minX, double minY, double maxX, double maxY) {
    Area area() {
      return Area.of(
          "plot",
          List.of(
              new Point(minX, minY),
              new Point(maxX, minY),
              new Point(maxX, maxY),
              new Point(minX, maxY)));
    }
  }

  /** One norm everywhere is costed as a line with that norm on both sides. */
  private Exercise(Problem problem, Region region) {
    this.problem = problem;
    this.region = region;
    Norm first = problem.territory().norms().get(0);
    ground =
        problem.territory() instanceof SplitTerritory split
            ? split
            : Territory.split(LINES.get(0), first, first);
    allowed = problem.isRestricted() ? PLOT : ANYWHERE;
  }

  /** Returns the exercises in ℓp norms, then those in some more norms. */
  static List<Exercise> with(List<Norm> norms) {
    List<Exercise> all = new ArrayList<>(STANDARD);
    for (Norm norm : norms) {
      addUniform(norm, all);
      addSplit(norm, L2, 0, all);
      addSplit(L1, norm, 1, all);
    }
    return all;
  }

  private static List<Exercise> standard() {
    List<Exercise> all = new ArrayList<>();
    List.of(L1, L2, LINF, Norm.lp(1.5).turned(20)).forEach(norm -> addUniform(norm, all));
    addSplit(L1, L2, 0, all);
    addSplit(LINF, L2, 1, all);
    addSplit(L1, LINF, 2, all);
    addSplit(L2.scaled(1.2), L1.scaled(0.9).turned(29), 3, all);
    addRegions(
        Problem.of(DEMANDS.get(0), Territory.split(LINES.get(3), Norm.lp(1.5), Norm.lp(3))), all);
    // Only along the x axis is the line's frame the plane's own, in which the plot is a box.
    Problem alongX = Problem.of(DEMANDS.get(0), Territory.split(LINES.get(0), L1, L2));
    addRegions(alongX.within(List.of(PLOT.area())), all);
    // A zone with the background's own norm changes no cost.
    Territory zoned = Territory.zoned(L2, List.of(Zone.of(PLOT.area(), L2)));
    all.add(new Exercise(Problem.of(DEMANDS.get(0), zoned), Region.PLANE));
    return List.copyOf(all);
  }

  private static void addUniform(Norm norm, List<Exercise> all) {
    Territory uniform = Territory.uniform(norm);
    DEMANDS.forEach(demand -> all.add(new Exercise(Problem.of(demand, uniform), Region.PLANE)));
    all.add(
        new Exercise(
            Problem.of(DEMANDS.get(0), uniform).within(List.of(PLOT.area())), Region.PLANE));
  }

  /** Pairs each line with another demand set, starting from the given one. */
  private static void addSplit(Norm left, Norm right, int firstDemand, List<Exercise> all) {
    for (int i = 0; i < LINES.size(); i++) {
      Demand demand = DEMANDS.get((firstDemand + i) % DEMANDS.size());
      addRegions(Problem.of(demand, Territory.split(LINES.get(i), left, right)), all);
    }
  }

  private static void addRegions(Problem problem, List<Exercise> all) {
    for (Region region : Region.values()) {
      all.add(new Exercise(problem, region));
    }
  }

  private static Demand demand(double[][] rows) {
    return Demand.of(
        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[2]).toArray());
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
    Box box =
        problem.isRestricted() ? bounds(region) : bounds(region, new Box(-1e9, -1e9, 1e9, 1e9));
    double rounding = 1e-12 * (1 + Math.abs(local.x()));
    return local.x() >= box.minX - rounding
        && local.x() <= box.maxX + rounding
        && local.y() >= box.minY - rounding
        && local.y() <= box.maxY + rounding;
  }

  /** Returns a site's true cost, which on the line is never more than the limit from a side. */
  double cost(Point site) {
    Point local = local(site);
    Side side = region == Region.LINE ? ground.owner() : ground.sideOf(site);
    return costOn(side).applyAsDouble(local.x(), local.y());
  }

  /** Returns the region's least cost, with its edge costed as the limit from inside. */
  synchronized double optimum() {
    if (Double.isNaN(optimum)) {
      optimum =
          region == Region.PLANE
              ? Math.min(least(Region.LEFT), least(Region.RIGHT))
              : least(region);
    }
    return optimum;
  }

  private double least(Region part) {
    Box box = bounds(part);
    DoubleBinaryOperator cost = costOn(part.side().orElse(ground.owner()));
    return BruteForce.least(
        x -> BruteForce.least(y -> cost.applyAsDouble(x, y), box.minY, box.maxY),
        box.minX,
        box.maxX);
  }

  private Box bounds(Region part) {
    return bounds(part, allowed);
  }

  private static Box bounds(Region part, Box box) {
    boolean below = part == Region.RIGHT || part == Region.PLANE;
    boolean above = part == Region.LEFT || part == Region.PLANE;
    return new Box(box.minX, below ? box.minY : 0, box.maxX, above ? box.maxY : 0);
  }

  private DoubleBinaryOperator costOn(Side side) {
    Norm near = ground.norm(side).turned(-ground.line().angle());
    Norm far = ground.norm(side.opposite()).turned(-ground.line().angle());
    Demand demand = problem.demand();
    boolean split = problem.territory() instanceof SplitTerritory;
    List<Point> points =
        IntStream.range(0, demand.size()).mapToObj(i -> local(demand.point(i))).toList();
    List<Boolean> crosses =
        IntStream.range(0, demand.size())
            .mapToObj(i -> split && ground.sideOf(demand.point(i)) != side)
            .toList();
    return (x, y) -> {
      double cost = 0;
      for (int i = 0; i < points.size(); i++) {
        Point start = points.get(i);
        // A half turn, which leaves norms as they are, puts a site on the right above the line.
        double offset = side.sign() * (start.x() - x);
        double distance =
            crosses.get(i)
                ? BruteForce.distance(far, near, offset, Math.abs(start.y()), Math.abs(y))
                : near.length(x - start.x(), y - start.y());
        cost += demand.weight(i) * distance;
      }
      return cost;
    };
  }

  private Point local(Point point) {
    Line line = ground.line();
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
    return "the region '%s' of %s%s, for the weights %s"
        .formatted(
            region, problem.territory(), problem.isRestricted() ? ", within " + PLOT : "", points);
  }
}
