package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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

  /**
   * The best site found.
   *
   * @param aroundSite the problem in the projection centred on the site, where its routes are true
   * @param lastInPlane the last planar solution, which says who did the work
   */
  record Result(
      Point site,
      double cost,
      double lowerBound,
      Status status,
      Duration elapsed,
      PlanarProblem aroundSite,
      Solution lastInPlane) {}

  private final long started = System.nanoTime();
  private final Problem problem;
  private final Demand demand;
  private final PreparedAreas areas;
  private final Gatepoint gatepoint;
  private final Consumer<Progress> listener;
  private @Nullable Solution latest;
  private boolean stopped;

  private GeodesicMedian(
      Problem problem, PreparedAreas areas, Gatepoint gatepoint, Consumer<Progress> listener) {
    this.problem = problem;
    this.demand = problem.demand();
    this.areas = areas;
    this.gatepoint = gatepoint;
    this.listener = listener;
  }

  /** Solves a problem in degrees that has one ℓ2 norm, with its areas as they were prepared. */
  static Result solve(
      Problem problem, PreparedAreas areas, Gatepoint gatepoint, Consumer<Progress> listener) {
    return new GeodesicMedian(problem, areas, gatepoint, listener).search();
  }

  private Result search() {
    // The first centre may be outside the allowed areas, so its cost must not count.
    LocalBound best = recentre(LocalBound.from(Earth.centreOf(demand), demand));
    GlobeCell earth = GlobeCell.whole(areas.noded());
    boolean isLeftToSearch = problem.isRestricted() && provesInPlane();
    best = isLeftToSearch ? best : descend(best);
    // The plane has chords for edges, so its site can be a few centimetres over a true edge.
    Point allowed = earth.nearestAllowed(best.site());
    best = allowed.equals(best.site()) ? best : LocalBound.from(allowed, demand);
    best = isLeftToSearch ? polish(best, earth::allows) : best;
    double bound = best.lowerBound(best.reach());
    if (closes(best, bound) || !provesInPlane() || mustStop()) {
      return result(best, bound);
    }
    GlobeSearch search =
        new GlobeSearch(demand, earth, best, gatepoint.tolerance(), this::mustStop);
    bound = Math.max(bound, search.run());
    return result(search.best(), bound);
  }

  private Result result(LocalBound best, double bound) {
    double factor = problem.territory().norms().get(0).length(1, 0);
    Status unproven = stopped ? Status.STOPPED : Status.BEST_FOUND;
    PlanarProblem aroundSite = centredOn(best);
    return new Result(
        best.site(),
        factor * best.cost(),
        factor * Math.max(0, Math.min(bound, best.cost())),
        closes(best, Math.max(0, bound)) ? Status.OPTIMAL : unproven,
        elapsed(),
        aroundSite,
        Objects.requireNonNull(latest));
  }

  private LocalBound descend(LocalBound start) {
    Predicate<Point> mayStepTo = site -> !problem.isRestricted() && provesInPlane();
    LocalBound best = polish(start, mayStepTo);
    for (int i = 0; i < MOST_CENTRES && !isProven(best) && !mustStop(); i++) {
      LocalBound next = recentre(best);
      double gain = best.cost() - next.cost();
      if (gain >= 0) {
        best = polish(next, mayStepTo);
      }
      if (gain <= LEAST_GAIN * gatepoint.tolerance() * best.cost()) {
        break;
      }
    }
    return best;
  }

  private LocalBound polish(LocalBound start, Predicate<Point> mayStepTo) {
    return start.polish(demand, site -> mayStepTo.test(site) && !mustStop());
  }

  private LocalBound recentre(LocalBound centre) {
    PlanarProblem planar = centredOn(centre);
    Projection projection = planar.projection();
    latest =
        Refusals.inUserCoordinates(
            projection,
            () -> gatepoint.solve(planar.problem(), MappedProgress.to(listener, projection)));
    stopped |= latest.status() == Status.STOPPED;
    return LocalBound.from(planar.restore(latest.site(), demand), demand);
  }

  private PlanarProblem centredOn(LocalBound centre) {
    Equidistant plane = new Equidistant(centre.site());
    return new PlanarProblem(
        areas.inPlane(plane).problem(centre.seen(), problem.territory()), plane);
  }

  private boolean isProven(LocalBound local) {
    return closes(local, local.lowerBound(local.reach()));
  }

  private boolean closes(LocalBound best, double bound) {
    return best.cost() - bound <= gatepoint.tolerance() * best.cost();
  }

  private boolean provesInPlane() {
    return latest != null && latest.status() == Status.OPTIMAL;
  }

  private boolean mustStop() {
    stopped |=
        Thread.currentThread().isInterrupted()
            || gatepoint.timeLimit().filter(limit -> elapsed().compareTo(limit) > 0).isPresent();
    return stopped;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
