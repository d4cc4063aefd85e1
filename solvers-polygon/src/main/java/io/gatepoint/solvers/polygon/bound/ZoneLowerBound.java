package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.bound.ZoneBranchAndBound.BoundedCell;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Raises a lower bound on a zoned problem as far as its size and a budget of work allow.
 *
 * <ul>
 *   <li>With obstacles alone the relaxation is exact, and the bound closes on the optimum.
 *   <li>With several norms it is rebuilt a few times, finer where the relaxed routes pass.
 *   <li>Any map, however large, gets the bound of its {@link LowerBoundNorm}.
 * </ul>
 */
public final class ZoneLowerBound {
  /**
   * In the units of {@link ZoneCellBound#work}, for a branch and bound that may complete a proof.
   */
  private static final double WORK_FOR_A_PROOF = 2e8;

  /**
   * A proof takes some hundreds of cells, each with work for every demand point, so its budget
   * grows with the demand.
   */
  private static final double WORK_FOR_EACH_POINT = 1e4;

  private static final double WORK_FOR_A_BOUND = 6e6;
  private static final double WORK_TO_REFINE = 2e6;

  private static final int FIRST_INTERVALS = 120;
  private static final double MOST_INTERVALS = 480;
  private static final int MOST_REFINEMENTS = 8;

  /** Limits on the demand points times the nodes, for memory, and times the arcs, for time. */
  private static final double MOST_VALUES = 2e7;

  private static final double MOST_ARC_VISITS = 1e9;

  /** The most groups to explore, and the most routes to find in doing so. */
  private static final double MOST_GROUPS = 120;

  private static final double MOST_EXPLORED_ROUTES = 8000;

  private static final int GROUPS_TO_REFINE_FOR = 24;

  /** Keeps the best site strictly inside the domain. */
  private static final double DOMAIN_MARGIN = 1.001;

  /** Each refinement adds up to a quarter of the intervals allowed. */
  private static final int REFINEMENT_DIVISOR = 4;

  /** One that could add only a tenth of them is not worth another round. */
  private static final int LAST_REFINEMENT_DIVISOR = 10;

  private final PreparedBound prepared;
  private final ZoneMap map;
  private final Demand demand;
  private final PrimalHeuristic incumbent;
  private final double tolerance;
  private final double effort;
  private final Runnable checkpoint;
  private double bound;

  /**
   * Starts at a bound of zero.
   *
   * @param tolerance the relative gap at which a proof is complete
   * @param effort a multiple of the usual budget
   * @param checkpoint runs often, and may throw
   */
  public ZoneLowerBound(
      PreparedBound prepared,
      Demand demand,
      PrimalHeuristic incumbent,
      double tolerance,
      double effort,
      Runnable checkpoint) {
    this.prepared = prepared;
    this.map = prepared.map;
    this.demand = demand;
    this.incumbent = incumbent;
    this.tolerance = tolerance;
    this.effort = effort;
    this.checkpoint = checkpoint;
  }

  /** Returns a cost that no allowed site can beat. It is valid even if the work was cut short. */
  public double bound() {
    return Math.min(bound, incumbent.cost());
  }

  /**
   * Returns a box outside which no site beats the incumbent. By Jensen's inequality, a site costs
   * at least what all the weight would at its centre of gravity, in the lower-bound norm.
   */
  public Envelope domain() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < demand.size(); i++) {
      x += demand.weight(i) / demand.totalWeight() * (demand.x(i) - demand.x(0));
      y += demand.weight(i) / demand.totalWeight() * (demand.y(i) - demand.y(0));
    }
    Envelope box = new Envelope(new Coordinate(demand.x(0) + x, demand.y(0) + y));
    double rounding = Areas.roundingAt(box.getMinX(), box.getMinY());
    box.expandBy(
        DOMAIN_MARGIN * incumbent.cost() / demand.totalWeight() / prepared.lowerNorm.minUnitCost()
            + rounding);
    return box;
  }

  /** Raises the bound, and lets the incumbent explore what it cannot rule out. */
  public void raise(SamplingWindow window) {
    long corners = map.vertices().stream().filter(MapVertex::isTurningPoint).count();
    boolean fits = demand.size() * (double) corners <= MOST_VALUES * effort;
    if (fits && !map.hasSeveralNorms()) {
      double work = Math.max(WORK_FOR_A_PROOF, WORK_FOR_EACH_POINT * demand.size());
      search(relax(prepared.graph(EdgeSubdivision.NONE, checkpoint)), prepared.sites, work);
    }
    if (!isComplete()) {
      raiseByLowerBoundNorm();
    }
    double affordable =
        Math.sqrt(effort) * Math.min(MOST_INTERVALS, Math.sqrt(MOST_ARC_VISITS / demand.size()));
    if (fits && map.hasSeveralNorms() && !isComplete()) {
      EdgeSubdivision subdivision =
          EdgeSubdivision.even(map, window, (int) Math.min(FIRST_INTERVALS, affordable / 2 + 1));
      if (subdivision.size() <= 2 * affordable) {
        raiseByRefinement(subdivision, (int) affordable);
      }
    }
  }

  private boolean isComplete() {
    return bound >= incumbent.cost() * (1 - tolerance);
  }

  private Relaxation relax(RelaxedGraph graph) {
    return Relaxation.of(graph, demand, checkpoint);
  }

  private void raiseByLowerBoundNorm() {
    ZoneMap sites = prepared.lowerNormSites();
    RelaxedGraph empty = new RelaxedGraph(sites.background(), EdgeSubdivision.NONE, checkpoint);
    search(relax(empty), sites, WORK_FOR_A_BOUND);
  }

  /** Only the first graph is kept, since the finer ones follow the routes of this demand. */
  private void raiseByRefinement(EdgeSubdivision first, int mostIntervals) {
    EdgeSubdivision subdivision = first;
    for (int round = 0; ; round++) {
      Relaxation relaxation =
          relax(
              round == 0
                  ? prepared.graph(first, checkpoint)
                  : new RelaxedGraph(map, subdivision, checkpoint));
      int more = Math.min(mostIntervals / REFINEMENT_DIVISOR, mostIntervals - subdivision.size());
      boolean isLast = round == MOST_REFINEMENTS || more <= mostIntervals / LAST_REFINEMENT_DIVISOR;
      List<BoundedCell> remaining =
          search(relaxation, prepared.sites, isLast ? WORK_FOR_A_BOUND : WORK_TO_REFINE);
      if (isLast || remaining.isEmpty()) {
        explore(remaining);
        return;
      }
      subdivision = subdivision.refined(traffic(relaxation, remaining), more, map.tolerance());
    }
  }

  private List<BoundedCell> search(Relaxation relaxation, ZoneMap siteMap, double work) {
    ZoneBranchAndBound search =
        new ZoneBranchAndBound(relaxation, siteMap, Areas.outline(domain()), incumbent, tolerance);
    try {
      search.run((long) (work * effort), checkpoint);
    } finally {
      bound = Math.max(bound, search.bound());
    }
    return search.remaining();
  }

  /** The weight that passes each node on the relaxed routes to the cells that remain. */
  private Map<Waypoint, Double> traffic(Relaxation relaxation, List<BoundedCell> cells) {
    Map<Waypoint, Double> traffic = new HashMap<>();
    for (CellGroup group : CellGroup.gather(cells, GROUPS_TO_REFINE_FOR)) {
      BoundedCell bounded = group.lowest();
      ZoneCellBound routes = new ZoneCellBound(relaxation, bounded.cell(), bounded.hidden());
      for (int point = 0; point < demand.size(); point++) {
        if (routes.lastNode(point) >= 0) {
          for (int node : relaxation.values().get(point).pathBackFrom(routes.lastNode(point))) {
            traffic.merge(relaxation.graph().nodes().get(node), demand.weight(point), Double::sum);
          }
        }
      }
    }
    return traffic;
  }

  private void explore(List<BoundedCell> cells) {
    double most = effort * Math.min(MOST_GROUPS, MOST_EXPLORED_ROUTES / demand.size());
    for (CellGroup group : CellGroup.gather(cells, Math.max(1, (int) most))) {
      incumbent.explore(group.outline(), group.lowest().cell().hull().centre().point());
    }
  }
}
