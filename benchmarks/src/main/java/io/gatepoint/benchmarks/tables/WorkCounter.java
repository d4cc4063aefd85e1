package io.gatepoint.benchmarks.tables;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.GatepointBuilder;
import io.gatepoint.solvers.thesis.PassCounter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Runs a named method under other names, to count the passes that its solvers make over the demand.
 * Not thread-safe.
 */
final class WorkCounter {
  private static final String PREFIX = "counted-";

  private long evaluations;
  private long otherPasses;
  private @Nullable Object lastCosted;

  /** Returns a Gatepoint that solves by a method and counts its work here. */
  Gatepoint counting(String method, boolean safeguards) {
    GatepointBuilder builder =
        Gatepoint.builder().strict(true).threads(1).strategy(PREFIX + method);
    ServiceLoader.load(Strategy.class).forEach(real -> builder.add(new CountedStrategy(real)));
    ServiceLoader.load(RegionSolver.class).forEach(real -> builder.add(new CountedSolver(real)));
    return builder.set("gatepoint.safeguards", Boolean.toString(safeguards)).build();
  }

  /** Returns the number of passes that found every gate, for a cost or for the gates themselves. */
  long evaluations() {
    return evaluations;
  }

  /**
   * Returns the number of passes that found no gate: smoothed sums, derivatives and Weber costs.
   */
  long otherPasses() {
    return otherPasses;
  }

  private Object counted(Object real, Class<?>... types) {
    InvocationHandler handler = (proxy, method, arguments) -> call(real, method, arguments);
    return Proxy.newProxyInstance(WorkCounter.class.getClassLoader(), types, handler);
  }

  private @Nullable Object call(Object real, Method method, Object[] arguments) throws Throwable {
    switch (method.getName()) {
      case "countPass" -> {
        otherPasses++;
        return null;
      }
      case "cost", "tangentAt" -> {
        // Gatepoint remembers costs, so asking for the same one twice in a row is one pass.
        evaluations += arguments[0].equals(lastCosted) ? 0 : 1;
        lastCosted = arguments[0];
      }
      case "throughGates" -> evaluations++;
      default -> {}
    }
    try {
      Object result = method.invoke(real, arguments);
      return result instanceof ConvexCost ? counted(result, ConvexCost.class) : result;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private record CountedStrategy(Strategy real) implements Strategy {
    @Override
    public String name() {
      return PREFIX + real.name();
    }

    @Override
    public Optional<String> refusal(Territory territory) {
      return real.refusal(territory);
    }

    @Override
    public Map<Region, String> solvers(Territory territory) {
      Map<Region, String> solvers = new HashMap<>(real.solvers(territory));
      solvers.replaceAll((region, name) -> PREFIX + name);
      return solvers;
    }
  }

  private final class CountedSolver implements RegionSolver {
    private final RegionSolver real;

    CountedSolver(RegionSolver real) {
      this.real = real;
    }

    @Override
    public String name() {
      return PREFIX + real.name();
    }

    @Override
    public List<Setting> settings() {
      return real.settings();
    }

    @Override
    public Offer offer(Task task) {
      return real.offer(task);
    }

    @Override
    public RegionResult solve(Search search) {
      return real.solve((Search) counted(search, Search.class, PassCounter.class));
    }
  }
}
