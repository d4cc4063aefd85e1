package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Area;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the bound needs of the zones and of the limits on the site, for any demand. Thread-safe. */
public final class PreparedBound {
  private static final int SIMPLIFIED_VERTICES = 48;

  /**
   * A map on which no route is dearer than the true one.
   *
   * @param sites the same, blocked wherever the site may not be
   * @param isExact whether it is the true map, and has only obstacles
   * @param graphs those that are kept for later solves
   */
  record Model(
      ZoneMap map, ZoneMap sites, boolean isExact, Map<EdgeSubdivision, RelaxedGraph> graphs) {
    Model(ZoneMap map, ZoneMap sites, boolean isExact) {
      this(map, sites, isExact, new ConcurrentHashMap<>());
    }

    RelaxedGraph graph(EdgeSubdivision subdivision, Loops loops) {
      return new RelaxedGraph(map, isExact, subdivision, loops);
    }

    RelaxedGraph keptGraph(EdgeSubdivision subdivision, Loops loops) {
      return graphs.computeIfAbsent(subdivision, key -> graph(key, loops));
    }
  }

  final Model real;

  /** A norm that is nowhere above any terrain's. */
  final Norm floor;

  final double minUnitCost;
  private final List<Area> allowed;
  private final List<Area> avoided;
  private @Nullable Model uniform;
  private @Nullable Model simplified;

  /** Takes the zones' map, and the same blocked wherever the problem's site may not be. */
  public PreparedBound(Problem problem, ZoneMap map, ZoneMap sites) {
    LowerBoundNorm under = new LowerBoundNorm(map.terrains());
    this.real = new Model(map, sites, !map.hasSeveralNorms());
    this.floor = under.orCheapestOf(map.terrains());
    this.minUnitCost = under.minUnitCost();
    this.allowed = problem.allowedAreas();
    this.avoided = problem.avoidedAreas();
  }

  /** Returns the model with the floor everywhere. */
  synchronized Model uniform() {
    if (uniform == null) {
      uniform = model(ZoneMap.uniform(floor));
    }
    return uniform;
  }

  /** Returns the model in which each zone has shrunk to a simple polygon. */
  synchronized Model simplified() {
    if (simplified == null) {
      simplified = model(real.map().simplified(floor, SIMPLIFIED_VERTICES));
    }
    return simplified;
  }

  private Model model(ZoneMap map) {
    return new Model(map, map.restricted(allowed, avoided), false);
  }
}
