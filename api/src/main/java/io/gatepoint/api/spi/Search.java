package io.gatepoint.api.spi;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import java.util.Optional;

/**
 * One region's search: the problem, Gatepoint's evaluator of it, and the limits. It belongs to the
 * thread that the solver is called on. Gatepoint implements this interface, and may add to it.
 *
 * <p>Once {@link #shouldStop} is true, an evaluation may end the search with a {@link
 * SearchStoppedException}. If the solver lets that pass, Gatepoint answers with the best site that
 * was evaluated.
 */
public interface Search extends Settings {
  /** Returns the task that the solver offered for. */
  Task task();

  /** Returns the problem. */
  Problem problem();

  /**
   * Returns the points of positive weight on one side of the line, or nothing if it has none.
   * Points on the line are on its owner's side. With one norm everywhere, all are on the left.
   */
  Optional<Demand> demand(Side side);

  /**
   * Returns a convex polygon within the region, outside which no site beats the best so far; for
   * the line it is a segment, and it may be empty. Its coordinates are relative to {@code origin},
   * which keeps their digits where the problem's are large. A restricted task's best allowed site
   * may lie outside it, unless the {@link #cutoff} is finite.
   */
  ConvexPolygon domain(Point origin);

  /** Returns a good first guess in the region. It takes no account of allowed and avoided areas. */
  Point start();

  /**
   * Returns the cost of a site in the region. On the edge of a side, it is the limit from inside
   * that side. It is infinite for a site that some demand cannot reach.
   */
  double cost(Point site);

  /**
   * Returns the convex part of the region's cost. That is all of it where {@link
   * Task#hasConvexCost}; otherwise the demand across the line under shortest routing, and the
   * demand on the region's own bank of a barrier.
   *
   * @throws IllegalStateException if the region is the whole of a territory with several norms
   */
  ConvexCost convexCost();

  /** Returns the convex part of the cost on one side, for a solver of a whole split plane. */
  ConvexCost convexCost(Side side);

  /**
   * Returns the demand as a site on this side sees it under direct routing: the side's own points
   * first, then the gates of the other side's, each in the order of {@link #demand}.
   */
  Demand throughGates(Side side, Point site);

  /** Returns the routes that a {@link Router} prepared, if the territory needed one. */
  Optional<RouteFinder> routeFinder();

  /**
   * Returns the best cost found in other regions, or infinity. A lower bound within the tolerance
   * of it ends the search.
   */
  double cutoff();

  /** Returns the relative gap between cost and bound at which a proof is complete. */
  double tolerance();

  /** Returns false if only the site will be used, so that a solver may spare itself the bound. */
  default boolean wantsBound() {
    return true;
  }

  /** Returns whether time is up or the caller was interrupted. It is cheap: ask often. */
  boolean shouldStop();

  /** Throws a {@link SearchStoppedException} if the search {@linkplain #shouldStop should stop}. */
  default void checkpoint() {
    if (shouldStop()) {
      throw new SearchStoppedException();
    }
  }

  /** Returns the policy's threads. Of this interface, their tasks may only ask whether to stop. */
  default Parallel threads() {
    return Parallel.none();
  }

  /** Returns the policy's seed, the only source of chance that a solver may use. */
  long seed();

  /** Returns the policy's value for a setting that the solver declared. */
  @Override
  double setting(Setting setting);
}
