package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.api.spi.SearchStoppedException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds a plan. Large demand is annealed merged, and its sites are then carried through ever finer
 * demand by alternation alone.
 */
public final class PlanSearch {
  /** Annealing sees about so many points for each site, and at least so many in all. */
  private static final int POINTS_PER_SITE = 40;

  private static final int LEAST_POINTS = 1100;

  /** Each finer level has this many times the points. */
  private static final int REFINEMENT = 16;

  /** At effort 1 there are this many moves times the number of sites to the power 1.5. */
  private static final double MOVES = 150;

  /** But for no site more than this, and in all no more than would visit so many points. */
  private static final double MOST_MOVES_PER_SITE = 1500;

  private static final double MOST_VISITS = 3e7;

  /** Below so many points there are fewer different moves to try, and fewer are made. */
  private static final double FEW_POINTS = 200;

  /** Distances that take longer than this are tabulated, as routes among zones are. */
  private static final double NANOS_TO_TABULATE = 1000;

  private static final int TABLE_POINTS_PER_SITE = 8;
  private static final int LEAST_TABLE_POINTS = 150;
  private static final int MOST_TABLE_POINTS = 800;

  /** The first temperature, as a share of the mean cost of a site. */
  private static final double TEMPERATURE = 0.03;

  /** Sites that are nearly right are annealed cooler, and with this share of the moves. */
  private static final double REPAIR_TEMPERATURE = 0.004;

  private static final double REPAIR_SHARE = 0.25;

  private static final double FINAL_PRECISION = 1e-11;
  private static final int MOST_FINAL_ROUNDS = 400;

  /** Where routes are dear, alternation is left to Gatepoint's own solves sooner. */
  private static final double DEAR_PRECISION = 1e-6;

  private static final int MOST_DEAR_ROUNDS = 25;

  private final AllocationSearch search;
  private final SearchPlane plane;
  private final double effort;
  private final SplittableRandom random;

  /** The demand, from the coarsest merging to the points themselves, each made on first use. */
  private final List<SearchSpace> levels = new ArrayList<>();

  /** Prepares a search whose number of moves is scaled by the effort. */
  public PlanSearch(AllocationSearch search, double effort) {
    this.search = search;
    this.plane = search.plane();
    this.effort = effort;
    random = new SplittableRandom(search.seed());
  }

  /** Returns the new sites. At a limit they are the best so far. */
  public List<Point> run() {
    if (plane.nanosPerDistance() > NANOS_TO_TABULATE) {
      return runTabulated(search.count() + search.existing().size());
    }
    return refine(anneal(level(0)));
  }

  /** Anneals other sites briefly, and returns the result if it beats the best, or else the best. */
  public List<Point> improve(List<Point> other, List<Point> best) {
    SearchSpace space = level(0);
    List<Point> found =
        new CoolingSchedule(search, random, REPAIR_TEMPERATURE)
            .anneal(settled(space, other), REPAIR_SHARE * moves(space));
    return settled(space, found).cost() < settled(space, best).cost() * (1 - DEAR_PRECISION)
        ? refine(found)
        : best;
  }

  private List<Point> refine(List<Point> coarse) {
    List<Point> found = coarse;
    for (int k = 0; !search.shouldStop(); k++) {
      found = alternate(level(k), found, FINAL_PRECISION, MOST_FINAL_ROUNDS);
      if (level(k).demand().size() == plane.points().size()) {
        break;
      }
    }
    return found;
  }

  private SearchSpace level(int k) {
    if (k == levels.size()) {
      double size =
          Math.max(
                  LEAST_POINTS,
                  POINTS_PER_SITE * (double) (search.count() + search.existing().size()))
              * Math.pow(REFINEMENT, k);
      // A level that is not much smaller than the demand would not pay for its merging.
      boolean isLast = size * (k == 0 ? 1.5 : 4) >= plane.points().size();
      levels.add(
          SearchSpace.of(
              isLast ? plane : plane.withPoints(MergedDemand.of(plane, (int) size).centres()),
              search));
    }
    return levels.get(k);
  }

  // A centre of gravity may lie in an obstacle, so each merged point is one of the real ones.
  private List<Point> runTabulated(int sites) {
    int size =
        Math.max(
            Math.max(LEAST_TABLE_POINTS, 2 * sites),
            Math.min(MOST_TABLE_POINTS, TABLE_POINTS_PER_SITE * sites));
    Demand few = DemandClusters.of(plane.points(), size).merge(plane.points());
    try {
      SearchSpace table =
          SampledDistances.of(SearchSpace.of(plane.withPoints(few), search), search);
      return alternate(
          SearchSpace.of(plane, search), anneal(table), DEAR_PRECISION, MOST_DEAR_ROUNDS);
    } catch (SearchStoppedException stopped) {
      return spreadOver(few);
    }
  }

  private List<Point> alternate(
      SearchSpace space, List<Point> sites, double precision, int mostRounds) {
    if (search.shouldStop()) {
      return sites;
    }
    Layout layout = Layout.of(space, search, sites);
    layout.alternate(precision, mostRounds, Double.POSITIVE_INFINITY);
    return layout.newSites();
  }

  private List<Point> anneal(SearchSpace space) {
    return new CoolingSchedule(search, random, TEMPERATURE)
        .anneal(settled(space, spreadOver(space.demand())), moves(space));
  }

  private Layout settled(SearchSpace space, List<Point> sites) {
    Layout layout = Layout.of(space, search, sites.stream().map(space.nearestAllowed()).toList());
    layout.alternate(DEAR_PRECISION / 100, MOST_FINAL_ROUNDS, Double.POSITIVE_INFINITY);
    return layout;
  }

  private double moves(SearchSpace space) {
    double count = search.count();
    double pointsPerSite = space.demand().size() / (count + search.existing().size());
    double moves =
        Math.min(
                MOVES * Math.sqrt(count) * Math.min(1, space.demand().size() / FEW_POINTS),
                MOST_MOVES_PER_SITE)
            * count;
    return effort * Math.min(moves, MOST_VISITS / pointsPerSite);
  }

  /** Cuts the demand into parts of about equal cost, as a good plan does, with a site in each. */
  private List<Point> spreadOver(Demand demand) {
    DemandClusters parts = DemandClusters.of(demand, search.count());
    return IntStream.range(0, search.count())
        .mapToObj(site -> demand.point(parts.leader(site % parts.size())))
        .toList();
  }
}
