package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.AreaOverlay;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.plugins.ProviderKind;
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

  /** Returns the policy under which it chooses. */
  public Policy policy() {
    return policy;
  }

  /** Ranks the gate finders; one must take the trips in both directions. */
  public Ranking<GateFinder> gateFinders(SplitTerritory split) {
    Norm left = split.norm(Side.LEFT).turned(-split.line().angle());
    Norm right = split.norm(Side.RIGHT).turned(-split.line().angle());
    return rank(
        ProviderKind.GATE_FINDER,
        Job.GATES,
        List.of(),
        finder -> {
          Offer back = finder.offer(right, left);
          return back.refusal().isPresent() ? back : finder.offer(left, right);
        });
  }

  /** Ranks the routers. */
  public Ranking<Router> routers() {
    return rank(ProviderKind.ROUTER, Job.ROUTES, List.of(), router -> router.offer(territory));
  }

  /** Ranks the geodesies. */
  public Ranking<Geodesy> geodesies() {
    return rank(ProviderKind.GEODESY, Job.GEODESY, List.of(), geodesy -> geodesy.offer(problem));
  }

  /** Ranks the solvers for several sites. */
  public Ranking<AllocationSolver> allocationSolvers(MultiSiteProblem sites) {
    return rank(
        ProviderKind.ALLOCATION_SOLVER, Job.SITES, List.of(), solver -> solver.offer(sites));
  }

  /** Ranks the solvers for sites among candidates. */
  public Ranking<CandidateSolver> candidateSolvers(MultiSiteProblem sites) {
    return rank(
        ProviderKind.CANDIDATE_SOLVER, Job.CANDIDATES, List.of(), solver -> solver.offer(sites));
  }

  /** Ranks the area overlays. All do the same work, so only the policy and their names decide. */
  public Ranking<AreaOverlay> areaOverlays() {
    return rank(ProviderKind.AREA_OVERLAY, Job.AREAS, List.of(), overlay -> Offer.proven(0));
  }

  /** Ranks the solvers for a task, with the ones that a strategy names first. */
  public Ranking<RegionSolver> solvers(Task task, List<String> named) {
    return rank(ProviderKind.SOLVER, Job.of(task.region()), named, solver -> solver.offer(task));
  }

  private <P extends Provider> Ranking<P> rank(
      ProviderKind<P> kind, Job job, List<String> named, Function<P, Offer> ask) {
    List<String> preferred = named.isEmpty() ? policy.preferred(job, territory) : named;
    List<Ranking.Entry<P>> entries = new ArrayList<>();
    for (String name : registry.names(kind)) {
      ProviderHandle<P> handle =
          new ProviderHandle<>(kind, name, registry.find(kind, name).orElseThrow());
      Offer offer =
          policy
              .forbidding(name, job, territory)
              .map(key -> Offer.declined("is forbidden by " + key))
              .or(() -> askSafely(handle, ask))
              .orElse(Offer.declined("has failed"));
      int place = preferred.indexOf(name);
      entries.add(new Ranking.Entry<>(handle, offer, place < 0 ? Integer.MAX_VALUE : place));
    }
    return new Ranking<>(job, entries);
  }

  /** Asks a provider something, or returns nothing if it has failed or fails now. */
  <P extends Provider, T> Optional<T> askSafely(ProviderHandle<P> handle, Function<P, T> ask) {
    try {
      return faults.excludes(handle) ? Optional.empty() : Optional.of(handle.call(ask));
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
    if (ranking.entries().stream().anyMatch(entry -> faults.excludes(entry.handle()))) {
      return new ProviderException(
          String.join(" ", faults.warnings()) + " No other " + noun + " can take over.", null);
    }
    if (ranking.job() == Job.GEODESY && ranking.entries().isEmpty()) {
      return new InvalidInputException(
          "Longitude and latitude need a geodesy; add io.gatepoint:gatepoint-geo.");
    }
    boolean hasPolygons = problem.isRestricted() || ranking.job() == Job.ROUTES;
    if (hasPolygons && registry.names(ProviderKind.ROUTER).isEmpty()) {
      return new InvalidInputException(
          "Zones, and areas for the site, need the polygon solver; add " + POLYGON_ARTIFACT + ".");
    }
    return new InvalidInputException(
        "No %s can take the job '%s' for %s: %s."
            .formatted(noun, ranking.job(), territory, ranking.refusals()));
  }
}
