package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.bound.ZoneBranchAndBound.BoundedCell;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Raises a lower bound on a zoned problem, for as long as that pays.
 *
 * <ul>
 *   <li>With obstacles alone the relaxation is exact, and the bound closes on the optimum.
 *   <li>Any map, however large, gets the bound of one norm that is under all the others.
 *   <li>With several norms the relaxation is {@linkplain Refinement refined}: on the true map, or
 *       if that has too many edges on a simpler and cheaper one.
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

  private static final double WORK_FOR_THE_FLOOR = 6e6;
  private static final int GROUPS_FOR_THE_FLOOR = 512;

  /** The limit on the demand points times the corners, for memory. */
  private static final double MOST_VALUES = 2e7;

  /** Maps of more edges are simplified first, unless the floor is too far below them to help. */
  private static final int SIMPLE_EDGES = 600;

  private static final double FLOOR_TOO_LOW = 0.1;

  /** After a simplified map, the true one is worth its time only above this gap. */
  private static final double GOOD_ENOUGH = 0.04;

  /**
   * The wider the gap, the more groups of cells are explored: a few, and one for each such share.
   */
  private static final double GAP_PER_GROUP = 4e-4;

  private static final int FEWEST_GROUPS = 4;
  private static final int MOST_GROUPS = 60;

  /**
   * The limit on the groups times the demand points times the edges, which routes take longer for.
   */
  private static final double MOST_TO_EXPLORE = 4e6;

  /** Keeps the best site strictly inside the domain. */
  private static final double DOMAIN_MARGIN = 1.001;

  private final PreparedBound prepared;
  private final ZoneMap map;
  private final Demand demand;
  private final double tolerance;
  private final double effort;
  private final Loops loops;
  private double bound;

  /**
   * Starts at a bound of zero.
   *
   * @param tolerance the relative gap at which a proof is complete
   * @param effort a multiple of the usual budget
   */
  public ZoneLowerBound(
      PreparedBound prepared, Demand demand, double tolerance, double effort, Loops loops) {
    this.prepared = prepared;
    this.map = prepared.real.map();
    this.demand = demand;
    this.tolerance = tolerance;
    this.effort = effort;
    this.loops = loops;
  }

  /** Returns a cost that no allowed site can beat. It is valid even if the work was cut short. */
  public double bound() {
    return bound;
  }

  /** Returns the share of the incumbent's cost that the bound leaves open. */
  public double gap(PrimalHeuristic incumbent) {
    return 1 - bound / incumbent.cost();
  }

  /**
   * Returns a box outside which no site costs less than this. By Jensen's inequality, a site costs
   * at least what all the weight would at its centre of gravity, in the lower-bound norm.
   */
  public Envelope domain(double cost) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < demand.size(); i++) {
      x += demand.weight(i) / demand.totalWeight() * (demand.x(i) - demand.x(0));
      y += demand.weight(i) / demand.totalWeight() * (demand.y(i) - demand.y(0));
    }
    Envelope box = new Envelope(new Coordinate(demand.x(0) + x, demand.y(0) + y));
    double rounding = Areas.roundingAt(box.getMinX(), box.getMinY());
    box.expandBy(DOMAIN_MARGIN * cost / demand.totalWeight() / prepared.minUnitCost + rounding);
    return box;
  }

  /** Tries for a proof among obstacles alone. The incumbent must have the true demand. */
  public void prove(PrimalHeuristic incumbent) {
    long corners = map.vertices().stream().filter(MapVertex::isTurningPoint).count();
    if (demand.size() * (double) corners <= MOST_VALUES * effort) {
      double work = Math.max(WORK_FOR_A_PROOF, WORK_FOR_EACH_POINT * demand.size());
      searchOnce(prepared.real, Origin.eachOf(demand, map), incumbent, work);
    }
  }

  /**
   * Returns whether the zones add nothing to a site's true cost, so that the floor may prove it.
   */
  public boolean isAtFloor(Point site, double cost) {
    double floor = 0;
    for (int i = 0; i < demand.size(); i++) {
      floor +=
          demand.weight(i) * prepared.floor.length(demand.x(i) - site.x(), demand.y(i) - site.y());
    }
    return floor >= cost * (1 - tolerance);
  }

  /** Tries for a proof by the floor alone. The incumbent must have the true demand. */
  public void proveByFloor(PrimalHeuristic incumbent) {
    PreparedBound.Model uniform = prepared.uniform();
    searchOnce(
        uniform,
        Origin.eachOf(demand, uniform.map()),
        incumbent,
        WORK_FOR_EACH_POINT * demand.size());
  }

  /** Raises the bound where no proof is likely, and lets the incumbent explore what is left. */
  public void raise(PrimalHeuristic incumbent, SamplingWindow window) {
    PreparedBound.Model uniform = prepared.uniform();
    // One norm is convex, so a group's centre of gravity costs no more than its members.
    Demand merged =
        new DemandGroups(demand, uniform.map()).merged(GROUPS_FOR_THE_FLOOR, any -> true);
    searchOnce(uniform, Origin.eachOf(merged, uniform.map()), incumbent, WORK_FOR_THE_FLOOR);
    Refinement real = new Refinement(prepared.real, demand, window, effort, loops);
    boolean isAffordable = map.hasSeveralNorms() && real.isAffordable();
    double enough = tolerance;
    if (gap(incumbent) > enough
        && map.edges().size() > SIMPLE_EDGES
        && (!isAffordable || gap(incumbent) < FLOOR_TOO_LOW)) {
      PreparedBound.Model simple = prepared.simplified();
      refine(new Refinement(simple, demand, window, effort, loops), simple, incumbent);
      enough = GOOD_ENOUGH / effort;
    }
    if (gap(incumbent) > enough && isAffordable) {
      refineAndExplore(real, incumbent);
    }
  }

  /**
   * Raises it again with no points merged, if that is affordable. The incumbent has the true
   * demand.
   */
  public void raiseUngrouped(PrimalHeuristic incumbent, SamplingWindow window) {
    Refinement real = new Refinement(prepared.real, demand, window, effort, loops).ungrouped();
    if (real.isAffordable()) {
      refineAndExplore(real, incumbent);
    }
  }

  private void refineAndExplore(Refinement real, PrimalHeuristic incumbent) {
    List<BoundedCell> open = refine(real, prepared.real, incumbent);
    double wanted = Math.min(MOST_GROUPS, FEWEST_GROUPS + gap(incumbent) / GAP_PER_GROUP);
    double affordable =
        MOST_TO_EXPLORE
            / Math.min(demand.size(), GROUPS_FOR_THE_FLOOR)
            / (SIMPLE_EDGES + map.edges().size());
    CellGroup.gather(open, (int) Math.ceil(effort * Math.min(wanted, affordable)))
        .forEach(group -> group.exploreWith(incumbent));
  }

  private void searchOnce(
      PreparedBound.Model model, List<Origin> origins, PrimalHeuristic incumbent, double work) {
    Relaxation relaxation =
        Relaxation.of(
            model.keptGraph(EdgeSubdivision.NONE, loops), origins, incumbent.site(), loops);
    search(model, relaxation, incumbent, search -> search.run(work * effort, loops));
  }

  private List<BoundedCell> refine(
      Refinement rounds, PreparedBound.Model model, PrimalHeuristic incumbent) {
    return search(
        model, rounds.first(incumbent.site()), incumbent, search -> rounds.run(search, incumbent));
  }

  private List<BoundedCell> search(
      PreparedBound.Model model,
      Relaxation first,
      PrimalHeuristic incumbent,
      Consumer<ZoneBranchAndBound> run) {
    ZoneBranchAndBound search =
        new ZoneBranchAndBound(
            first, model.sites(), Areas.outline(domain(incumbent.cost())), incumbent, tolerance);
    try {
      run.accept(search);
    } finally {
      bound = Math.max(bound, search.bound());
    }
    return search.remaining();
  }
}
