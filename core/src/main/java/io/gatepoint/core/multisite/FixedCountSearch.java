package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.Point;
import io.gatepoint.api.Solution;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.AllocationResult;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.core.plugins.CallerFailure;
import io.gatepoint.core.plugins.PassThrough;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view that an allocation solver has of one count. It keeps the best plan submitted. */
final class FixedCountSearch implements AllocationSearch {
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(1);

  private final MultiSiteContext context;
  private final Policy policy;
  private final ProviderHandle<AllocationSolver> solver;
  private final Consumer<MultiSiteProgress> listener;
  private final int count;
  private @Nullable Assignment best;
  private List<Point> bestInPlane = List.of();
  private double lastTold = Double.POSITIVE_INFINITY;
  private Duration nextReport;

  private record Step(List<Point> sites, double cost, Duration elapsed)
      implements MultiSiteProgress {}

  FixedCountSearch(
      MultiSiteContext context,
      Policy policy,
      ProviderHandle<AllocationSolver> solver,
      Consumer<MultiSiteProgress> listener,
      int count) {
    this.context = context;
    this.policy = policy;
    this.solver = solver;
    this.listener = listener;
    this.count = count;
    nextReport = context.budget().elapsed().plus(BETWEEN_REPORTS);
  }

  /** Runs the solver, and finishes the sites that it returns. */
  AllocationResult run() {
    AllocationResult result;
    try {
      result = solver.call(it -> it.solve(this));
    } catch (SearchStoppedException uncaught) {
      if (best == null) {
        throw solver.fault("stopped before it gave any sites");
      }
      result = AllocationResult.of(bestInPlane, 0);
    }
    if (Double.isNaN(result.lowerBound(count))) {
      throw solver.fault("returned NaN as its bound");
    }
    submit(result.sites());
    return result;
  }

  Assignment best() {
    return Objects.requireNonNull(best);
  }

  @Override
  public void report(List<Point> sites) {
    requireCount(sites);
    if (context.budget().elapsed().compareTo(nextReport) >= 0) {
      Assignment plan = forCaller(() -> context.assigner().assign(withExisting(sites)));
      if (plan.cost() < lastTold) {
        forCaller(() -> tell(plan));
      }
      nextReport = context.budget().elapsed().plus(BETWEEN_REPORTS);
    }
  }

  private List<Position> withExisting(List<Point> sites) {
    return Stream.concat(
            context.existing().stream(),
            sites.stream().map(this::nearestAllowed).map(context::fromPlane))
        .toList();
  }

  private void requireCount(List<Point> sites) {
    if (sites.size() != count
        || !sites.stream().allMatch(site -> Math.abs(site.x()) + Math.abs(site.y()) <= 1e100)) {
      throw solver.fault(
          "gave %s, where %d finite ones were wanted"
              .formatted(Text.shortened(sites.size() + " sites " + sites, 120), count));
    }
  }

  @Override
  public CostedPlan submit(List<Point> sites) {
    requireCount(sites);
    if (!sites.equals(bestInPlane)) {
      forCaller(
          () ->
              offer(
                  new PlanFinisher(context)
                      .finish(sites.stream().map(context::fromPlane).toList())));
    }
    return new CostedPlan(bestInPlane, best().cost());
  }

  /** Keeps a plan if it is the best so far, and tells the listener. Returns the best. */
  Assignment offer(Assignment plan) {
    if (best == null || plan.cost() < best.cost()) {
      best = plan;
      bestInPlane = newSites(plan).stream().map(context::toPlane).toList();
      tell(plan);
    }
    return best;
  }

  private List<Position> newSites(Assignment plan) {
    return plan.sites().subList(plan.sites().size() - count, plan.sites().size());
  }

  /** Tells the listener of a plan that every point can reach. Returns the plan. */
  private Assignment tell(Assignment plan) {
    if (Double.isFinite(plan.cost())) {
      lastTold = plan.cost();
      listener.accept(
          new Step(
              Position.places(newSites(plan)),
              plan.cost() + count * context.problem().siteCost(),
              context.budget().elapsed()));
    }
    return plan;
  }

  @Override
  public SingleSite solveSingle(int[] points, Point start) {
    if (points.length == 0) {
      throw solver.fault("asked for the best site for no points");
    }
    int[] indices = Arrays.stream(points).map(context::demandIndex).toArray();
    Solution found =
        forCaller(() -> context.bestSite(indices, context.fromPlane(start).place(), true));
    return new SingleSite(context.toPlane(Position.of(found)), found.cost(), found.lowerBound());
  }

  /** What goes wrong in core's own work, or in the caller's listener, is not the solver's fault. */
  private static <T> T forCaller(Supplier<T> work) {
    try {
      return work.get();
    } catch (PassThrough onItsWay) {
      throw onItsWay;
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public SearchPlane plane() {
    return context.plane();
  }

  @Override
  public List<Point> existing() {
    return context.existing().stream().map(context::toPlane).toList();
  }

  @Override
  public double distanceToExisting(int point) {
    Assignment alone = context.existingAlone().orElse(null);
    return alone == null ? Double.POSITIVE_INFINITY : alone.distances()[context.demandIndex(point)];
  }

  @Override
  public boolean hasAreas() {
    return context.problem().base().isRestricted();
  }

  @Override
  public Point nearestAllowed(Point place) {
    return context.areas().nearestAllowed(place);
  }

  @Override
  public boolean mayAllow(Point place, double radius) {
    return context.areas().mayAllow(place, radius);
  }

  @Override
  public void inParallel(int tasks, double nanos, IntConsumer task) {
    context.workers().run(tasks, nanos, (chunk, slot) -> task.accept(chunk));
  }

  @Override
  public double tolerance() {
    return policy.tolerance();
  }

  @Override
  public boolean shouldStop() {
    return context.budget().isSpent();
  }

  @Override
  public long seed() {
    return policy.seed();
  }

  @Override
  public double setting(Setting setting) {
    return policy.setting(setting);
  }
}
