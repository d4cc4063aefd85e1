package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Area;
import io.gatepoint.api.Problem;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the bound needs of the zones and of the limits on the site, for any demand. Thread-safe. */
public final class PreparedBound {
  final ZoneMap map;

  /** The map, blocked wherever the site may not be. */
  final ZoneMap sites;

  final LowerBoundNorm lowerNorm;

  private final List<Area> allowed;
  private final List<Area> avoided;
  private final Map<EdgeSubdivision, RelaxedGraph> graphs = new ConcurrentHashMap<>();
  private @Nullable ZoneMap lowerNormSites;

  /** Takes the zones' map, and the same blocked wherever the problem's site may not be. */
  public PreparedBound(Problem problem, ZoneMap map, ZoneMap sites) {
    this.map = map;
    this.sites = sites;
    this.lowerNorm = new LowerBoundNorm(map.terrains());
    this.allowed = problem.allowedAreas();
    this.avoided = problem.avoidedAreas();
  }

  /**
   * Returns a graph that is kept for later solves, unless the checkpoint cuts its building short.
   */
  RelaxedGraph graph(EdgeSubdivision subdivision, Runnable checkpoint) {
    return graphs.computeIfAbsent(subdivision, key -> new RelaxedGraph(map, key, checkpoint));
  }

  /** Returns the map that has the lower-bound norm wherever the areas allow the site. */
  synchronized ZoneMap lowerNormSites() {
    if (lowerNormSites == null) {
      lowerNormSites = ZoneMap.uniform(lowerNorm).restricted(allowed, avoided);
    }
    return lowerNormSites;
  }
}
