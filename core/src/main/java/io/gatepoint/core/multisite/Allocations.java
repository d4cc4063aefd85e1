package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Who serves whom, as columns in the order of the points. */
final class Allocations extends AbstractList<Allocation> implements RandomAccess {
  /** Null if entry k is the whole of point k, which saves most of the memory of a large plan. */
  private final int @Nullable [] points;

  private final double @Nullable [] shares;
  private final int[] sites;
  private final double[] distances;

  private Allocations(
      int @Nullable [] points, double @Nullable [] shares, int[] sites, double[] distances) {
    this.points = points;
    this.shares = shares;
    this.sites = sites;
    this.distances = distances;
  }

  static Allocations whole(int[] siteOf, double[] distances) {
    return new Allocations(null, null, siteOf, distances);
  }

  /** Takes entries that are in the order of their points. */
  static Allocations of(List<Allocation> entries) {
    return new Allocations(
        entries.stream().mapToInt(Allocation::point).toArray(),
        entries.stream().mapToDouble(Allocation::share).toArray(),
        entries.stream().mapToInt(Allocation::site).toArray(),
        entries.stream().mapToDouble(Allocation::distance).toArray());
  }

  /** Returns the same entries with each site at a new index. */
  Allocations renumbered(int[] indexOf) {
    int[] moved = Arrays.stream(sites).map(site -> indexOf[site]).toArray();
    return new Allocations(points, shares, moved, distances);
  }

  int point(int entry) {
    return points == null ? entry : points[entry];
  }

  double share(int entry) {
    return shares == null ? 1 : shares[entry];
  }

  int site(int entry) {
    return sites[entry];
  }

  double distance(int entry) {
    return distances[entry];
  }

  /** Returns the entries of each site. */
  int[][] bySite(int count) {
    return Assignment.groups(sites, count, entry -> true);
  }

  /** Returns the site with the largest share of a point, or −1 if it has none. */
  int siteOf(int point) {
    int entry = points == null ? point : Arrays.binarySearch(points, point);
    if (entry < 0) {
      return -1;
    }
    while (entry > 0 && point(entry - 1) == point) {
      entry--;
    }
    int largest = entry;
    for (; entry < sites.length && point(entry) == point; entry++) {
      largest = share(entry) > share(largest) ? entry : largest;
    }
    return sites[largest];
  }

  @Override
  public Allocation get(int entry) {
    return new Allocation(point(entry), sites[entry], share(entry), distances[entry]);
  }

  @Override
  public int size() {
    return sites.length;
  }
}
