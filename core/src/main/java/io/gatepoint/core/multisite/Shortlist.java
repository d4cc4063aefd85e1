package io.gatepoint.core.multisite;

import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.MultiSiteProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Some of a network's places, with their distances. It grows as a search finds promising ones. */
final class Shortlist {
  /** However large the demand, the table may grow to so many places, and so many for each site. */
  private static final int LEAST_ROWS = 200;

  private static final int LEAST_ROWS_PER_SITE = 8;

  private final SolveSetting setting;
  private final NetworkPlaces places;
  private final List<Site> sites = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  /** The places of the sites after the existing ones, in their order. */
  private final Set<Integer> listed = new LinkedHashSet<>();

  /** The junctions that the listed sites' trees have reached, and that other trees have. */
  private long work;

  private long otherWork;

  Shortlist(SolveSetting setting, NetworkPlaces places) {
    this.setting = setting;
    this.places = places;
    measure(places.existing(), Integer.MAX_VALUE);
  }

  double workLeft() {
    return places.allowedWork() - work - otherWork;
  }

  /** Counts the work of other trees against the same allowance. */
  void spend(long junctions) {
    otherWork += junctions;
  }

  /** Returns how many more places the time, the work and the size of the table allow. */
  int room() {
    int most =
        Math.max(
            places.mostRows(),
            LEAST_ROWS + LEAST_ROWS_PER_SITE * setting.problem().count().least());
    return setting.budget().isSpent()
        ? 0
        : (int) Math.min(most - size(), workLeft() / workPerPlace());
  }

  /** Returns the junctions that the tree of one more place would reach. */
  double workPerPlace() {
    return Math.max(1, (double) work / Math.max(1, sites.size()));
  }

  int size() {
    return listed.size();
  }

  boolean has(int place) {
    return listed.contains(place);
  }

  IntStream places() {
    return listed.stream().mapToInt(place -> place);
  }

  /** Adds places. When time is up it leaves out the rest, once it has so many in all. */
  void add(IntStream wanted, int atLeast) {
    int[] fresh = wanted.filter(place -> !has(place)).distinct().toArray();
    CandidateTable.requireRoom(setting.problem(), sites.size() + fresh.length);
    measure(Arrays.stream(fresh).mapToObj(places::siteAt).toList(), atLeast - size())
        .forEach(k -> listed.add(fresh[k]));
  }

  /** Adds sites that a plan from another shortlist has, so that it can be a start on this one. */
  void addSitesOf(PlanTable plan) {
    List<Site> own = plan.sites().subList(setting.problem().existing().size(), plan.sites().size());
    measure(own, own.size());
    own.forEach(site -> listed.add(places.nearest(site.facility().place())));
  }

  private List<Integer> measure(List<Site> more, int atLeast) {
    JoinedDemand joined = places.prepared().joined();
    double[][] measured = new double[more.size()][];
    int[] reached = new int[more.size()];
    places.forEachTree(
        more.size(),
        k -> {
          if (k < atLeast || !setting.budget().isSpent()) {
            measured[k] = new double[setting.problem().base().demand().size()];
            reached[k] = joined.distancesFrom(more.get(k).facility().place(), measured[k]);
          }
        });
    work += Arrays.stream(reached).asLongStream().sum();
    List<Integer> done =
        IntStream.range(0, more.size()).filter(k -> measured[k] != null).boxed().toList();
    done.forEach(k -> sites.add(more.get(k)));
    done.forEach(k -> rows.add(measured[k]));
    return done;
  }

  /** Returns the table for a question about the same demand and existing sites. */
  CandidateTable table(MultiSiteProblem question) {
    return new CandidateTable(question, places.prepared(), List.copyOf(sites), List.copyOf(rows));
  }
}
