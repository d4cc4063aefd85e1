package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A distance table that has the same ids for its sites as for its demand points. */
final class SquareTable {
  private final Source source;
  private final TableIds ids;
  private final double[][] rows;

  /** For each site, the demand point with its id, or -1. */
  private final int[] points;

  SquareTable(Source source, TableIds ids, double[][] rows) {
    this.source = source;
    this.ids = ids;
    this.rows = rows;
    this.points = ids.sites().all().stream().mapToInt(ids.demand()::indexOf).toArray();
  }

  /** Swaps the two directions of every pair in place, and returns false if some were not kept. */
  boolean transpose() {
    if (points.length != ids.demand().size() || Arrays.stream(points).anyMatch(i -> i < 0)) {
      return false;
    }
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        double there = rows[a][points[b]];
        rows[a][points[b]] = rows[b][points[a]];
        rows[b][points[a]] = there;
      }
    }
    return true;
  }

  /** Returns warnings of what such tables often leave out, and of a direction that was assumed. */
  List<String> warnings(boolean isWide) {
    int[] shared = IntStream.range(0, points.length).filter(site -> points[site] >= 0).toArray();
    long unequal = 0;
    long oneWay = 0;
    for (int i = 0; i < shared.length; i++) {
      for (int j = 0; j < i; j++) {
        double there = rows[shared[i]][points[shared[j]]];
        double back = rows[shared[j]][points[shared[i]]];
        unequal += there == back ? 0 : 1;
        oneWay += Double.isInfinite(there) == Double.isInfinite(back) ? 0 : 1;
      }
    }
    List<String> warnings = new ArrayList<>();
    if (4 * oneWay > (long) shared.length * (shared.length - 1)) {
      warnings.add(
          source
              + " gives most pairs in one direction only, and the other cannot be travelled; if"
              + " they are alike, fill in both.");
    } else if (isWide && (unequal > 0 || shared.length < ids.demand().size())) {
      warnings.add(
          source
              + " has the same ids both ways; each row was read as a demand point and each column"
              + " as a site. If the rows are the sites, transpose it.");
    }
    Arrays.stream(shared)
        .filter(site -> Double.isInfinite(rows[site][points[site]]))
        .findFirst()
        .ifPresent(
            site ->
                warnings.add(
                    "%s has no distance from %s to itself, so a site there cannot serve it; if it can, write 0."
                        .formatted(source, Text.quote(ids.sites().all().get(site)))));
    return warnings;
  }
}
