package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import java.util.List;

/**
 * One search for several sites. Every place here is in the {@link #plane}, and every cost is
 * without site costs. Any thread may call it, except for {@link #submit} and {@link #report}.
 * Gatepoint implements this interface, and may add to it.
 */
public interface AllocationSearch extends SearchControl {
  /** Returns how many new sites to place: at least one, and no more than there are places. */
  int count();

  /** Returns the demand that has weight, with fast distances and lower bounds on them. */
  SearchPlane plane();

  /** Returns the sites that stay open. */
  List<Point> existing();

  /** Returns a point's true distance from the nearest existing site, or infinity if none is. */
  double distanceToExisting(int point);

  /** Returns whether the problem has allowed or avoided areas. */
  boolean hasAreas();

  /** Returns a place itself if the problem's areas allow it, or else the nearest that they do. */
  Point nearestAllowed(Point place);

  /** Returns false only if the areas allow no site within a radius of a place. */
  boolean mayAllow(Point place, double radius);

  /** Returns the best allowed site for some of the plane's points alone, from a first guess. */
  SingleSite solveSingle(int[] points, Point start);

  /**
   * Hands in {@link #count} sites. Gatepoint alternates on true distances until each point has its
   * nearest site and each site is the best for its points, keeps the result if it is the best so
   * far, and tells the caller's listener. Only the thread that the solver was called on may submit.
   *
   * @return the best plan so far
   */
  CostedPlan submit(List<Point> sites);

  /**
   * Shows the caller's listener how a long search is going. At most once a second Gatepoint costs
   * the sites as they are, and it never keeps them, so the answer does not depend on the clock.
   * Only the thread that the solver was called on may report.
   */
  void report(List<Point> sites);

  /** A site for some points, with its true cost and a cost that no allowed site can beat. */
  record SingleSite(Point site, double cost, double lowerBound) {}

  /** New sites, with the true cost of serving all points from them and the existing ones. */
  record CostedPlan(List<Point> sites, double cost) {}
}
