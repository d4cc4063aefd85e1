package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One search for the site with the least sum of geodesic distances.
 *
 * <p>In the equidistant projection centred on a site, the planar cost is true at the site and too
 * high elsewhere. So solving there and re-centring never raises the true cost, and ends where that
 * has no slope. The proof is {@link Outlook}'s if it reaches far enough, {@link ConfinedBound}'s
 * with areas, and otherwise {@link GlobeSearch}'s. A strategy that proves nothing in the plane is
 * only re-centred, so that the answer stays its own.
 */
final class GeodesicMedian {
  private static final int MOST_CENTRES = 100;
  private static final int MOST_NEWTON_STEPS = 8;
  private static final Point ORIGIN = new Point(0, 0);

  private final Problem problem;
  private final Gatepoint gatepoint;
  private final Consumer<Progress> listener;
  private final double tolerance;
  private final long started;
  private @Nullable Solution latest;
  private boolean stopped;

  GeodesicMedian(Problem problem, Gatepoint gatepoint, Consumer<Progress> listener) {
    this(problem, gatepoint, listener, System.nanoTime());
  }

  private GeodesicMedian(
      Problem problem, Gatepoint gatepoint, Consumer<Progress> listener, long started) {
    this.started = started;
    this.problem = problem;
    this.gatepoint = gatepoint;
    this.listener = listener;
    this.tolerance = gatepoint.tolerance();
  }

  /** A site, and a cost that no allowed site can beat. */
  private record Bounded(Outlook best, double bound) {}

  Answer solve(Scenario scenario) {
    Bounded found = search();
    return answer(
        scenario, found.best(), Math.max(0, Math.min(found.bound(), found.best().cost())));
  }

  private Bounded search() {
    Outlook best = descendFrom(Outlook.from(Earth.centreOf(problem.demand()), problem.demand()));
    double bound = best.lowerBound(best.reach());
    if (closes(best, bound) || !provesInPlane() || mustStop()) {
      return new Bounded(best, bound);
    }
    if (problem.isRestricted()) {
      return confined(best, bound);
    }
    GlobeSearch search = new GlobeSearch(problem.demand(), best, tolerance, this::descend);
    bound = Math.max(bound, search.run(this::mustStop));
    return new Bounded(search.best(), bound);
  }

  /** Where the confined bound fails, the free median gives a second start and a bound. */
  private Bounded confined(Outlook local, double known) {
    Problem areas = flatten(local).problem();
    double bound =
        Math.max(known, ConfinedBound.of(local, areas, p -> gatepoint.solve(p).lowerBound()));
    if (closes(local, bound) || mustStop()) {
      return new Bounded(local, bound);
    }
    Problem anywhere = Problem.of(problem.demand(), problem.territory());
    Bounded free = new GeodesicMedian(anywhere, gatepoint, progress -> {}, started).search();
    if (mustStop()) {
      return new Bounded(local, Math.max(bound, free.bound()));
    }
    Outlook other = descendFrom(free.best());
    return new Bounded(other.cost() < local.cost() ? other : local, Math.max(bound, free.bound()));
  }

  // The first centre may be outside the allowed areas, so its cost must not count.
  private Outlook descendFrom(Outlook centre) {
    return descend(recentre(centre));
  }

  private Answer answer(Scenario scenario, Outlook best, double bound) {
    Flattened flat = flatten(best);
    double factor = problem.territory().norms().get(0).length(1, 0);
    Placement placement =
        new Placement(
            scenario,
            flat,
            best.site(),
            factor * best.cost(),
            () -> gatepoint.routes(flat.problem(), ORIGIN));
    Status unproven = stopped ? Status.STOPPED : Status.BEST_FOUND;
    Status status = closes(best, bound) ? Status.OPTIMAL : unproven;
    return new Answer(placement, Objects.requireNonNull(latest), factor * bound, status, elapsed());
  }

  private Outlook descend(Outlook start) {
    Outlook best = polish(start);
    for (int i = 0; i < MOST_CENTRES && !isSettled(best) && !mustStop(); i++) {
      Outlook next = recentre(best);
      double gain = best.cost() - next.cost();
      if (gain >= 0) {
        best = polish(next);
      }
      if (gain <= tolerance / 100 * best.cost()) {
        break;
      }
    }
    return best;
  }

  private boolean isSettled(Outlook outlook) {
    return closes(outlook, outlook.lowerBound(outlook.reach()));
  }

  private Outlook recentre(Outlook outlook) {
    Flattened flat = flatten(outlook);
    latest =
        Refusals.inUserCoordinates(
            flat.projection(),
            () -> gatepoint.solve(flat.problem(), MappedProgress.to(listener, flat.projection())));
    stopped |= latest.status() == Status.STOPPED;
    return Outlook.from(flat.restore(latest.site(), problem.demand()), problem.demand());
  }

  /** Re-centring gains a fixed share each time; Newton's steps finish the work in a few passes. */
  private Outlook polish(Outlook start) {
    Outlook best = start;
    boolean free = !problem.isRestricted() && provesInPlane();
    for (int i = 0; free && i < MOST_NEWTON_STEPS && !mustStop(); i++) {
      Point step = best.newtonStep();
      if (Math.hypot(step.x(), step.y()) <= 1e-7 * best.reach()) {
        break;
      }
      Outlook next = Outlook.from(new Equidistant(best.site()).fromPlane(step), problem.demand());
      if (next.cost() >= best.cost()) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Flattened flatten(Outlook outlook) {
    Equidistant plane = new Equidistant(outlook.site());
    return new Flattened(
        Flattened.assemble(
            outlook.seen(),
            problem.territory(),
            plane.toPlane(problem.allowedAreas()),
            plane.toPlane(problem.avoidedAreas())),
        plane);
  }

  private boolean closes(Outlook outlook, double bound) {
    return outlook.cost() - bound <= tolerance * outlook.cost();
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
