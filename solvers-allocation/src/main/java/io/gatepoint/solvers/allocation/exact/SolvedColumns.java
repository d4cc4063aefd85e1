package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSearch.SingleSite;
import io.gatepoint.api.spi.SearchStoppedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The proven best site of each set of points that has been asked for. */
final class SolvedColumns {
  private static final double NANOS_PER_SOLVE = 50_000;
  private static final int PASSES_PER_SOLVE = 40;

  /** A gap above this share of the plan's cost comes from a method that proves nothing. */
  private static final double WIDEST_GAP = 1e-6;

  private final AllocationSearch search;
  private final WorkLimit work;
  private final double widestGap;
  private final Map<BitSet, CoveringColumn> known = new HashMap<>();
  private final List<Point> sites = new ArrayList<>();

  SolvedColumns(AllocationSearch search, WorkLimit work, double planCost) {
    widestGap = Math.max(WIDEST_GAP, search.tolerance()) * planCost;
    this.search = search;
    this.work = work;
  }

  /** Returns a set's solved column if there is one, and otherwise one at this site. */
  CoveringColumn knownOr(BitSet set, Point site, double cost) {
    CoveringColumn column = known.get(set);
    return column == null ? new CoveringColumn(set, site, cost) : column;
  }

  CoveringColumn solve(BitSet set, Point start) {
    return solve(knownOr(set, start, 0));
  }

  /** Gives a column its best site and its proven cost. */
  CoveringColumn solve(CoveringColumn column) {
    CoveringColumn solved = known.putIfAbsent(column.set, column);
    if (solved == null) {
      work.spend(
          NANOS_PER_SOLVE
              + PASSES_PER_SOLVE * search.plane().nanosPerDistance() * column.points.length);
      SingleSite best = search.solveSingle(column.points, column.site);
      if (best.cost() - best.lowerBound() > widestGap) {
        throw new SearchStoppedException();
      }
      sites.add(best.site());
      column.site = best.site();
      column.cost = best.lowerBound();
    } else {
      column.site = solved.site;
      column.cost = solved.cost;
    }
    column.isSolved = true;
    return column;
  }

  /** Returns the best sites found so far, oldest first. */
  List<Point> sites() {
    return sites;
  }
}
