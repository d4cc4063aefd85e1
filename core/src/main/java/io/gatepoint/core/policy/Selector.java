package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.Hired;
import io.gatepoint.core.plugins.Kind;
import io.gatepoint.core.plugins.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Chooses the providers for one problem: the cheapest valid ones that the policy allows. */
public final class Selector {
  private static final String POLYGON_ARTIFACT = "io.gatepoint:gatepoint-solvers-polygon";

  private final Registry registry;
  private final Policy policy;
  private final Faults faults;
  private final Problem problem;
  private final Territory territory;

  /** Chooses among a registry's providers, passing over those that have failed. */
  public Selector(Registry registry, Policy policy, Faults faults, Problem problem) {
    this.registry = registry;
    this.policy = policy;
    this.faults = faults;
    this.problem = problem;
    this.territory = problem.territory();
  }

  /** Ranks the gate finders; one must take the trips in both directions. */
  public Ranking<GateFinder> gateFinders(SplitTerritory split) {
    Norm left = split.norm(Side.LEFT).turned(-split.line().angle());
    Norm right = split.norm(Side.RIGHT).turned(-split.line().angle());
    return rank(
        Kind.GATE_FINDER,
        Job.GATES,
        List.of(),
        finder -> {
          Offer back = finder.offer(right, left);
          return back.refusal().isPresent() ? back : finder.offer(left, right);
        });
  }

  /** Ranks the routers. */
  public Ranking<Router> routers() {
    return rank(Kind.ROUTER, Job.ROUTES, List.of(), router -> router.offer(territory));
  }

  /** Ranks the gate finders or the routers, whichever the territory needs. */
  public Optional<Ranking<?>> routeProviders() {
    if (territory instanceof SplitTerritory split && !split.isBarrier()) {
      return Optional.of(gateFinders(split));
    }
    return territory instanceof ZonedTerritory ? Optional.of(routers()) : Optional.empty();
  }

  /** Returns the task of searching a region, with the router that would be chosen if one is. */
  public Task task(Region region, double evaluationNanos) {
    Task task = Task.of(problem, region, evaluationNanos);
    return territory instanceof ZonedTerritory
        ? routers().best().flatMap(best -> askSafely(best.hired(), task::routedBy)).orElse(task)
        : task;
  }

  /** Ranks the solvers for a task, with the ones that a strategy names first. */
  public Ranking<RegionSolver> solvers(Task task, List<String> named) {
    return rank(Kind.SOLVER, Job.of(task.region()), named, solver -> solver.offer(task));
  }

  private <P extends Provider> Ranking<P> rank(
      Kind<P> kind, Job job, List<String> named, Function<P, Offer> ask) {
    List<String> preferred = named.isEmpty() ? policy.preferred(job, territory) : named;
    List<Ranking.Entry<P>> entries = new ArrayList<>();
    for (String name : registry.names(kind)) {
      Hired<P> hired = new Hired<>(kind, name, registry.find(kind, name).orElseThrow());
      Offer offer =
          policy
              .forbidding(name, job, territory)
              .map(key -> Offer.declined("is forbidden by " + key))
              .or(() -> askSafely(hired, ask))
              .orElse(Offer.declined("has failed"));
      int place = preferred.indexOf(name);
      entries.add(new Ranking.Entry<>(hired, offer, place < 0 ? Integer.MAX_VALUE : place));
    }
    return new Ranking<>(job, entries);
  }

  /** Asks a provider something, or returns nothing if it has failed or fails now. */
  <P extends Provider, T> Optional<T> askSafely(Hired<P> hired, Function<P, T> ask) {
    try {
      return faults.excludes(hired) ? Optional.empty() : Optional.of(hired.call(ask));
    } catch (Fault fault) {
      faults.record(fault);
      return Optional.empty();
    }
  }

  /**
   * Returns a ranking's best provider.
   *
   * @throws InvalidInputException if none is valid
   * @throws ProviderException if those that were have failed
   */
  public <P extends Provider> Ranking.Entry<P> require(Ranking<P> ranking) {
    return ranking.best().orElseThrow(() -> nobodyFor(ranking));
  }

  private RuntimeException nobodyFor(Ranking<?> ranking) {
    String noun = ranking.job().kind().noun();
    if (ranking.entries().stream().anyMatch(entry -> faults.excludes(entry.hired()))) {
      return new ProviderException(
          String.join(" ", faults.warnings()) + " No other " + noun + " can take over.", null);
    }
    boolean hasPolygons = problem.isRestricted() || territory instanceof ZonedTerritory;
    if (hasPolygons && registry.names(Kind.ROUTER).isEmpty()) {
      return new InvalidInputException(
          "Zones, and areas for the site, need the polygon solver; add " + POLYGON_ARTIFACT + ".");
    }
    return new InvalidInputException(
        "No %s can take the job '%s' for %s: %s."
            .formatted(noun, ranking.job(), territory, ranking.refusals()));
  }
}
