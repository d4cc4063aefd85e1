package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Problem;
import io.gatepoint.solvers.polygon.bound.BranchAndBound.Branch;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.Vertex;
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
 *   <li>Any map, however large, gets the bound of its {@link FloorNorm}.
 * </ul>
 */
public final class Prover {
  /** In the units of {@link PatchBound#work}, for a branch and bound that may complete a proof. */
  private static final double WORK_FOR_A_PROOF = 2e8;

  /** A proof takes some hundreds of cells, and each cell some work for every demand point. */
  private static final double WORK_FOR_EACH_POINT = 1e4;

  private static final double WORK_FOR_A_BOUND = 6e6;
  private static final double WORK_TO_REFINE = 2e6;

  private static final int FIRST_STRETCHES = 120;
  private static final double MOST_STRETCHES = 480;
  private static final int MOST_REFINEMENTS = 8;

  /** Limits on the demand points times the nodes, for memory, and times the arcs, for time. */
  private static final double MOST_VALUES = 2e7;

  private static final double MOST_ARC_VISITS = 1e9;

  /** The most districts to explore, and the most routes to find in doing so. */
  private static final double MOST_DISTRICTS = 120;

  private static final double MOST_EXPLORED_ROUTES = 8000;

  private static final int DISTRICTS_TO_REFINE_FOR = 24;

  private final Problem problem;
  private final Demand demand;
  private final ZoneMap map;
  private final ZoneMap sites;
  private final FloorNorm floor;
  private final Incumbent incumbent;
  private final Limits limits;
  private double bound;

  /**
   * What ends the work.
   *
   * @param tolerance the relative gap at which a proof is complete
   * @param effort a multiple of the usual budget
   * @param checkpoint runs often, and may throw
   */
  public record Limits(double tolerance, double effort, Runnable checkpoint) {}

  /** Takes the zones' map, and the same blocked wherever the site may not be. */
  public Prover(Problem problem, ZoneMap map, ZoneMap sites, Incumbent incumbent, Limits limits) {
    this.problem = problem;
    this.demand = problem.demand();
    this.map = map;
    this.sites = sites;
    this.floor = new FloorNorm(map.media());
    this.incumbent = incumbent;
    this.limits = limits;
  }

  /** Returns a cost that no allowed site can beat. It is valid even if the work was cut short. */
  public double bound() {
    return Math.min(bound, incumbent.cost());
  }

  /**
   * Returns a box outside which no site beats the incumbent. By Jensen's inequality, a site costs
   * at least what all the weight would at its centre of gravity, in the floor norm.
   */
  public Envelope domain() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < demand.size(); i++) {
      x += demand.weight(i) / demand.totalWeight() * (demand.x(i) - demand.x(0));
      y += demand.weight(i) / demand.totalWeight() * (demand.y(i) - demand.y(0));
    }
    Envelope box = new Envelope(new Coordinate(demand.x(0) + x, demand.y(0) + y));
    double rounding = Areas.rounding(Math.abs(box.getMinX()) + Math.abs(box.getMinY()));
    box.expandBy(1.001 * incumbent.cost() / demand.totalWeight() / floor.leastRate() + rounding);
    return box;
  }

  /** Raises the bound, and lets the incumbent explore what it cannot rule out. */
  public void prove(Frame frame) {
    long corners = map.vertices().stream().filter(Vertex::isTurningPoint).count();
    boolean fits = demand.size() * (double) corners <= MOST_VALUES * limits.effort();
    if (fits && !map.refracts()) {
      double work = Math.max(WORK_FOR_A_PROOF, WORK_FOR_EACH_POINT * demand.size());
      search(new Relaxation(map, demand, Map.of(), limits.checkpoint()), sites, work);
    }
    if (!isComplete()) {
      proveByFloorNorm();
    }
    double affordable =
        Math.sqrt(limits.effort())
            * Math.min(MOST_STRETCHES, Math.sqrt(MOST_ARC_VISITS / demand.size()));
    if (fits && map.refracts() && !isComplete()) {
      Mesh mesh = Mesh.even(map, frame, (int) Math.min(FIRST_STRETCHES, affordable / 2 + 1));
      if (mesh.size() <= 2 * affordable) {
        proveByMeshes(mesh, (int) affordable);
      }
    }
  }

  private boolean isComplete() {
    return bound >= incumbent.cost() * (1 - limits.tolerance());
  }

  private void proveByFloorNorm() {
    ZoneMap level = ZoneMap.uniform(floor);
    search(
        new Relaxation(level, demand, Map.of(), limits.checkpoint()),
        level.restricted(problem.allowedAreas(), problem.avoidedAreas()),
        WORK_FOR_A_BOUND);
  }

  private void proveByMeshes(Mesh first, int mostStretches) {
    Mesh mesh = first;
    for (int round = 0; ; round++) {
      Relaxation relaxation = new Relaxation(map, demand, mesh.stations(), limits.checkpoint());
      int more = Math.min(mostStretches / 4, mostStretches - mesh.size());
      boolean isLast = round == MOST_REFINEMENTS || more <= mostStretches / 10;
      List<Branch> remaining =
          search(relaxation, sites, isLast ? WORK_FOR_A_BOUND : WORK_TO_REFINE);
      if (isLast || remaining.isEmpty()) {
        explore(remaining);
        return;
      }
      mesh = mesh.refined(traffic(relaxation, remaining), more, map.tolerance());
    }
  }

  private List<Branch> search(Relaxation relaxation, ZoneMap ground, double work) {
    BranchAndBound search =
        new BranchAndBound(
            relaxation, ground, Cell.polygon(domain()), incumbent, limits.tolerance());
    try {
      search.run((long) (work * limits.effort()), limits.checkpoint());
    } finally {
      bound = Math.max(bound, search.bound());
    }
    return search.remaining();
  }

  /** The weight that passes each node on the relaxed routes to the cells that remain. */
  private Map<Waypoint, Double> traffic(Relaxation relaxation, List<Branch> cells) {
    Map<Waypoint, Double> traffic = new HashMap<>();
    for (District district : District.gather(cells, DISTRICTS_TO_REFINE_FOR)) {
      Branch branch = district.lowest();
      PatchBound routes = new PatchBound(relaxation, branch.cell(), branch.hidden());
      for (int point = 0; point < demand.size(); point++) {
        if (routes.lastNode(point) >= 0) {
          for (int node : relaxation.values(point).wayBack(routes.lastNode(point))) {
            traffic.merge(relaxation.nodes().get(node), demand.weight(point), Double::sum);
          }
        }
      }
    }
    return traffic;
  }

  private void explore(List<Branch> cells) {
    double most = limits.effort() * Math.min(MOST_DISTRICTS, MOST_EXPLORED_ROUTES / demand.size());
    for (District district : District.gather(cells, Math.max(1, (int) most))) {
      incumbent.explore(district.outline(), district.lowest().cell().patch().centre().point());
    }
  }
}
