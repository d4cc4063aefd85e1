package io.gatepoint.api;

import java.util.List;
import java.util.function.Consumer;

/**
 * A problem's territory with all that is slow to set up done once: the choice of providers, gate
 * tables, route graphs and the projection. It answers for the problem's demand, or {@linkplain
 * #withDemand any other}, in the problem's coordinates and under the policy that prepared it.
 *
 * <pre>{@code
 * PreparedTerritory prepared = gatepoint.prepare(problem);
 * prepared.distances(site, distances);
 * Solution best = prepared.withDemand(problem.demand().subset(served)).solve(site, 100);
 * }</pre>
 *
 * <p>It is thread-safe. Gatepoint implements this interface, and may add methods to it.
 */
public interface PreparedTerritory {
  /** Returns the problem, with the demand that this object answers for. */
  Problem problem();

  /**
   * Returns the same preparation for other points, such as a {@link Demand#subset}. It is cheap.
   */
  PreparedTerritory withDemand(Demand points);

  /**
   * Writes each point's distance to a site, in the demand's order: infinity where there is no way.
   * Unlike routes, this makes no object for a point with one norm or a line.
   */
  void distances(Point site, double[] distances);

  /**
   * Also writes each distance's slope as the site moves along x and along y; in longitude and
   * latitude, for each km along the axes of the {@linkplain CostedSite#projection projection}. At a
   * kink it is one subgradient. Among zones it is that of the route's last leg. A network has no
   * slopes, and refuses.
   */
  void distances(Point site, double[] distances, double[] slopeX, double[] slopeY);

  /** Returns each site's sum of weight × distance, or infinity if it cannot be reached. */
  double[] costs(List<Point> sites);

  /**
   * Returns a site's cost and routes, whether or not the problem's areas allow it.
   *
   * @throws InvalidInputException if the site cannot be reached
   */
  CostedSite evaluate(Point site);

  /** Returns the route of one trip. */
  default Route route(Point from, Point to) {
    Demand start = Demand.at(List.of(from));
    return withDemand(start).evaluate(to).routes().get(0);
  }

  /** Returns the best site, and tells a listener, on this thread, of each better one on the way. */
  Solution solve(Consumer<Progress> listener);

  /**
   * Returns the best site from a first guess, for a search that solves many times. After about so
   * many evaluations of the cost it ends as {@link Status#STOPPED}, with the best site so far. It
   * proves no more than the tolerance asks, and does not round the site. A network is solved in
   * full, with no use for the guess or the budget.
   */
  Solution solve(Point start, int mostEvaluations);
}
