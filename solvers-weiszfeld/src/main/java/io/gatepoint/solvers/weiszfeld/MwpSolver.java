package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.PassCounter;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Sites;
import io.gatepoint.solvers.thesis.Starts;
import java.util.List;

/**
 * Parlar's (1994) modified Weiszfeld procedure, as Franco Martín (2012, §1.3) gives it: the
 * Euclidean iteration over the whole plane, with each point's true distance in place of the
 * Euclidean one. Its fixed point is not the optimum, and may be on the wrong side of the line.
 */
public final class MwpSolver extends SmoothedSolver {
  /** Creates the solver {@code mwp}. */
  public MwpSolver() {
    super("mwp");
  }

  @Override
  public Offer offer(Task task) {
    return task.region() == Region.PLANE
        ? Exponents.L1_AND_L2.offer(task, 100)
        : Offer.declined("searches the whole plane");
  }

  @Override
  public RegionResult solve(Search search) {
    SplitTerritory territory = (SplitTerritory) search.task().territory();
    boolean safeguarded = Safeguards.areOn(search);
    Point site = safeguarded ? search.start() : Starts.centreOfGravity(search.problem().demand());
    double cost = search.cost(site);
    Point cheapest = site;
    double least = cost;
    int crossings = 0;
    for (int left = stopping.mostSteps(search); left > 0 && !search.shouldStop(); left--) {
      double unit = Safeguards.unit(search, site);
      if (unit == 0) {
        return RegionResult.of(site, 0);
      }
      // Each side may send the site to the other for ever, so every return halves the steps.
      double share = safeguarded ? Math.scalb(1.0, -(crossings / 2)) : 1;
      Point next = Sites.between(site, target(search, territory, site, unit), share);
      double nextCost = search.cost(next);
      if (Math.abs(cost - nextCost) <= stopping.leastGain(search, cost)) {
        return RegionResult.of(next, 0);
      }
      crossings += territory.sideOf(next) == territory.sideOf(site) ? 0 : 1;
      site = next;
      cost = nextCost;
      cheapest = cost < least ? site : cheapest;
      least = Math.min(least, cost);
    }
    return RegionResult.of(safeguarded ? cheapest : site, 0).stopped();
  }

  /** Returns the mean of the demand points, each weighted by its weight over its distance. */
  private Point target(Search search, SplitTerritory territory, Point site, double unit) {
    PassCounter.count(search);
    Side side = territory.sideOf(site);
    Demand gates = search.throughGates(side, site);
    double epsilon = search.setting(smoothing);
    double sum = 0;
    double dx = 0;
    double dy = 0;
    int at = 0;
    for (Side from : List.of(side, side.opposite())) {
      Demand points = search.demand(from).orElse(null);
      for (int i = 0; points != null && i < points.size(); i++, at++) {
        double firstLeg =
            territory.norm(from).length(gates.x(at) - points.x(i), gates.y(at) - points.y(i));
        double lastLeg =
            territory.norm(side).length(site.x() - gates.x(at), site.y() - gates.y(at));
        double distance = (firstLeg + lastLeg) / unit;
        double weight =
            points.weight(i) / gates.totalWeight() / Math.sqrt(distance * distance + epsilon);
        sum += weight;
        dx += weight * (points.x(i) - site.x());
        dy += weight * (points.y(i) - site.y());
      }
    }
    return new Point(site.x() + dx / sum, site.y() + dy / sum);
  }
}
