package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.Geodesy;
import java.util.function.Predicate;

/**
 * One search for the site with the least sum of geodesic distances.
 *
 * <p>In the equidistant projection centred on a site, the planar cost is true at the site and too
 * high elsewhere. So solving there and re-centring never raises the true cost, and ends where that
 * has no slope. The proof is {@link LocalBound}'s if it reaches far enough, and otherwise {@link
 * GlobeSearch}'s. A strategy that proves nothing in the plane is only re-centred, so that the
 * answer stays its own.
 */
final class GeodesicMedian {
  /** Re-centring gains a fixed share each time. Only demand all round the globe needs this many. */
  private static final int MOST_CENTRES = 100;

  /** Re-centring ends when it gains less than this share of the tolerance. */
  private static final double LEAST_GAIN = 0.01;

  private static final int LEAST_TO_MERGE = 50_000;
  private static final int SAMPLE = 1000;

  private final GeographicProblem geographic;
  private final Problem problem;
  private final Demand demand;
  private final Geodesy.PlanarSolver solver;
  private boolean provesInPlane;
  private boolean stopped;

  /** Takes a problem that has one ℓ2 norm, and the demand to solve it for. */
  GeodesicMedian(GeographicProblem geographic, Demand demand, Geodesy.PlanarSolver solver) {
    this.geographic = geographic;
    this.problem = geographic.problem();
    this.demand = demand;
    this.solver = solver;
  }

  Geodesy.Median search() {
    LocalBound best = first();
    GlobeCell earth = GlobeCell.whole(geographic.areas().noded());
    boolean isLeftToSearch = problem.isRestricted() && provesInPlane;
    best = isLeftToSearch ? best : descend(best);
    // The plane has chords for edges, so its site can be a few centimetres over a true edge.
    Point allowed = earth.nearestAllowed(best.site());
    best = allowed.equals(best.site()) ? best : best.at(allowed, demand);
    best = isLeftToSearch ? polish(best, earth::allows) : best;
    double bound = best.lowerBound();
    if (closes(best, bound) || !provesInPlane || mustStop()) {
      return result(best, bound);
    }
    GlobeSearch search = new GlobeSearch(demand, earth, best, solver.tolerance(), this::mustStop);
    bound = Math.max(bound, search.run());
    return result(search.best(), bound);
  }

  private LocalBound first() {
    Point centre = solver.start().orElse(null);
    if (centre == null && isLarge()) {
      // Merged demand finds the site, so that one true pass is mostly enough to prove it.
      Demand sample = DegreeGrid.sample(demand, SAMPLE);
      Point rough =
          LocalBound.from(Earth.centreOf(sample), sample, solver)
              .polish(sample, site -> true)
              .site();
      Demand merged = new DegreeGrid(rough, sample).merged(demand, solver);
      LocalBound guess = recentre(LocalBound.from(rough, merged, solver), merged);
      if (provesInPlane && !problem.isRestricted()) {
        return guess.at(guess.polish(merged, site -> true).site(), demand);
      }
      centre = guess.site();
    }
    // The first centre may be outside the allowed areas, so its cost must not count.
    return recentre(
        LocalBound.from(centre == null ? Earth.centreOf(demand) : centre, demand, solver), demand);
  }

  private boolean isLarge() {
    return demand.size() >= LEAST_TO_MERGE;
  }

  private Geodesy.Median result(LocalBound best, double bound) {
    double factor = problem.territory().norms().get(0).length(1, 0);
    return new Geodesy.Median(
        best.site(),
        factor * Math.min(bound, best.cost()),
        geographic.withProjectedDemand(best.site(), best.seen()));
  }

  private LocalBound descend(LocalBound start) {
    Predicate<Point> mayStepTo = site -> !problem.isRestricted() && provesInPlane;
    LocalBound best = polish(start, mayStepTo);
    for (int i = 0; i < MOST_CENTRES && !isProven(best) && !mustStop(); i++) {
      LocalBound next = recentre(best, demand);
      double gain = best.cost() - next.cost();
      if (gain >= 0) {
        best = polish(next, mayStepTo);
      }
      if (gain <= LEAST_GAIN * solver.tolerance() * best.cost()) {
        break;
      }
    }
    return best;
  }

  private LocalBound polish(LocalBound start, Predicate<Point> mayStepTo) {
    // Polishing a proven site gains only digits, which are not worth a pass over large demand.
    return isLarge() && isProven(start)
        ? start
        : start.polish(demand, site -> mayStepTo.test(site) && !mustStop());
  }

  private LocalBound recentre(LocalBound centre, Demand points) {
    Geodesy.Projected planar = geographic.withProjectedDemand(centre.site(), centre.seen());
    Solution solution = solver.solve(planar);
    provesInPlane = solution.status() == Status.OPTIMAL;
    stopped |= solution.status() == Status.STOPPED;
    return centre.at(planar.restore(solution.site(), points), points);
  }

  private boolean isProven(LocalBound local) {
    return closes(local, local.lowerBound());
  }

  private boolean closes(LocalBound best, double bound) {
    return best.cost() - bound <= solver.tolerance() * best.cost();
  }

  private boolean mustStop() {
    return stopped || solver.shouldStop();
  }
}
