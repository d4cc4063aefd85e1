package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Known sites with their cost for every point. Pricing them first spares most exact pricing. */
final class SiteTable {
  /** Only the latest sites are kept, since payments drift away from the older ones. */
  private static final int MOST_SITES = 300;

  /** A cost from the table is only near the true one, and is raised so that solving lowers it. */
  private static final double MARKUP = 1 + 1e-9;

  private static final double NANOS_PER_ENTRY = 4;

  private final SearchPlane plane;
  private final SolvedColumns solved;
  private final WorkLimit work;
  private final DistanceMeter meter;
  private final int[] all;
  private final Map<Point, double[]> costs = new LinkedHashMap<>();
  private int solvedSeen;

  SiteTable(SearchPlane plane, SolvedColumns solved, WorkLimit work) {
    this.plane = plane;
    this.solved = solved;
    this.work = work;
    meter = plane.meter();
    all = IntStream.range(0, plane.points().size()).toArray();
  }

  void add(Point site) {
    double[] row = costs.remove(site);
    if (row == null) {
      double[] distances = meter.measure(all, all.length, site.x(), site.y()).length();
      row =
          Arrays.stream(all)
              .mapToDouble(i -> MARKUP * plane.points().weight(i) * distances[i])
              .toArray();
    }
    costs.put(site, row);
    if (costs.size() > MOST_SITES) {
      costs.remove(costs.keySet().iterator().next());
    }
  }

  /** Offers a programme the best column at each site, and returns whether it took any. */
  boolean offerTo(CoveringProgramme programme, Branch branch) {
    solved.sites().subList(solvedSeen, solved.sites().size()).forEach(this::add);
    solvedSeen = solved.sites().size();
    work.spend(NANOS_PER_ENTRY * costs.size() * all.length);
    double[] payments = programme.payments();
    int[] groups = IntStream.range(0, branch.groups.length).toArray();
    double[] margins = new double[groups.length];
    Map<BitSet, CoveringColumn> found = new LinkedHashMap<>();
    costs.forEach(
        (site, row) -> {
          for (int group : groups) {
            margins[group] = 0;
            for (int point : branch.groups[group]) {
              margins[group] += payments[point] - row[point];
            }
          }
          if (branch.bestGain(groups, margins, null) > Math.max(0, programme.greatestGain())) {
            BitSet set = new BitSet();
            branch.bestGain(groups, margins, set);
            CoveringColumn column =
                solved.knownOr(set, site, set.stream().mapToDouble(point -> row[point]).sum());
            found.merge(set, column, (a, b) -> a.cost <= b.cost ? a : b);
          }
        });
    boolean tookAny = false;
    for (CoveringColumn column : found.values()) {
      tookAny |= programme.offer(column);
    }
    return tookAny;
  }
}
