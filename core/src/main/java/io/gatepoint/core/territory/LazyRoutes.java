package io.gatepoint.core.territory;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.NormCheck;
import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A demand's routes, each found when it is asked for, so that a million take no memory. */
public final class LazyRoutes extends AbstractList<Route> implements RandomAccess {
  private final Problem problem;
  private final IntFunction<Route> routeFrom;

  /** Takes a function from a demand point's index to its route. */
  public LazyRoutes(Problem problem, IntFunction<Route> routeFrom) {
    this.problem = problem;
    this.routeFrom = routeFrom;
  }

  @Override
  public int size() {
    return problem.demand().size();
  }

  @Override
  public Route get(int index) {
    try {
      return routeFrom.apply(index).serving(problem.demand(), index);
    } catch (Fault fault) {
      NormCheck.blame(problem.territory().norms(), fault);
      throw fault.asError();
    }
  }
}
