package io.gatepoint.core.solve;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.ProviderHandle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a solver, and checks its site and its bound against what core has costed itself. */
final class ResultValidator {
  private static final Logger LOG = LoggerFactory.getLogger(ResultValidator.class);

  /** A proof from at most so many tangents is checked by a few more evaluations. */
  private static final int FEW_TANGENTS = 2;

  /** Above this size those evaluations would be a notable part of the solve. */
  private static final int LARGEST_PROBED = 10_000;

  /** The share by which a bound may exceed a known cost, by rounding in the solver's own sums. */
  private static final double BOUND_SLACK = 1e-11;

  private final SolveContext context;

  ResultValidator(SolveContext context) {
    this.context = context;
  }

  /** Runs a solver on the real demand, and costs the site that it returns. */
  RegionOutcome run(ProviderHandle<RegionSolver> solver, RegionSearch search) {
    Region region = search.task().region();
    Duration began = context.budget().elapsed();
    RegionResult result = call(solver, search).orElse(null);
    List<String> warnings = new ArrayList<>(result == null ? List.of() : result.warnings());
    context.budget().overrun(solver, began).ifPresent(warnings::add);
    if (result == null) {
      return new RegionOutcome(
          region, context.incumbent().best().orElse(null), 0, true, solver, warnings);
    }
    SiteCost best = null;
    if (result.site().isPresent()) {
      Point site = checkedSite(solver, search, result.site().get());
      best = new SiteCost(site, context.evaluator().cost(site));
      if (!Double.isFinite(best.cost())) {
        throw solver.fault("returned the site " + site + ", which some demand cannot reach");
      }
      context.incumbent().offer(best);
      probe(search, result, best);
    }
    double bound = Math.min(result.lowerBound(), search.cutoff());
    RegionOutcome outcome =
        new RegionOutcome(region, best, bound, result.isStopped(), solver, warnings);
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
  RegionOutcome runMerged(ProviderHandle<RegionSolver> solver, RegionSearch search) {
    RegionResult result = call(solver, search).orElse(RegionResult.ruledOut(0).stopped());
    Point site = result.site().map(claimed -> checkedSite(solver, search, claimed)).orElse(null);
    SiteCost best = site == null ? null : new SiteCost(site, search.cost(site));
    double bound = Math.min(result.lowerBound(), search.cutoff());
    if (best != null) {
      checkBound(solver, bound, best.cost(), best.site());
    }
    return new RegionOutcome(
        search.task().region(), best, bound, result.isStopped(), solver, List.of());
  }

  /** Returns a solver's result, or nothing if an evaluation ended its search at the limit. */
  private Optional<RegionResult> call(ProviderHandle<RegionSolver> solver, RegionSearch search) {
    boolean hasPolygons = search.task().isRestricted() || search.routeFinder().isPresent();
    Function<RegionSolver, RegionResult> work =
        it -> context.incumbent().whileSolving(() -> it.solve(search));
    RegionResult result;
    try {
      result = hasPolygons ? solver.callWithInput(work) : solver.call(work);
    } catch (SearchStoppedException atTheLimit) {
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

  private Point checkedSite(
      ProviderHandle<RegionSolver> solver, RegionSearch search, Point claimed) {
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
  private void probe(RegionSearch search, RegionResult result, SiteCost best) {
    boolean isRepeatedLoser = context.request().start() != null && best.cost() >= search.cutoff();
    if (result.lowerBound() <= 0
        || isRepeatedLoser
        || !search.task().isConvex()
        || search.shouldStop()
        || search.convexCost().tangents().size() > FEW_TANGENTS
        || search.task().size() > LARGEST_PROBED) {
      return;
    }
    Tangent tangent = search.convexCost().tangentAt(best.site());
    double slope = Math.hypot(tangent.slopeX(), tangent.slopeY());
    for (double share = 0.1; share > 1e-6 && slope > 0; share /= 100) {
      // The slope may be so near 0 that only its own parts can be divided by it.
      double step = share * context.meanDistance(best);
      Point site =
          new Point(
              best.site().x() - step * (tangent.slopeX() / slope),
              best.site().y() - step * (tangent.slopeY() / slope));
      search.cost(search.admit(site));
    }
  }

  /** Checks a bound against all that core has seen by now. */
  void checkBound(RegionOutcome outcome) {
    if (outcome.solver() != null) {
      Point site = context.incumbent().best().map(SiteCost::site).orElse(new Point(0, 0));
      double seen = Math.min(context.incumbent().least(outcome.region()), outcome.cost());
      // On the line the true cost may be lower than a side's limit: the other side's rule may hold.
      boolean onEdge = outcome.best() != null && isOnTheLine(outcome.best().site());
      checkBound(
          outcome.solver(),
          outcome.lowerBound(),
          onEdge ? context.incumbent().least(outcome.region()) : seen,
          site);
    }
  }

  private boolean isOnTheLine(Point site) {
    Line line = context.problem().territory().dividingLine().orElse(null);
    return line != null && line.orientation(site.x(), site.y()) == 0;
  }

  private void checkBound(
      ProviderHandle<RegionSolver> solver, double bound, double seen, Point near) {
    if (bound > seen * (1 + BOUND_SLACK) + context.evaluator().roundingAt(near)) {
      throw solver.fault("claimed the lower bound " + bound + " where a site costs " + seen);
    }
  }
}
