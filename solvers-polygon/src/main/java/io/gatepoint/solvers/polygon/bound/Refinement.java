package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the cost on one map with several norms, in rounds. Each has shorter intervals where the
 * relaxed routes fall short, and large demand in more groups. Rounds end when the gap is small, has
 * stopped falling, or would cost too much.
 */
final class Refinement {
  /** The gap at which rounds end, at an effort of 1. */
  private static final double GOAL = 3e-3;

  /** The same for demand that is bounded in groups. */
  private static final double LARGE_GOAL = 8e-3;

  /** A round that leaves more than this share of the gap is idle. */
  private static final double STALLED = 0.85;

  /** One idle round may only have moved the lowest cell to where intervals are still long. */
  private static final int MOST_IDLE_ROUNDS = 2;

  private static final int FIRST_INTERVALS = 60;
  private static final int EDGES_PER_INTERVAL = 5;
  private static final double GROWTH = 0.7;
  private static final int FIRST_GROUPS = 256;
  private static final int MOST_GROUPS = 4096;

  /** Sites this share of a mean trip apart have routes that set out differently. */
  private static final double ANOTHER_BASIN = 0.15;

  /**
   * A round's work is its pairs of leg ends times its origins, and building the graph counts as so
   * many origins more.
   */
  private static final int ORIGINS_TO_BUILD = 300;

  private static final double WORK_FOR_FIRST_ROUND = 6e9;

  /** The other rounds get this for each multiple of the goal that the gap is, up to a limit. */
  private static final double WORK_FOR_OTHER_ROUNDS = 3e7;

  private static final double MOST_MULTIPLES = 6;

  /** Routing large demand takes a while anyway, so it gets more for each of so many points. */
  private static final double WORK_FOR_EACH_POINT = 1.6e5;

  private static final int MOST_POINTS_COUNTED = 5_000;

  /** In the units of {@link ZoneCellBound#work}. */
  private static final double WORK_FOR_CELLS = 3e7;

  private static final int CELLS_TO_REFINE_FOR = 12;
  private static final double NANOS_PER_CELL = 1e5;

  private final PreparedBound.Model model;
  private final DemandGroups groups;
  private final double effort;
  private final Loops loops;
  private EdgeSubdivision subdivision;
  private final int size;
  private int count;

  Refinement(
      PreparedBound.Model model, Demand demand, SamplingWindow window, double effort, Loops loops) {
    this.model = model;
    this.groups = new DemandGroups(demand, model.map());
    this.size = demand.size();
    this.effort = effort;
    this.loops = loops;
    subdivision =
        EdgeSubdivision.even(
            model.map(), window, FIRST_INTERVALS + model.map().edges().size() / EDGES_PER_INTERVAL);
    // A graph that allows only one round gets as many groups as that round can have.
    double most =
        WORK_FOR_FIRST_ROUND * effort / (subdivision.pairs(model.map()) + 1) - ORIGINS_TO_BUILD;
    int wanted = most < MOST_GROUPS ? Math.max(FIRST_GROUPS, (int) most) : FIRST_GROUPS;
    count = size < 2 * FIRST_GROUPS ? size : Math.min(size, wanted);
  }

  /** Takes every point by itself, from the first round on. */
  Refinement ungrouped() {
    count = size;
    return this;
  }

  /** Returns whether the first round is within the budget. */
  boolean isAffordable() {
    return work(subdivision, count) <= WORK_FOR_FIRST_ROUND * effort;
  }

  private double work(EdgeSubdivision intervals, int origins) {
    return (intervals.pairs(model.map()) + 1) * (ORIGINS_TO_BUILD + origins);
  }

  /** Returns the first relaxation, whose graph is the same for any demand. */
  Relaxation first(Point likelySite) {
    return relax(model.keptGraph(subdivision, loops), likelySite);
  }

  private Relaxation relax(RelaxedGraph graph, Point likelySite) {
    return Relaxation.of(
        graph, groups.atLeast(count).stream().map(Origin::of).toList(), likelySite, loops);
  }

  /** Runs the rounds of a search that has the first relaxation. */
  void run(ZoneBranchAndBound search, PrimalHeuristic incumbent) {
    double budget =
        effort
            * (WORK_FOR_OTHER_ROUNDS + WORK_FOR_EACH_POINT * Math.min(size, MOST_POINTS_COUNTED));
    double goal = count < size ? LARGE_GOAL : GOAL;
    double spent = 0;
    double before = Double.POSITIVE_INFINITY;
    int idleRounds = 0;
    Point likely = incumbent.site();
    while (true) {
      search.run(WORK_FOR_CELLS * effort, loops);
      List<CellGroup> open = CellGroup.gather(search.remaining(), CELLS_TO_REFINE_FOR);
      if (open.isEmpty()) {
        return;
      }
      double cost = incumbent.cost();
      open.get(0).exploreLowestWith(incumbent);
      if (incumbent.cost() < cost) {
        // Cells that were settled against the dearer site may not be now.
        search.run(WORK_FOR_CELLS * effort, loops);
      }
      double gap = 1 - search.bound() / incumbent.cost();
      // Groups are tight only near the likely site, so each basin may need a round of its own.
      Point lowest = search.lowest().orElse(likely);
      double trip =
          incumbent.cost()
              / search.relaxation().totalWeight()
              / model.map().terrains().get(0).maxUnitCost();
      boolean isElsewhere = count < size && lowest.distanceTo(likely) > ANOTHER_BASIN * trip;
      idleRounds = gap > STALLED * before && !isElsewhere ? idleRounds + 1 : 0;
      if (gap <= goal / effort || search.remaining().isEmpty() || idleRounds == MOST_IDLE_ROUNDS) {
        return;
      }
      before = gap;
      likely = lowest;
      boolean keepsGraph = isElsewhere && count >= MOST_GROUPS * effort;
      if (!keepsGraph) {
        subdivision =
            subdivision.refined(
                shortfalls(search.relaxation(), open),
                (int) (GROWTH * subdivision.size()),
                model.map().tolerance());
      }
      count = (int) Math.max(count, Math.min(3.0 * count, MOST_GROUPS * effort));
      spent += work(subdivision, Math.min(size, count));
      if (spent > budget * Math.min(MOST_MULTIPLES, gap / goal)) {
        return;
      }
      search.tighten(
          relax(
              keepsGraph ? search.relaxation().graph() : model.graph(subdivision, loops), likely));
    }
  }

  private Map<Waypoint, Double> shortfalls(Relaxation relaxation, List<CellGroup> open) {
    Map<Waypoint, Double> sums = new HashMap<>();
    loops
        .map(open.size(), NANOS_PER_CELL, i -> new Shortfalls(relaxation, open.get(i).lowest()))
        .forEach(it -> it.addTo(sums));
    return sums;
  }
}
