package io.gatepoint.core.prepared;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.policy.Strategies;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.PlanarSite;
import io.gatepoint.core.solve.SolveAttempt;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.EvaluationListener;
import io.gatepoint.core.territory.Evaluator;
import io.gatepoint.core.territory.TerritoryModel;
import io.gatepoint.core.territory.TerritoryPlane;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A prepared territory in the plane. A provider that fails in a call is set aside for that call,
 * which prepares again without it.
 */
final class PlanarPreparation extends AbstractPreparation {
  /** Offers may depend on the demand's size, so solvers are chosen for each of up to so many. */
  private static final int MOST_SIZES = 4096;

  /**
   * What all demands share.
   *
   * @param whole the problem that was prepared
   * @param faults the providers that were set aside on the way, which never changes afterwards
   */
  private record Setup(
      Problem whole,
      TerritoryModel model,
      Faults faults,
      Map<Integer, Strategies.SolverChoice> solversBySize) {
    static Setup of(Engine engine, Problem whole, Faults faults) {
      TerritoryModel model = TerritoryModel.of(whole, engine.selector(whole, faults));
      model.prepare();
      return new Setup(whole, model, faults.copy(), new ConcurrentHashMap<>());
    }
  }

  private final Setup shared;

  /** An evaluator serves one thread at a time, and keeps the demand split for the next call. */
  private final Queue<Evaluator> idle = new ConcurrentLinkedQueue<>();

  private PlanarPreparation(Engine engine, Problem problem, Setup shared) {
    super(engine, problem);
    this.shared = shared;
  }

  static PlanarPreparation of(Engine engine, Problem problem) {
    return of(engine, problem, engine.faults(problem));
  }

  static PlanarPreparation of(Engine engine, Problem problem, Faults faults) {
    return new PlanarPreparation(
        engine, problem, faults.retrying(() -> Setup.of(engine, problem, faults)));
  }

  @Override
  public PlanarPreparation withDemand(Demand points) {
    return new PlanarPreparation(engine, problem.withDemand(points), shared);
  }

  @Override
  public PlanarPreparation onBank(Side bank) {
    TerritoryModel model = shared.model().onBank(bank);
    return new PlanarPreparation(
        engine, problem, new Setup(shared.whole(), model, shared.faults(), shared.solversBySize()));
  }

  @Override
  public SearchPlane searchPlane() {
    return searchPlane(PlaneProjection.identity());
  }

  SearchPlane searchPlane(PlaneProjection projection) {
    return new TerritoryPlane(problem, shared.model(), projection);
  }

  @Override
  public Problem areasInSearchPlane(SearchPlane plane) {
    return problem;
  }

  @Override
  public CheckedSolution solve(SolveRequest request) {
    Faults faults = shared.faults().copy();
    return faults.retrying(
        () -> {
          Setup setup = isAsPrepared(faults) ? shared : Setup.of(engine, shared.whole(), faults);
          return new SolveAttempt(
                  problem,
                  setup.model(),
                  engine.selector(problem, faults),
                  solvers(setup, faults),
                  engine.workers(),
                  request)
              .solve(() -> warningsWith(faults));
        });
  }

  private boolean isAsPrepared(Faults faults) {
    return faults.count() == shared.faults().count();
  }

  private Strategies.SolverChoice solvers(Setup setup, Faults faults) {
    int size = problem.demand().size();
    Strategies.SolverChoice choice = setup.solversBySize().get(size);
    if (choice == null) {
      choice = engine.strategies(problem, setup.model(), faults).choice(engine.policy().strategy());
      if (isAsPrepared(faults) && setup.solversBySize().size() < MOST_SIZES) {
        setup.solversBySize().put(size, choice);
      }
    }
    return choice;
  }

  private List<String> warningsWith(Faults faults) {
    List<String> warnings = new ArrayList<>(problem.warnings());
    engine.policy().registry().failures().forEach(failure -> warnings.add(failure.getMessage()));
    warnings.addAll(faults.warnings());
    return warnings;
  }

  @Override
  void measure(Point site, double[] distances, Evaluator.@Nullable Slopes slopes) {
    ask(
        (evaluator, faults) -> {
          evaluator.measure(site, distances, slopes);
          return distances;
        });
  }

  @Override
  double[] costsOf(List<Point> sites) {
    return ask((evaluator, faults) -> sites.stream().mapToDouble(evaluator::cost).toArray());
  }

  @Override
  Optional<CostedSite> reach(Point site) {
    return ask(
        (evaluator, faults) -> {
          double cost = evaluator.cost(site);
          return Double.isInfinite(cost)
              ? Optional.empty()
              : Optional.of(new PlanarSite(evaluator, site, cost, warningsWith(faults)));
        });
  }

  private <T> T ask(BiFunction<Evaluator, Faults, T> question) {
    Faults faults = shared.faults().copy();
    return faults.retrying(
        () -> {
          if (!isAsPrepared(faults)) {
            return question.apply(evaluator(Setup.of(engine, shared.whole(), faults)), faults);
          }
          Evaluator evaluator = Objects.requireNonNullElseGet(idle.poll(), () -> evaluator(shared));
          T answer = question.apply(evaluator, faults);
          idle.add(evaluator);
          return answer;
        });
  }

  private Evaluator evaluator(Setup setup) {
    return setup.model().evaluator(problem, engine.workers(), EvaluationListener.NONE, false);
  }

  @Override
  public List<String> warnings(double distortion) {
    return warningsWith(shared.faults());
  }
}
