package io.gatepoint.solvers.allocation.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the branching so far has decided, after Ryan and Foster: which points share a site, which do
 * not, and which are or are not served by an existing site.
 */
final class Branch {
  /** Each decision that two points are apart marks two groups, with a bit of a long each. */
  static final int MOST_APART = Long.SIZE / 2;

  private final int[] labels;
  private final List<int[]> apart;
  private final BitSet withExisting;
  private final BitSet withNew;

  /** The groups of points that stay together, but for those that an existing site serves. */
  final int[][] groups;

  /** For each group, its own bit if it has rivals, and the bits of those rivals. */
  private final long[] bits;

  private final long[] rivals;

  private Branch(int[] labels, List<int[]> apart, BitSet withExisting, BitSet withNew) {
    this.labels = labels;
    this.apart = apart;
    this.withExisting = withExisting;
    this.withNew = withNew;
    groups =
        IntStream.range(0, labels.length)
            .boxed()
            .collect(
                Collectors.groupingBy(point -> labels[point], TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(group -> group.stream().noneMatch(withExisting::get))
            .map(group -> group.stream().mapToInt(point -> point).toArray())
            .toArray(int[][]::new);
    bits = new long[groups.length];
    rivals = new long[groups.length];
    int used = 0;
    for (int[] pair : apart) {
      int first = groupOf(pair[0]);
      int second = groupOf(pair[1]);
      if (first >= 0 && second >= 0) {
        bits[first] = bits[first] == 0 ? 1L << used++ : bits[first];
        bits[second] = bits[second] == 0 ? 1L << used++ : bits[second];
        rivals[first] |= bits[second];
        rivals[second] |= bits[first];
      }
    }
  }

  /** Returns the branch in which nothing is decided. */
  static Branch root(int points) {
    return new Branch(IntStream.range(0, points).toArray(), List.of(), new BitSet(), new BitSet());
  }

  private int groupOf(int point) {
    return IntStream.range(0, groups.length)
        .filter(group -> labels[groups[group][0]] == labels[point])
        .findAny()
        .orElse(-1);
  }

  /** Returns the branch in which two points share a site, and the one in which they do not. */
  List<Branch> splitOnPair(int first, int second) {
    int[] joined =
        Arrays.stream(labels)
            .map(label -> label == labels[second] ? labels[first] : label)
            .toArray();
    List<int[]> more = Stream.concat(apart.stream(), Stream.of(new int[] {first, second})).toList();
    return more.size() > MOST_APART
        ? List.of()
        : List.of(
            new Branch(joined, apart, withExisting, withNew),
            new Branch(labels, more, withExisting, withNew));
  }

  /**
   * Returns the branch in which an existing site serves a point, and the one in which none does.
   */
  List<Branch> splitOnExisting(int point) {
    return List.of(
        new Branch(labels, apart, with(withExisting, point), withNew),
        new Branch(labels, apart, withExisting, with(withNew, point)));
  }

  private static BitSet with(BitSet set, int point) {
    BitSet more = (BitSet) set.clone();
    more.set(point);
    return more;
  }

  boolean needsNewSite(int point) {
    return withNew.get(point);
  }

  boolean hasRivals(int group) {
    return bits[group] != 0;
  }

  /** Returns whether one new site may serve exactly these points. */
  boolean allows(BitSet set) {
    int covered = 0;
    for (int[] group : groups) {
      for (int point : group) {
        if (set.get(point) != set.get(group[0])) {
          return false;
        }
      }
      covered += set.get(group[0]) ? group.length : 0;
    }
    return covered == set.cardinality()
        && apart.stream().noneMatch(pair -> set.get(pair[0]) && set.get(pair[1]));
  }

  /**
   * Returns the most that one site gains from some groups, each with its margin, and marks the
   * points that it then serves if they are wanted.
   */
  double bestGain(int[] among, double[] margins, @Nullable BitSet served) {
    double gain = 0;
    long contested = 0;
    for (int k = 0; k < among.length; k++) {
      if (margins[k] > 0 && bits[among[k]] == 0) {
        gain += margins[k];
        mark(among[k], served);
      } else if (margins[k] > 0) {
        contested |= bits[among[k]];
      }
    }
    return gain + bestWithoutRivals(among, margins, 0, contested, served);
  }

  /** The heaviest independent set among the groups from {@code start} on whose bits are open. */
  private double bestWithoutRivals(
      int[] among, double[] margins, int start, long open, @Nullable BitSet served) {
    if (open == 0) {
      return 0;
    }
    int k = start;
    while ((bits[among[k]] & open) == 0) {
      k++;
    }
    long rest = open & ~bits[among[k]];
    long compatible = rest & ~rivals[among[k]];
    double with = margins[k] + bestWithoutRivals(among, margins, k + 1, compatible, null);
    double without = compatible == rest ? 0 : bestWithoutRivals(among, margins, k + 1, rest, null);
    if (served != null) {
      mark(among[k], with >= without ? served : null);
      bestWithoutRivals(among, margins, k + 1, with >= without ? compatible : rest, served);
    }
    return Math.max(with, without);
  }

  void mark(int group, @Nullable BitSet served) {
    for (int k = 0; served != null && k < groups[group].length; k++) {
      served.set(groups[group][k]);
    }
  }
}
