package io.gatepoint.core.territory;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.NormCheck;
import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A demand's routes, each found when it is asked for, so that a million take no memory. */
public final class LazyRoutes extends AbstractList<Route> implements RandomAccess {
  private final Problem problem;
  private final int size;
  private final IntUnaryOperator pointOf;
  private final IntFunction<Route> routeAt;

  /** Takes a function from a demand point's index to its route. */
  public LazyRoutes(Problem problem, IntFunction<Route> routeFrom) {
    this(problem, problem.demand().size(), point -> point, routeFrom);
  }

  /** Takes functions from an index in this list to a demand point's, and to the route. */
  public LazyRoutes(
      Problem problem, int size, IntUnaryOperator pointOf, IntFunction<Route> routeAt) {
    this.problem = problem;
    this.size = size;
    this.pointOf = pointOf;
    this.routeAt = routeAt;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Route get(int index) {
    try {
      return routeAt.apply(index).serving(problem.demand(), pointOf.applyAsInt(index));
    } catch (Fault fault) {
      NormCheck.blame(problem.territory().norms(), fault);
      throw fault.asError();
    }
  }
}
