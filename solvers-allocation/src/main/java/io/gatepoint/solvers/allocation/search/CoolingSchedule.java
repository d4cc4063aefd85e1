package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Anneals a plan on all threads, in stages of falling temperature. A plan with few sites is
 * annealed in several copies, and the worst copies give way to the best. One with many is cut
 * afresh at each stage into groups of sites that are annealed apart, much as in Taillard and Voss's
 * POPMUSIC.
 */
final class CoolingSchedule {
  /** Threads meet after each stage, to compare copies or to regroup the sites. */
  private static final int STAGES = 40;

  /** The last temperature, as a share of the mean cost of a site. */
  private static final double COLDEST = 0.002;

  /** This does not follow the number of threads, since the answer must not. */
  private static final int COPIES = 4;

  /** The worst copy is replaced after every so many stages. */
  private static final int STAGES_PER_SELECTION = 4;

  /** A group is two patches of at most so many new sites, so that a site can move between them. */
  private static final int SITES_PER_PATCH = 30;

  private static final double STAGE_PRECISION = 1e-6;
  private static final int ROUNDS_PER_STAGE = 50;

  /** Always enough to be worth another thread. */
  private static final double NANOS_PER_MOVE = 10_000;

  private final AllocationSearch search;
  private final SplittableRandom random;
  private final double hottest;

  CoolingSchedule(AllocationSearch search, SplittableRandom random, double hottest) {
    this.hottest = hottest;
    this.search = search;
    this.random = random;
  }

  /** Returns the best new sites that about so many moves reach. */
  List<Point> anneal(Layout start, double moves) {
    return search.count() <= 2 * SITES_PER_PATCH
        ? annealCopies(start, moves)
        : annealGroups(start, moves);
  }

  private double temperature(int stage) {
    return hottest * Math.pow(COLDEST / hottest, stage / (STAGES - 1.0));
  }

  private List<Point> annealCopies(Layout start, double moves) {
    List<Annealing> copies =
        new ArrayList<>(
            Stream.generate(() -> chain(start, start.clusters())).limit(COPIES).toList());
    Annealing best = copies.get(0);
    for (int stage = 0; stage < STAGES && !search.shouldStop(); stage++) {
      runAll(copies, moves / STAGES, stage);
      for (Annealing copy : copies) {
        best = copy.leastCost() < best.leastCost() ? copy : best;
      }
      search.report(best.bestSites());
      if (stage >= STAGES / 2 && stage % STAGES_PER_SELECTION == 0) {
        copies.sort(Comparator.comparingDouble(copy -> copy.layout().cost()));
        copies.set(COPIES - 1, chain(start, copies.get(0).layout().clusters()));
      }
    }
    return best.bestSites();
  }

  private List<Point> annealGroups(Layout start, double moves) {
    Layout whole = start;
    for (int stage = 0; stage < STAGES && !search.shouldStop(); stage++) {
      List<List<Cluster>> patches = new ArrayList<>();
      divide(new ArrayList<>(whole.clusters()), patches);
      // Patches are listed with neighbours together. At every other stage distant ones are paired.
      if (stage % 2 == 1) {
        Collections.shuffle(patches, new Random(random.nextLong()));
      }
      List<Annealing> groups = new ArrayList<>();
      for (int k = 0; k < patches.size(); k += 2) {
        groups.add(
            chain(
                start,
                patches.subList(k, Math.min(patches.size(), k + 2)).stream()
                    .flatMap(List::stream)
                    .toList()));
      }
      runAll(groups, moves / STAGES, stage);
      whole =
          new Layout(
              start.space(),
              groups.stream().flatMap(group -> group.layout().clusters().stream()).toList(),
              search);
      whole.disturbAll();
      whole.alternate(STAGE_PRECISION, ROUNDS_PER_STAGE, Double.POSITIVE_INFINITY);
      search.report(whole.newSites());
    }
    return (whole.cost() < start.cost() ? whole : start).newSites();
  }

  /** Halves the clusters across a random direction until each part is a patch. */
  private void divide(List<Cluster> clusters, List<List<Cluster>> patches) {
    if (clusters.stream().filter(cluster -> !cluster.isFixed).count() <= SITES_PER_PATCH) {
      patches.add(clusters);
      return;
    }
    // Of two directions at right angles, the one along which the clusters spread more.
    double angle = random.nextDouble(Math.PI);
    ToDoubleFunction<Cluster> along =
        Stream.of(angle, angle + Math.PI / 2)
            .<ToDoubleFunction<Cluster>>map(
                a -> cluster -> cluster.x * Math.cos(a) + cluster.y * Math.sin(a))
            .max(Comparator.comparingDouble(position -> spread(clusters, position)))
            .orElseThrow();
    clusters.sort(Comparator.comparingDouble(along));
    divide(new ArrayList<>(clusters.subList(0, clusters.size() / 2)), patches);
    divide(new ArrayList<>(clusters.subList(clusters.size() / 2, clusters.size())), patches);
  }

  private static double spread(List<Cluster> clusters, ToDoubleFunction<Cluster> position) {
    DoubleSummaryStatistics range = clusters.stream().mapToDouble(position).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private Annealing chain(Layout like, List<Cluster> clusters) {
    return new Annealing(
        new Layout(like.space(), clusters.stream().map(Cluster::copy).toList(), null),
        random.split());
  }

  private void runAll(List<Annealing> chains, double moves, int stage) {
    int each = (int) Math.ceil(moves / chains.size());
    search.inParallel(
        chains.size(),
        moves * NANOS_PER_MOVE,
        chain -> chains.get(chain).run(each, temperature(stage), search::shouldStop));
  }
}
