package io.gatepoint.testkit;

import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.Gatepoint;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets the {@link Search} that Gatepoint would hand a solver. It poses as the solver of every
 * region, gives up on all but the wanted one so that there is no cost to beat, and ends the solve
 * there.
 */
final class SearchCapture implements RegionSolver, Strategy {
  static final double TOLERANCE = 1e-7;

  private final Gatepoint gatepoint;
  private Region wanted = Region.PLANE;
  private Consumer<Search> test = search -> {};

  /** Leaves the solve, with what the test threw, if anything, as its cause. */
  private static final class TestEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TestEnded(@Nullable Throwable cause) {
      super(cause);
    }
  }

  SearchCapture() {
    gatepoint =
        Gatepoint.builder().add(this).strategy(name()).tolerance(TOLERANCE).strict(true).build();
  }

  /** Runs a test on a problem's search. Its failure is reported with the problem. */
  void run(RegionProblem posed, Consumer<Search> newTest) {
    wanted = posed.region();
    test = newTest;
    try {
      gatepoint.solve(posed.problem());
    } catch (ProviderException e) {
      if (!(e.getCause() instanceof TestEnded ended)) {
        throw e;
      }
      Throwable failure = ended.getCause();
      if (failure != null) {
        throw new AssertionError("In " + posed + ": " + failure, failure);
      }
      return;
    }
    throw new IllegalStateException("Gatepoint never searched " + posed);
  }

  /** Returns whether the providers on the class path can cost a problem. */
  boolean canCost(RegionProblem posed) {
    return gatepoint.plan(posed.problem()).choices().stream()
        .allMatch(it -> it.chosen().isPresent());
  }

  @Override
  public String name() {
    return "testkit-capture";
  }

  @Override
  public Optional<String> refusal(Territory territory) {
    return Optional.empty();
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return wanted == Region.PLANE || territory.regions().isEmpty()
        ? Map.of(Region.PLANE, name())
        : Map.of(Region.LEFT, name(), Region.RIGHT, name(), Region.LINE, name());
  }

  @Override
  public Offer offer(Task task) {
    return Offer.heuristic(0);
  }

  @Override
  public RegionResult solve(Search search) {
    if (search.task().region() != wanted) {
      return RegionResult.ruledOut(0).stopped();
    }
    try {
      test.accept(search);
    } catch (RuntimeException | AssertionError e) {
      throw new TestEnded(e);
    }
    throw new TestEnded(null);
  }
}
