package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.Hired;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a solver, and believes nothing that it can check. */
final class Referee {
  private static final Logger LOG = LoggerFactory.getLogger(Referee.class);

  private final Context context;

  Referee(Context context) {
    this.context = context;
  }

  /** Runs a solver on the real demand, and costs the site that it returns. */
  Outcome run(Hired<RegionSolver> solver, RegionSearch search) {
    Region region = search.task().region();
    Duration began = context.budget().elapsed();
    RegionResult result = call(solver, search).orElse(null);
    List<String> warnings = new ArrayList<>(result == null ? List.of() : result.warnings());
    context.budget().overrun(solver, began).ifPresent(warnings::add);
    if (result == null) {
      return new Outcome(region, context.witness().best().orElse(null), 0, true, solver, warnings);
    }
    Candidate best = null;
    if (result.site().isPresent()) {
      Point site = checkedSite(solver, search, result.site().get());
      best = new Candidate(site, context.evaluator().cost(site));
      if (!Double.isFinite(best.cost())) {
        throw solver.fault("returned the site " + site + ", which some demand cannot reach");
      }
      context.witness().offer(best);
      probe(search, result, best);
    }
    double bound = Math.min(result.lowerBound(), search.cutoff());
    Outcome outcome = new Outcome(region, best, bound, result.isStopped(), solver, warnings);
    checkBound(outcome);
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "{}: {} found {} with bound {} in {} us",
          region,
          solver,
          best,
          bound,
          context.budget().elapsed().minus(began).toNanos() / 1000);
    }
    return outcome;
  }

  /** Runs a solver on merged demand, whose costs are only lower bounds on the real ones. */
  Outcome runMerged(Hired<RegionSolver> solver, RegionSearch search) {
    RegionResult result = call(solver, search).orElse(RegionResult.ruledOut(0).stopped());
    Point site = result.site().map(claimed -> checkedSite(solver, search, claimed)).orElse(null);
    Candidate best = site == null ? null : new Candidate(site, search.cost(site));
    double bound = Math.min(result.lowerBound(), search.cutoff());
    if (best != null) {
      checkBound(solver, bound, best.cost(), best.site());
    }
    return new Outcome(search.task().region(), best, bound, result.isStopped(), solver, List.of());
  }

  /** Returns a solver's result, or nothing if an evaluation ended its search at the limit. */
  private Optional<RegionResult> call(Hired<RegionSolver> solver, RegionSearch search) {
    boolean hasPolygons = search.task().isRestricted() || search.routeFinder().isPresent();
    Function<RegionSolver, RegionResult> work =
        it -> context.witness().whileSolving(() -> it.solve(search));
    RegionResult result;
    try {
      result = hasPolygons ? solver.callWithInput(work) : solver.call(work);
    } catch (Stopped stopped) {
      return Optional.empty();
    } catch (Fault fault) {
      throw fault.getCause() instanceof LimitIgnored
          ? solver.fault("went on evaluating after it was told to stop")
          : fault;
    }
    if (Double.isNaN(result.lowerBound())) {
      throw solver.fault("returned NaN as its bound");
    }
    if (result.site().isEmpty()
        && !hasPolygons
        && !result.isStopped()
        && Double.isInfinite(search.cutoff())) {
      throw solver.fault("returned no site, though there was none to beat");
    }
    return Optional.of(result);
  }

  private Point checkedSite(Hired<RegionSolver> solver, RegionSearch search, Point claimed) {
    if (!(Math.abs(claimed.x()) + Math.abs(claimed.y()) < 1e140)) {
      throw solver.fault("returned the site " + claimed);
    }
    Point site = search.admit(claimed);
    if (!site.equals(claimed)) {
      Point start = search.start();
      double size =
          Math.abs(site.x()) + Math.abs(site.y()) + Math.abs(start.x()) + Math.abs(start.y());
      if (site.distanceTo(claimed) > 1e-12 * size) {
        throw solver.fault(
            "returned the site "
                + claimed
                + ", which is outside the region '"
                + search.task().region()
                + "'");
      }
    }
    if (!AllowedSites.admit(context.problem(), site)) {
      throw solver.fault("returned the site " + site + ", which is outside the allowed areas");
    }
    return site;
  }

  /**
   * A proof from next to no tangents is suspect, so core looks downhill for a site that refutes it.
   */
  private void probe(RegionSearch search, RegionResult result, Candidate best) {
    if (result.lowerBound() <= 0
        || !search.task().isConvex()
        || search.shouldStop()
        || search.convexCost().tangents().size() > 2
        || search.task().size() > 10_000) {
      return;
    }
    Tangent tangent = search.convexCost().tangentAt(best.site());
    double slope = Math.hypot(tangent.slopeX(), tangent.slopeY());
    for (double share = 0.1; share > 1e-6 && slope > 0; share /= 100) {
      double step = share * context.meanDistance(best) / slope;
      Point site =
          new Point(
              best.site().x() - step * tangent.slopeX(), best.site().y() - step * tangent.slopeY());
      search.cost(search.admit(site));
    }
  }

  /** Checks a bound against all that core has seen by now. */
  void checkBound(Outcome outcome) {
    if (outcome.solver() != null) {
      Point site = context.witness().best().map(Candidate::site).orElse(new Point(0, 0));
      double seen = Math.min(context.witness().least(outcome.region()), outcome.cost());
      // The edge of the slower side is the line, where the true cost may be lower than its limit.
      boolean onEdge =
          outcome.best() != null
              && context.evaluator().regionOf(outcome.best().site()) == Region.LINE;
      checkBound(
          outcome.solver(),
          outcome.lowerBound(),
          onEdge ? context.witness().least(outcome.region()) : seen,
          site);
    }
  }

  private void checkBound(Hired<RegionSolver> solver, double bound, double seen, Point near) {
    if (bound > seen * (1 + 1e-11) + context.roundingAt(near)) {
      throw solver.fault("claimed the lower bound " + bound + " where a site costs " + seen);
    }
  }
}
