package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a plan by solving a few neighbouring sites and their points as a problem of their own
 * (Taillard and Voß's POPMUSIC). The groups grow when no group of one size gains anything.
 */
final class NeighbourhoodSearch {
  /** The sites in the first groups, and the factor by which groups grow. */
  private static final int FIRST_SIZE = 4;

  private static final double GROWTH = 1.4;

  /** The closed sites that a part may choose, for each of its open ones. */
  private static final int CANDIDATES_PER_SITE = 12;

  /** A group that gains nothing rules out the nearest of so many parts of its sites as centres. */
  private static final int CENTRES_PER_GROUP = 4;

  /** The work for a part, for each of its points and sites. */
  private static final double NANOS_PER_PAIR = 1e5;

  private final Instance instance;
  private final Subproblem root;
  private final BestChoice best;
  private final PlanFinder finder;
  private final SplittableRandom random;
  private final Set<List<Integer>> tried = new HashSet<>();
  private int[] open = new int[0];
  private Shipments[] groups = new Shipments[0];

  NeighbourhoodSearch(
      Instance instance,
      Subproblem root,
      BestChoice best,
      PlanFinder finder,
      SplittableRandom random) {
    this.instance = instance;
    this.root = root;
    this.best = best;
    this.finder = finder;
    this.random = random;
  }

  void run(Work work) {
    regroup(work);
    for (int size = FIRST_SIZE;
        size < open.length && !work.isSpent();
        size = (int) (GROWTH * size + 1)) {
      // Sites in a group that has just been solved are poor centres for the next.
      BitSet done = new BitSet();
      for (int[] left = open; left.length > 0 && !work.isSpent(); ) {
        int centre = left[random.nextInt(left.length)];
        int[] near = neighbours(Arrays.binarySearch(open, centre), size, work);
        int[] sites = Arrays.stream(near).map(k -> open[k]).toArray();
        if (tried.add(Arrays.stream(sites).sorted().boxed().toList()) && improves(near, work)) {
          Arrays.stream(sites).forEach(done::clear);
          regroup(work);
        } else {
          Arrays.stream(sites).limit(Math.max(1, size / CENTRES_PER_GROUP)).forEach(done::set);
          done.set(centre);
        }
        left = Arrays.stream(open).filter(site -> !done.get(site)).toArray();
      }
    }
  }

  private void regroup(Work work) {
    SiteChoice plan = best.choice();
    open = plan.sites();
    Shipments all =
        instance.capacitated
            ? plan.shipments()
            : new NearestSites(instance, open, work).shipments();
    groups = all.bySite(open);
  }

  /** Returns the indices of the open sites that are nearest to one's points, on average. */
  private int[] neighbours(int centre, int size, Work work) {
    Shipments own = groups[centre];
    work.spend(2 * Instance.NANOS_PER_COST * open.length * (own.size() + 10));
    return IntHeap.least(
        size,
        open.length,
        k -> {
          // Inverses keep a few unreachable points from hiding a neighbour.
          double nearness = 0;
          for (int s = 0; s < own.size(); s++) {
            nearness += 1 / (instance.distance(open[k], own.point(s)) + Double.MIN_NORMAL);
          }
          return k == centre ? Double.NEGATIVE_INFINITY : -nearness;
        });
  }

  private boolean improves(int[] near, Work work) {
    int[] inside = Arrays.stream(near).map(k -> open[k]).sorted().toArray();
    int[] outside = Arrays.stream(open).filter(j -> Arrays.binarySearch(inside, j) < 0).toArray();
    double[] fractions = new double[instance.points];
    Arrays.stream(near)
        .forEach(k -> groups[k].forEach(it -> fractions[it.point()] += it.fraction()));
    int[] points = IntStream.range(0, fractions.length).filter(i -> fractions[i] > 0).toArray();
    if (points.length == 0) {
      return false;
    }
    int[] sites = candidates(points, inside, work);
    Instance part =
        new Instance(
            instance.clients.part(
                points,
                Arrays.stream(points).mapToDouble(i -> fractions[i]).toArray(),
                i -> fallback(i, outside)),
            instance.depots.part(sites),
            instance.splits,
            Math.max(0, instance.least - outside.length),
            instance.most - outside.length);
    work.spend(2 * Instance.NANOS_PER_COST * points.length * (sites.length + open.length));
    double now = instance.siteCosts(inside);
    for (int k : near) {
      now +=
          groups[k].stream()
              .mapToDouble(it -> it.fraction() * instance.cost(it.site(), it.point()))
              .sum();
    }
    BestChoice better = new BestChoice(part, now, work.control().tolerance(), plan -> {});
    int[] start = Arrays.stream(inside).map(site -> Arrays.binarySearch(sites, site)).toArray();
    SiteChoice found =
        new MedianSearch(part, better, random)
            .asPart()
            .run(start, work.part(NANOS_PER_PAIR * points.length * near.length))
            .choice();
    return found.isFeasible()
        && found.cost() < now
        && adopt(found, points, fractions, sites, outside, work);
  }

  /** Without capacities, a point may also leave for a site outside the part. */
  private double fallback(int point, int[] outside) {
    double least = instance.fallback(point);
    for (int k = 0; k < outside.length && !instance.capacitated; k++) {
      least = Math.min(least, instance.cost(outside[k], point));
    }
    return least;
  }

  /** Returns the part's own sites, and the closed ones that gain most from its points' prices. */
  private int[] candidates(int[] points, int[] inside, Work work) {
    work.spend(Instance.NANOS_PER_COST * points.length * instance.sites);
    int[] closed =
        IntHeap.least(
            CANDIDATES_PER_SITE * inside.length,
            instance.sites,
            site -> {
              if (root.states[site] == Subproblem.CLOSED || Arrays.binarySearch(open, site) >= 0) {
                return Double.POSITIVE_INFINITY;
              }
              double gain = 0;
              for (int point : points) {
                gain += Math.max(0, root.prices[point] - instance.cost(site, point));
              }
              return gain > 0 ? instance.siteCost(site) - gain : Double.POSITIVE_INFINITY;
            });
    return IntStream.concat(Arrays.stream(inside), Arrays.stream(closed)).sorted().toArray();
  }

  private boolean adopt(
      SiteChoice found, int[] points, double[] fractions, int[] sites, int[] outside, Work work) {
    int[] all =
        IntStream.concat(Arrays.stream(outside), Arrays.stream(found.sites()).map(k -> sites[k]))
            .sorted()
            .toArray();
    double before = best.toBeat();
    if (instance.capacitated && !instance.splits) {
      Shipments shipments = new Shipments();
      best.choice().shipments().stream()
          .filter(it -> fractions[it.point()] == 0)
          .forEach(it -> shipments.add(it.point(), it.site(), 1));
      int[] moved = Arrays.stream(found.sites()).map(k -> sites[k]).toArray();
      found.shipments().forEach(it -> shipments.add(points[it.point()], sites[it.site()], 1));
      // A part whose capacities do not bind has no shipments, and each point takes its cheapest.
      for (int k = 0; k < points.length && found.shipments().isEmpty(); k++) {
        int point = points[k];
        shipments.add(
            point,
            moved[IntHeap.least(1, moved.length, j -> instance.cost(moved[j], point))[0]],
            1);
      }
      best.offer(SiteChoice.of(instance, all, shipments, 0));
    }
    finder.improve(all, work);
    return best.toBeat() < before;
  }
}
