package io.gatepoint.core.solve;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.core.territory.Evaluator;
import java.util.Collection;
import java.util.List;

/** A costed site of a problem in the plane. Its routes are found on demand. */
public final class PlanarSite implements CostedSite {
  private final Problem problem;
  private final Point site;
  private final double cost;
  private final List<Route> routes;
  private final List<String> warnings;

  /** Takes the problem and the routes from the evaluator that gave the cost. */
  public PlanarSite(Evaluator evaluator, Point site, double cost, Collection<String> warnings) {
    this.problem = evaluator.problem();
    this.site = site;
    this.cost = cost;
    this.routes = evaluator.routes(site);
    this.warnings = List.copyOf(warnings);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Point site() {
    return site;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return site + ", cost " + cost;
  }
}
