package io.gatepoint.api.spi;

import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import java.util.Optional;

/**
 * One choice among candidates. Points and sites are numbered from 0, the existing sites first. A
 * point with neither weight nor load need not be served, and under {@link Objective#COVER} none
 * need be. Gatepoint implements this interface, and may add to it.
 */
public interface CandidateSearch extends SearchControl {
  /** How much of an answer Gatepoint will use. A solver may always do more. */
  enum Goal {
    /** The best plan, and its bound. */
    PROOF,
    /** A good plan, soon. */
    PLAN,
    /** Only the fewest sites that meet the limits, with any plan of that many. */
    COUNT
  }

  /** Returns what is wanted. */
  Goal goal();

  /** Returns what is minimised. Site costs come only with the sum. */
  Objective objective();

  /** Returns how many candidates to open. Its least is no more than there are. */
  SiteCount count();

  /** Returns the number of demand points. */
  int points();

  /** Returns the number of sites, existing ones included. */
  int sites();

  /** Returns how many of the first sites are open in every plan. */
  int existing();

  /** Returns each point's distance from a site, or infinity. Do not change the array. */
  double[] distances(int site);

  /** Returns a point's weight. */
  double weight(int point);

  /** Returns what a point takes of a capacity, which is 0 if no site has one. */
  double load(int point);

  /** Returns the whole cost of opening a site. */
  double siteCost(int site);

  /** Returns the most load for a site, or infinity. */
  double capacity(int site);

  /** Returns the maximum distance for a point that has weight, or infinity. */
  double maxDistance();

  /** Returns whether a point may be served by several sites. */
  boolean splits();

  /** Returns a plan to improve on, if there is one. It may have too few sites. */
  Optional<CandidatePlan> start();

  /**
   * Shows the caller's listener a plan that meets the limits. Gatepoint costs at most one a second
   * and keeps none. Only the thread that the solver was called on may report.
   */
  void report(CandidatePlan plan);
}
