package io.gatepoint.testkit;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The small made-up problems on which solvers and strategies are tried. */
final class SampleProblems {
  /** The allowed area of every problem that has one. */
  static final Rectangle ALLOWED = new Rectangle(3, -2, 6, 1);

  /** Rows of x, y and weight. Every line goes through the origin, and so through a point. */
  private static final List<Demand> DEMANDS =
      List.of(
          demand(new double[][] {{-3, 4, 1}, {1, 6, 2}, {5, -1, 1.5}, {2, -4, 1}, {6, 7, 2}}),
          demand(new double[][] {{0, 0, 1}, {4, 4, 1}, {4, 2, 1}, {0, 5, 2}, {6, 0, 1}}),
          demand(new double[][] {{-1, 3, 1}, {2, -2, 4}, {-4, -1, 1}, {2, -2, 1}, {7, 7, 0}}),
          demand(new double[][] {{-4, 3, 1}, {-1, 1, 1}, {2, -1, 1}, {5, -3, 1}}));

  /** Two points far apart near the x axis, between which the way along it is the shorter. */
  private static final Demand ALONG_THE_LINE =
      demand(new double[][] {{-8, 1, 1}, {7, 2, 1.4}, {1, -3, 0.7}});

  private static final List<Line> LINES =
      List.of(
          Line.through(0, 0, 1, 0),
          Line.through(0, 0, 0, 1),
          Line.through(0, 0, 1, 1),
          Line.through(0, 0, -2, -1));

  private static final Norm L1 = Norm.lp(1);
  private static final Norm L2 = Norm.lp(2);
  private static final Norm LINF = Norm.lp(Double.POSITIVE_INFINITY);

  /** Shared by all solvers, so that each optimum is found once. */
  private static final List<RegionProblem> STANDARD = standard();

  private SampleProblems() {}

  /** Returns each region of the problems in ℓp norms, then of those in some more norms. */
  static List<RegionProblem> with(List<Norm> norms) {
    List<RegionProblem> all = new ArrayList<>(STANDARD);
    for (Norm norm : norms) {
      addUniform(norm, all);
      addSplit(norm, L2, 0, all);
      addSplit(L1, norm, 1, all);
      addDetours(norm.scaled(2), L2, all);
    }
    return all;
  }

  private static List<RegionProblem> standard() {
    List<RegionProblem> all = new ArrayList<>();
    List.of(L1, L2, LINF, Norm.lp(1.5).turned(20)).forEach(norm -> addUniform(norm, all));
    addSplit(L1, L2, 0, all);
    addSplit(LINF, L2, 1, all);
    addSplit(L1, LINF, 2, all);
    addSplit(L2.scaled(1.2), L1.scaled(0.9).turned(29), 3, all);
    addRegions(
        Problem.of(DEMANDS.get(0), Territory.split(LINES.get(3), Norm.lp(1.5), Norm.lp(3))), all);
    // Only along the x axis is the line's frame the plane's own, in which the area is a rectangle.
    Problem alongX = Problem.of(DEMANDS.get(0), Territory.split(LINES.get(0), L1, L2));
    addRegions(alongX.within(List.of(ALLOWED.area())), all);
    addDetours(L2.scaled(1.6), L1, all);
    addDetours(L1.turned(40), L2, all);
    // A zone with the background's own norm changes no cost.
    Territory zoned = Territory.zoned(L2, List.of(Zone.of(ALLOWED.area(), L2)));
    all.add(new RegionProblem(Problem.of(DEMANDS.get(0), zoned), Region.PLANE));
    return List.copyOf(all);
  }

  private static void addUniform(Norm norm, List<RegionProblem> all) {
    Territory uniform = Territory.uniform(norm);
    DEMANDS.forEach(it -> all.add(new RegionProblem(Problem.of(it, uniform), Region.PLANE)));
    Problem confined = Problem.of(DEMANDS.get(0), uniform).within(List.of(ALLOWED.area()));
    all.add(new RegionProblem(confined, Region.PLANE));
  }

  /** Pairs each line with another demand set, starting from the given one. */
  private static void addSplit(Norm left, Norm right, int firstDemand, List<RegionProblem> all) {
    for (int i = 0; i < LINES.size(); i++) {
      Demand demand = DEMANDS.get((firstDemand + i) % DEMANDS.size());
      addRegions(Problem.of(demand, Territory.split(LINES.get(i), left, right)), all);
    }
  }

  /** Adds shortest routing and a barrier, whose costs are not convex. */
  private static void addDetours(Norm left, Norm right, List<RegionProblem> all) {
    SplitTerritory level = Territory.split(LINES.get(0), left, right);
    addRegions(Problem.of(ALONG_THE_LINE, level.withRouting(Routing.SHORTEST)), all);
    SplitTerritory oblique = Territory.split(LINES.get(3), left, right);
    Territory barrier = oblique.withCrossings(List.of(new Point(-4, -2), new Point(6, 3)));
    for (Region region : List.of(Region.LEFT, Region.RIGHT, Region.PLANE)) {
      all.add(new RegionProblem(Problem.of(DEMANDS.get(0), barrier), region));
    }
  }

  private static void addRegions(Problem problem, List<RegionProblem> all) {
    for (Region region : Region.values()) {
      all.add(new RegionProblem(problem, region));
    }
  }

  private static Demand demand(double[][] rows) {
    return Demand.of(
        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[2]).toArray());
  }
}
