package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.plugins.ProviderKind;
import io.gatepoint.core.plugins.Registry;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns a strategy into a solver for each region of one problem. */
public final class Strategies {
  private final Registry registry;
  private final Selector selector;
  private final Faults faults;
  private final Problem problem;
  private final Function<Region, Task> tasks;

  /** A strategy's solvers, in the order in which small problems are searched. */
  public record SolverChoice(String strategy, Map<Region, Ranking<RegionSolver>> regions) {}

  /** Prepares for a problem, with the task that solvers are offered in each region. */
  public Strategies(
      Registry registry,
      Selector selector,
      Faults faults,
      Problem problem,
      Function<Region, Task> tasks) {
    this.registry = registry;
    this.selector = selector;
    this.faults = faults;
    this.problem = problem;
    this.tasks = tasks;
  }

  /**
   * Returns a strategy's solvers, or those of {@code auto} if one of its providers has failed.
   *
   * @throws InvalidInputException if the strategy is not valid for the problem
   */
  public SolverChoice choice(String name) {
    if (name.equals(Policy.AUTO)) {
      return auto();
    }
    Optional<String> refusal = refusal(name);
    if (refusal.isEmpty()) {
      return new SolverChoice(name, named(name));
    }
    boolean hasFailed =
        faults.excludes(handle(name))
            || named(name).values().stream()
                .flatMap(ranking -> ranking.entries().stream())
                .anyMatch(entry -> entry.preference() == 0 && faults.excludes(entry.handle()));
    if (hasFailed) {
      return auto();
    }
    throw new InvalidInputException(
        "The strategy '%s' %s, so it is not valid for %s. Valid here: %s."
            .formatted(name, refusal.get(), problem.territory(), String.join(", ", valid())));
  }

  /** Returns the names of the strategies that can solve the problem, {@code auto} first. */
  public List<String> valid() {
    Stream<String> named =
        registry.names(ProviderKind.STRATEGY).stream().filter(n -> refusal(n).isEmpty());
    return Stream.concat(Stream.of(Policy.AUTO), named).toList();
  }

  /** Returns why a named strategy cannot solve the problem. */
  public Optional<String> refusal(String name) {
    Optional<String> own = ownRefusal(name);
    if (own.isPresent()) {
      return own;
    }
    Map<Region, String> solvers = solversOf(name);
    for (Map.Entry<Region, String> part : solvers.entrySet()) {
      String solver = part.getValue();
      Optional<String> why =
          rank(part.getKey(), List.of(solver)).entries().stream()
              .filter(entry -> entry.handle().name().equals(solver))
              .findAny()
              .map(entry -> entry.offer().refusal())
              .orElse(Optional.of("is not installed"));
      if (why.isPresent()) {
        return Optional.of("uses the solver '" + solver + "', which " + why.get());
      }
    }
    return solvers.isEmpty() ? Optional.of("has failed") : Optional.empty();
  }

  private ProviderHandle<Strategy> handle(String name) {
    return new ProviderHandle<>(
        ProviderKind.STRATEGY, name, registry.find(ProviderKind.STRATEGY, name).orElseThrow());
  }

  private Optional<String> ownRefusal(String name) {
    return selector
        .askSafely(handle(name), strategy -> strategy.refusal(problem.territory()))
        .orElse(Optional.of("has failed"));
  }

  private Map<Region, String> solversOf(String name) {
    return selector.askSafely(handle(name), this::coveringSolvers).orElse(Map.of());
  }

  private Map<Region, String> coveringSolvers(Strategy strategy) {
    Map<Region, String> solvers = new EnumMap<>(Map.copyOf(strategy.solvers(problem.territory())));
    Set<Region> regions = solvers.keySet();
    boolean bySides =
        !problem.territory().regions().isEmpty()
            && regions.containsAll(List.of(Region.LEFT, Region.RIGHT))
            && !regions.contains(Region.PLANE);
    if (!bySides && !regions.equals(Set.of(Region.PLANE))) {
      throw new IllegalStateException("the regions " + regions + " are not the whole territory");
    }
    return solvers;
  }

  private Map<Region, Ranking<RegionSolver>> named(String name) {
    Map<Region, String> solvers = ownRefusal(name).isPresent() ? Map.of() : solversOf(name);
    Map<Region, Ranking<RegionSolver>> regions = new LinkedHashMap<>();
    for (Region region :
        solvers.containsKey(Region.PLANE) ? List.of(Region.PLANE) : problem.territory().regions()) {
      String solver = solvers.get(region);
      if (solver != null) {
        regions.put(region, rank(region, List.of(solver)));
      }
    }
    return regions;
  }

  /**
   * Searches region by region, unless the policy prefers a solver of the plane or only one proves.
   */
  private SolverChoice auto() {
    Map<Region, Ranking<RegionSolver>> regions = new LinkedHashMap<>();
    problem.territory().regions().forEach(region -> regions.put(region, rank(region, List.of())));
    Ranking<RegionSolver> plane = rank(Region.PLANE, List.of());
    int weakest = regions.values().stream().mapToInt(Strategies::strength).min().orElse(-1);
    boolean planePreferred =
        plane.best().filter(Ranking.Entry::isPreferred).isPresent()
            && regions.values().stream()
                .noneMatch(r -> r.best().filter(Ranking.Entry::isPreferred).isPresent());
    boolean whole = planePreferred || strength(plane) > weakest;
    return new SolverChoice(Policy.AUTO, whole ? Map.of(Region.PLANE, plane) : regions);
  }

  /** 0 if no solver is valid, 1 for a heuristic, and 2 for a proof or the policy's own choice. */
  private static int strength(Ranking<RegionSolver> ranking) {
    return ranking
        .best()
        .map(best -> best.offer().proves() || best.isPreferred() ? 2 : 1)
        .orElse(0);
  }

  private Ranking<RegionSolver> rank(Region region, List<String> named) {
    return selector.solvers(tasks.apply(region), named);
  }
}
