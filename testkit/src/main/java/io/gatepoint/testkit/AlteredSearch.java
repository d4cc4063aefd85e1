package io.gatepoint.testkit;

import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.Search;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;

/** Gatepoint's own search, with another cutoff or with time that runs out. */
final class AlteredSearch {
  /** A solver that evaluates this often after being told to stop is never going to. */
  private static final int PATIENCE = 1000;

  private static final Set<String> EVALUATIONS = Set.of("cost", "tangentAt", "throughGates");

  private final double cutoff;
  private final long evaluationsAllowed;
  private long evaluations;

  /** What an evaluation throws once time is up. */
  static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private AlteredSearch(double cutoff, long evaluationsAllowed) {
    this.cutoff = cutoff;
    this.evaluationsAllowed = evaluationsAllowed;
  }

  static Search withCutoff(Search search, double cutoff) {
    return new AlteredSearch(cutoff, Integer.MAX_VALUE).watched(Search.class, search);
  }

  /** Says stop after so many evaluations, and throws {@link TimeIsUp} from the third after that. */
  static Search stoppingAfter(Search search, int evaluations) {
    return new AlteredSearch(search.cutoff(), evaluations).watched(Search.class, search);
  }

  private <T> T watched(Class<T> type, Object real) {
    InvocationHandler handler = (proxy, method, arguments) -> answer(real, method, arguments);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private Object answer(Object real, Method method, Object[] arguments) throws Throwable {
    if (EVALUATIONS.contains(method.getName()) && ++evaluations > evaluationsAllowed + 2) {
      if (evaluations > evaluationsAllowed + PATIENCE) {
        throw new AssertionError(
            "the solver catches the exception that ends a search, and goes on");
      }
      throw new TimeIsUp();
    }
    try {
      return switch (method.getName()) {
        case "cutoff" -> cutoff;
        case "shouldStop" -> evaluations >= evaluationsAllowed;
        case "convexCost" -> watched(ConvexCost.class, method.invoke(real, arguments));
        default -> method.invoke(real, arguments);
      };
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
