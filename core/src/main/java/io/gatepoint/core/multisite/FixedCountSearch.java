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
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view that an allocation solver has of one count. It keeps the best plan submitted. */
final class FixedCountSearch extends PolicyControl implements AllocationSearch {
  private final MultiSiteContext context;
  private final ProviderHandle<AllocationSolver> solver;
  private final int count;
  private @Nullable Assignment best;
  private List<Point> bestInPlane = List.of();

  FixedCountSearch(
      MultiSiteContext context,
      Policy policy,
      ProviderHandle<AllocationSolver> solver,
      Consumer<MultiSiteProgress> listener,
      int count) {
    super(policy, context.workers(), context.budget(), listener);
    this.context = context;
    this.solver = solver;
    this.count = count;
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
    reportIfDue(
        () -> {
          Assignment plan = context.assigner().assign(withExisting(sites));
          if (isNews(total(plan))) {
            tell(plan);
          }
        });
  }

  private double total(Assignment plan) {
    return plan.cost() + count * context.problem().siteCost();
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

  /** Tells the listener of a plan that every point can reach. */
  private void tell(Assignment plan) {
    if (Double.isFinite(plan.cost())) {
      tell(new PlanProgress(count, Position.places(newSites(plan)), total(plan), elapsed()));
    }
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
}
