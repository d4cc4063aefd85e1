package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the searches for all counts of one problem share. It is thread-safe. */
final class MultiSiteContext {
  private final MultiSiteProblem problem;
  private final AbstractPreparation prepared;
  private final Workers workers;
  private final Budget budget;
  private final NearestSiteAssigner assigner;

  /** The index in the demand of each point of the plane, which has only those with weight. */
  private final int[] weighted;

  private final SearchPlane plane;
  private final SiteAreas areas;

  /** The problem without its areas, if it has any and is cheap to prepare a second time. */
  private final @Nullable AbstractPreparation unrestricted;

  private final @Nullable Assignment existingAlone;
  private final Set<String> providers = new ConcurrentSkipListSet<>();
  private final Set<String> faultWarnings = new ConcurrentSkipListSet<>();

  MultiSiteContext(
      MultiSiteProblem problem,
      Function<Problem, AbstractPreparation> prepare,
      Selector selector,
      Workers workers,
      Budget budget) {
    this.problem = problem;
    this.prepared = prepare.apply(problem.base());
    this.workers = workers;
    this.budget = budget;
    Demand demand = problem.base().demand();
    SearchPlane whole = prepared.searchPlane();
    assigner = new NearestSiteAssigner(prepared, whole, workers);
    weighted = IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).toArray();
    plane =
        weighted.length == demand.size()
            ? whole
            : whole.withPoints(whole.points().subset(weighted));
    areas = new SiteAreas(prepared, whole, selector);
    Territory territory = problem.base().territory();
    unrestricted =
        problem.base().isRestricted() && territory.zones().isEmpty()
            ? prepare.apply(Problem.of(demand, territory, problem.base().coordinates()))
            : null;
    problem.existing().forEach(this::requireReachable);
    existingAlone = problem.existing().isEmpty() ? null : assignToExisting();
  }

  /** Each site on a barrier in turn takes the bank on which the existing sites cost less. */
  private Assignment assignToExisting() {
    Assignment best =
        assigner.assign(
            problem.existing().stream().map(it -> new Position(it.place(), Side.LEFT)).toList());
    for (int site = 0; site < best.sites().size(); site++) {
      Point place = best.sites().get(site).place();
      if (isOnBarrier(plane.projection().toPlane(place))) {
        List<Position> sites = new ArrayList<>(best.sites());
        sites.set(site, new Position(place, Side.RIGHT));
        Assignment other = assigner.assign(sites);
        best = other.cost() < best.cost() ? other : best;
      }
    }
    return best;
  }

  private boolean isOnBarrier(Point place) {
    return !problem.base().territory().crossings().isEmpty()
        && plane.dividingLine().orElseThrow().orientation(place.x(), place.y()) == 0;
  }

  private void requireReachable(Facility site) {
    Demand one = problem.base().demand().subset(weighted[0]);
    // Zones refuse demand that is walled into parts, so one point stands for all.
    if (!problem.base().territory().zones().isEmpty()
        && Double.isInfinite(prepared.withDemand(one).costs(List.of(site.place()))[0])) {
      throw unreachable(site);
    }
  }

  static InvalidInputException unreachable(Facility existing) {
    return new InvalidInputException(
            "No route reaches the existing site %s: it is inside an obstacle or walled off; move it, or leave it out."
                .formatted(existing))
        .withId(existing.id());
  }

  /** Solves for one site for the points with these indices in the demand. */
  Solution bestSite(int[] points, Point start, boolean wantsBound) {
    return bestSite(problem.base().demand().subset(points), start, wantsBound);
  }

  Solution bestSite(Demand part, Point start, boolean wantsBound) {
    SolveRequest request = new SolveRequest(budget.forPart(), progress -> {}, start, wantsBound);
    // Areas make a solve many times slower, and most sites of a plan are clear of them.
    if (unrestricted != null) {
      Solution free = noted(unrestricted.withDemand(part).solve(request));
      if (areas.surelyAllows(plane.projection().toPlane(free.site()))) {
        return free;
      }
    }
    return noted(prepared.withDemand(part).solve(request));
  }

  /** Solves for one site for all of the demand. */
  Solution bestSingleSite() {
    return noted(prepared.solve(new SolveRequest(budget.forPart(), progress -> {}, null, true)));
  }

  private Solution noted(Solution best) {
    providers.addAll(best.providers());
    best.warnings().stream().filter(Faults::isFaultWarning).forEach(faultWarnings::add);
    return best;
  }

  SiteAreas areas() {
    return areas;
  }

  Position fromPlane(Point place) {
    return new Position(plane.projection().fromPlane(place), plane.sideOf(place));
  }

  /** A solver takes a site on the line to be the owner's, so one on the other bank steps off it. */
  Point toPlane(Position site) {
    Point place = plane.projection().toPlane(site.place());
    Point moved = place;
    for (double step = site.bank().sign() * Math.ulp(Math.abs(place.x()) + Math.abs(place.y()));
        isOnBarrier(moved) && plane.sideOf(moved) != site.bank();
        step *= 2) {
      Line line = plane.dividingLine().orElseThrow();
      moved = new Point(place.x() - step * line.directionY(), place.y() + step * line.directionX());
    }
    return moved;
  }

  /**
   * Returns how much a plan's cost can change when its sites are rounded to the nearest doubles.
   */
  double rounding(List<Position> sites) {
    double size =
        Position.places(sites).stream()
            .mapToDouble(site -> Math.abs(site.x()) + Math.abs(site.y()))
            .max()
            .orElseThrow();
    // A degree is a hundred km or so, and its last digit as many times longer.
    double unit = problem.base().coordinates().isGeographic() ? 200 : 1;
    return 4 * unit * Math.ulp(size) * plane.mostUnitCost() * problem.base().demand().totalWeight();
  }

  /** Returns the index in the demand of a point of the plane. */
  int demandIndex(int point) {
    return weighted[point];
  }

  List<Position> existing() {
    return existingAlone == null ? List.of() : existingAlone.sites();
  }

  Optional<Assignment> existingAlone() {
    return Optional.ofNullable(existingAlone);
  }

  MultiSiteProblem problem() {
    return problem;
  }

  AbstractPreparation prepared() {
    return prepared;
  }

  SearchPlane plane() {
    return plane;
  }

  NearestSiteAssigner assigner() {
    return assigner;
  }

  Workers workers() {
    return workers;
  }

  Budget budget() {
    return budget;
  }

  /** Returns the providers that the solves for one site have used, in order of name. */
  Set<String> providers() {
    return providers;
  }

  /** Returns a sentence for each provider that failed in one of them. */
  Set<String> faultWarnings() {
    return faultWarnings;
  }
}
