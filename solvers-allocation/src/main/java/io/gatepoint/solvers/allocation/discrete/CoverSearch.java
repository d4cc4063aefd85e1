package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether so many new sites can reach every point that must be served, whatever their capacities. A
 * few hard points usually decide that. So it covers only some, and adds those that the cover misses
 * (row generation, as Chen and Chen solve the centre problem).
 */
final class CoverSearch {
  /**
   * With so many sites, most points are hard ones. All are then taken at once, unless they have
   * over so many entries each.
   */
  private static final int MANY_SITES = 50;

  private static final int MOST_ENTRIES = 600;

  /** The work of the local search for each entry of the matrix, before a proof is tried. */
  private static final double NANOS_PER_ENTRY = 500;

  /** The work of a quick proof, and of the local search before a long one, in those units. */
  private static final int QUICK_PROOF = 5;

  private static final int LONG_SEARCH = 30;

  /** The most of the work that the long local search may take from the proof. */
  private static final double FOR_LONG_SEARCH = 0.5;

  /**
   * The answer.
   *
   * @param sites a cover, with the existing sites, if one was found
   * @param needed a number of new sites that every cover has
   */
  record Answer(Optional<int[]> sites, int needed) {}

  private final SplittableRandom random;

  /** The points that have proved hard. They stay so for other radii and counts. */
  private final BitSet hard = new BitSet();

  private Instance instance;
  private BitSet[] reached = new BitSet[0];
  private BitSet wanted = new BitSet();
  private @Nullable CoverMatrix matrix;
  private boolean isPossible;
  private long entries;

  /** The new sites of the last cover, from which the next search starts. */
  private int[] recent = new int[0];

  CoverSearch(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
  }

  private void prepare(Instance asked, Work work) {
    if (reached.length > 0 && asked.clients.equals(instance.clients)) {
      return;
    }
    instance = asked;
    matrix = null;
    reached = new BitSet[instance.sites];
    double nanos = Instance.NANOS_PER_COST / 2 * instance.sites * instance.points;
    work.spend(nanos);
    work.control().inParallel(instance.sites, nanos, site -> reached[site] = reachedBy(site));
    wanted = new BitSet();
    IntStream.range(0, instance.points).filter(instance::isNeeded).forEach(wanted::set);
    Arrays.stream(reached, 0, instance.existing).forEach(wanted::andNot);
    isPossible = missedBy(IntStream.range(0, instance.sites).toArray()).isEmpty();
    entries = Arrays.stream(reached).mapToLong(BitSet::cardinality).sum();
  }

  private BitSet reachedBy(int site) {
    long[] words = new long[(instance.points + 63) / 64];
    double[] reaches = instance.clients.reaches();
    for (int i = 0; i < reaches.length; i++) {
      words[i >> 6] |= (instance.distance(site, i) <= reaches[i] ? 1L : 0L) << i;
    }
    return BitSet.valueOf(words);
  }

  private BitSet missedBy(int[] sites) {
    BitSet missed = (BitSet) wanted.clone();
    Arrays.stream(sites).forEach(site -> missed.andNot(reached[site]));
    return missed;
  }

  /** Looks for a cover with at most so many new sites. Only a thorough search branches for long. */
  Answer find(Instance asked, int count, boolean isThorough, Work work) {
    prepare(asked, work);
    if (!isPossible) {
      return new Answer(Optional.empty(), Integer.MAX_VALUE);
    }
    for (int[] sites = recent; ; ) {
      sites = filledUp(sites, count, work);
      BitSet missed = missedBy(sites);
      if (missed.isEmpty() && sites.length <= count) {
        recent = sites;
        int[] all =
            IntStream.concat(IntStream.range(0, instance.existing), Arrays.stream(sites))
                .sorted()
                .toArray();
        return new Answer(Optional.of(all), 0);
      }
      if (work.isSpent()) {
        return new Answer(Optional.empty(), 0);
      }
      if (count >= MANY_SITES && entries < (long) MOST_ENTRIES * instance.points) {
        int known = hard.cardinality();
        hard.or(wanted);
        matrix = hard.cardinality() == known ? matrix : null;
      }
      addHardPoints(missed, sites, work);
      Answer answer = coverHardPoints(sites, count, isThorough, work);
      if (answer.sites.isEmpty()) {
        return answer;
      }
      sites = recentred(answer.sites.get(), work);
    }
  }

  /** Adds, while there is room, the site that reaches the most points which are still missed. */
  private int[] filledUp(int[] start, int count, Work work) {
    BitSet missed = missedBy(start);
    IntStream.Builder sites = IntStream.builder();
    Arrays.stream(start).forEach(sites::add);
    IntHeap heap = new IntHeap();
    for (int site = instance.existing; site < reached.length && start.length < count; site++) {
      heap.add(site, -reached[site].cardinality());
    }
    for (int size = start.length; size < count && !missed.isEmpty(); ) {
      int site = heap.poll();
      int gain = overlap(site, missed, work);
      if (gain > 0 && -gain <= heap.leastKey()) {
        sites.add(site);
        missed.andNot(reached[site]);
        size++;
      } else if (gain > 0) {
        heap.add(site, -gain);
      }
    }
    return sites.build().toArray();
  }

  private int overlap(int site, BitSet points, Work work) {
    BitSet both = (BitSet) points.clone();
    both.and(reached[site]);
    work.spend(50 + instance.points / 32.0);
    return both.cardinality();
  }

  /** For each site, the farthest of the missed points to which it is nearest becomes hard. */
  private void addHardPoints(BitSet missed, int[] sites, Work work) {
    int[] farthest = new int[sites.length + 1];
    double[] distances = new double[sites.length + 1];
    Arrays.fill(distances, -1);
    for (int i = missed.nextSetBit(0); i >= 0; i = missed.nextSetBit(i + 1)) {
      int nearest = random.nextInt(sites.length + 1);
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < sites.length; k++) {
        double distance = instance.distance(sites[k], i);
        nearest = distance < least ? k : nearest;
        least = Math.min(least, distance);
      }
      if (least > distances[nearest] && !hard.get(i)) {
        distances[nearest] = least;
        farthest[nearest] = i;
      }
    }
    work.spend(2 * Instance.NANOS_PER_COST * missed.cardinality() * sites.length);
    for (int k = 0; k < farthest.length; k++) {
      if (distances[k] >= 0) {
        hard.set(farthest[k]);
        matrix = null;
      }
    }
  }

  private Answer coverHardPoints(int[] start, int count, boolean isThorough, Work work) {
    if (matrix == null) {
      BitSet rows = (BitSet) hard.clone();
      rows.and(wanted);
      matrix = CoverMatrix.of(reached, rows, work);
    }
    CoverMatrix reduced = matrix;
    RowWeighting search = new RowWeighting(reduced, random);
    Arrays.stream(start).forEach(site -> search.openLike(reached[site]::get));
    double unit = NANOS_PER_ENTRY * (reduced.entries() + 100);
    Answer answer = new Answer(search.find(count, work.part(unit)), 0);
    if (answer.sites.isEmpty()) {
      answer = prove(reduced, count, work.part(QUICK_PROOF * unit));
    }
    if (isThorough && answer.sites.isEmpty() && answer.needed <= count) {
      Optional<int[]> sites =
          search.find(count, work.share(FOR_LONG_SEARCH).part(LONG_SEARCH * unit));
      Answer proof = sites.isEmpty() ? prove(reduced, count, work) : new Answer(sites, 0);
      answer = new Answer(proof.sites, Math.max(answer.needed, proof.needed));
    }
    return answer;
  }

  /** A set cover is a sum of site costs of 1, in which a point may also get a site of its own. */
  private Answer prove(CoverMatrix reduced, int count, Work work) {
    Instance cover =
        new Instance(
            instance.clients.toCover(reduced.points),
            instance.depots.toCover(reduced.sites),
            false,
            0,
            reduced.sites.length);
    work.spend(Instance.NANOS_PER_COST * cover.points * cover.sites);
    BestChoice best = BestChoice.anyBelow(cover, count + 1.0);
    MedianSearch.Outcome outcome =
        new MedianSearch(cover, best, random).asPart().run(new int[0], work);
    if (outcome.choice().cost() > count) {
      return new Answer(Optional.empty(), (int) outcome.bound());
    }
    RowWeighting completion = new RowWeighting(reduced, random);
    for (int column : outcome.choice().sites()) {
      completion.openLike(reached[reduced.sites[column]]::get);
    }
    return new Answer(completion.find(count, work), 0);
  }

  /** Moves each site to the one that keeps its hard points and reaches the most of the others. */
  private int[] recentred(int[] sites, Work work) {
    for (int k = 0; k < sites.length && !missedBy(sites).isEmpty(); k++) {
      int moving = sites[k];
      BitSet own = missedBy(Arrays.stream(sites).filter(site -> site != moving).toArray());
      BitSet kept = (BitSet) own.clone();
      kept.and(hard);
      int[] needs = kept.stream().toArray();
      int most = overlap(moving, own, work);
      for (int site = instance.existing; site < reached.length; site++) {
        int held = 0;
        while (held < needs.length && reached[site].get(needs[held])) {
          held++;
        }
        int gain = held == needs.length ? overlap(site, own, work) : 0;
        sites[k] = gain > most ? site : sites[k];
        most = Math.max(most, gain);
      }
      work.spend(5.0 * reached.length + sites.length * (20 + instance.points / 32.0));
    }
    return Arrays.stream(sites).distinct().toArray();
  }
}
