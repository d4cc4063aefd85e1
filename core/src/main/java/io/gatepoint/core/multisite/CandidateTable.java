package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Side;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.territory.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distances from every site to every point, measured once. The existing sites come first. */
final class CandidateTable {
  /** The share of the heap that the table may take. Searches need most of the rest. */
  private static final double SHARE_OF_HEAP = 0.55;

  /** A rough time of one distance, which only decides whether other threads are woken. */
  private static final double NANOS_PER_DISTANCE = 20;

  /** A prime above any number of sites, whose multiples visit them all in a scattered order. */
  private static final long STRIDE = 2_654_435_761L;

  private final MultiSiteProblem problem;
  private final @Nullable AbstractPreparation prepared;
  private final List<Site> sites;
  private final List<double[]> rows;

  CandidateTable(
      MultiSiteProblem problem,
      @Nullable AbstractPreparation prepared,
      List<Site> sites,
      List<double[]> rows) {
    this.problem = problem;
    this.prepared = prepared;
    this.sites = sites;
    this.rows = rows;
  }

  /**
   * Measures in the territory, or else asks the caller's table. Once it must stop it leaves out the
   * candidates that remain, if it has as many as are asked for.
   */
  static CandidateTable measure(
      MultiSiteProblem problem,
      @Nullable AbstractPreparation prepared,
      List<Site> sites,
      Workers workers,
      BooleanSupplier mustStop) {
    Demand demand = problem.base().demand();
    requireRoom(problem, sites.size());
    int existing = problem.existing().size();
    int enough = existing + Math.max(1, problem.count().least());
    double[][] rows = new double[sites.size()][];
    Function<Site, double[]> rowOf =
        prepared == null ? site -> ask(problem, site) : meter(prepared);
    workers.run(
        sites.size(),
        prepared == null ? 0 : NANOS_PER_DISTANCE * demand.size() * sites.size(),
        (turn, slot) -> {
          int site =
              turn < existing
                  ? turn
                  : existing + (int) ((turn - existing) * STRIDE % (sites.size() - existing));
          if (turn < enough || !mustStop.getAsBoolean()) {
            rows[site] = rowOf.apply(sites.get(site));
          }
        });
    int[] measured = IntStream.range(0, rows.length).filter(site -> rows[site] != null).toArray();
    return new CandidateTable(
        problem,
        prepared,
        Arrays.stream(measured).mapToObj(sites::get).toList(),
        Arrays.stream(measured).mapToObj(site -> rows[site]).toList());
  }

  static void requireRoom(MultiSiteProblem problem, int sites) {
    int points = problem.base().demand().size();
    double bytes = (double) Double.BYTES * points * sites;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > SHARE_OF_HEAP * heap) {
      throw new InvalidInputException(
          "The distances of %s to %s%s need %s GB of memory, and Java has %s GB; give fewer candidates, merge nearby points, or raise -Xmx."
              .formatted(
                  Text.count(points, "point"),
                  Text.count(sites, "site"),
                  problem.choosesAmongDemand() ? " at the demand's own places" : "",
                  Text.rounded(bytes / SHARE_OF_HEAP / 1e9, 3),
                  Text.rounded(heap / 1e9, 3)));
    }
  }

  private static Function<Site, double[]> meter(AbstractPreparation prepared) {
    AbstractPreparation left = prepared.onBank(Side.LEFT);
    AbstractPreparation right = prepared.onBank(Side.RIGHT);
    return site -> {
      double[] row = new double[prepared.problem().demand().size()];
      (site.bank() == Side.LEFT ? left : right).distances(site.facility().place(), row);
      return row;
    };
  }

  private static double[] ask(MultiSiteProblem problem, Site site) {
    Demand demand = problem.base().demand();
    String id = site.facility().id();
    double[] row = problem.distances().orElseThrow().from(site.facility(), demand);
    if (row == null || row.length != demand.size()) {
      throw new InvalidInputException(
              "The distance table has %s for the site %s, and there are %s; give one for each."
                  .formatted(
                      Text.count(row == null ? 0 : row.length, "distance"),
                      Text.quote(id),
                      Text.count(demand.size(), "point")))
          .withId(id);
    }
    for (int i = 0; i < row.length; i++) {
      if (!(row[i] >= 0) || (row[i] > 1e100 && row[i] < Double.POSITIVE_INFINITY)) {
        throw new InvalidInputException(
                "The distance from the site %s to the point %s is %s; use a number from 0 to 1e100, or infinity if there is no way."
                    .formatted(Text.quote(id), Text.quote(demand.id(i)), Text.number(row[i])))
            .about(demand, i);
      }
    }
    return row;
  }

  /** Returns the table with only some of its sites. */
  CandidateTable only(IntPredicate kept) {
    int[] some = IntStream.range(0, sites.size()).filter(kept).toArray();
    return new CandidateTable(
        problem,
        prepared,
        Arrays.stream(some).mapToObj(sites::get).toList(),
        Arrays.stream(some).mapToObj(rows::get).toList());
  }

  /** Returns the same distances for another question about the same demand and existing sites. */
  CandidateTable asked(MultiSiteProblem question) {
    return new CandidateTable(question, prepared, sites, rows);
  }

  /** Returns this table with no capacity at any site. */
  CandidateTable withoutCapacities() {
    return new CandidateTable(
        problem, prepared, sites.stream().map(Site::withoutCapacity).toList(), rows);
  }

  MultiSiteProblem problem() {
    return problem;
  }

  List<Site> sites() {
    return sites;
  }

  int candidates() {
    return sites.size() - problem.existing().size();
  }

  double[] distances(int site) {
    return rows.get(site);
  }

  /** Returns a point's least distance from the first so many sites, or infinity for none. */
  double leastDistance(int point, int firstSites) {
    return IntStream.range(0, firstSites)
        .mapToDouble(site -> rows.get(site)[point])
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** Returns a plan in which each point that has no shares goes to its nearest open site. */
  PlanTable costed(CandidatePlan plan) {
    int[] open = plan.sites().stream().mapToInt(site -> site).sorted().toArray();
    int points = problem.base().demand().size();
    int[] nearest = new int[points];
    double[] distances = new double[points];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int k = 0; k < open.length; k++) {
      double[] row = rows.get(open[k]);
      for (int i = 0; i < points; i++) {
        nearest[i] = row[i] < distances[i] ? k : nearest[i];
        distances[i] = Math.min(distances[i], row[i]);
      }
    }
    List<Allocation> all = new ArrayList<>();
    for (CandidatePlan.Share share : plan.shares()) {
      double distance = rows.get(share.site())[share.point()];
      all.add(
          new Allocation(
              share.point(), Arrays.binarySearch(open, share.site()), share.fraction(), distance));
      distances[share.point()] = Double.POSITIVE_INFINITY;
    }
    IntStream.range(0, points)
        .filter(i -> distances[i] < Double.POSITIVE_INFINITY)
        .forEach(i -> all.add(new Allocation(i, nearest[i], 1, distances[i])));
    all.sort(Comparator.comparingInt(Allocation::point).thenComparingInt(Allocation::site));
    return new PlanTable(
        problem, prepared, Arrays.stream(open).mapToObj(sites::get).toList(), Allocations.of(all));
  }
}
