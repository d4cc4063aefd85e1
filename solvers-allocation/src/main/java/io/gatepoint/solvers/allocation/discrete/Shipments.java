package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.CandidatePlan;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** Which fraction of which point each site serves, held as columns. */
final class Shipments extends AbstractList<CandidatePlan.Share> {
  private int[] points = new int[16];
  private int[] sites = new int[16];
  private double[] fractions = new double[16];
  private int size;

  void add(int point, int site, double fraction) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      sites = Arrays.copyOf(sites, 2 * size);
      fractions = Arrays.copyOf(fractions, 2 * size);
    }
    points[size] = point;
    sites[size] = site;
    fractions[size++] = fraction;
  }

  int point(int index) {
    return points[index];
  }

  int site(int index) {
    return sites[index];
  }

  double fraction(int index) {
    return fractions[index];
  }

  /** Returns the shipments of each of some sites, which are in order and include all that ship. */
  Shipments[] bySite(int[] open) {
    Shipments[] groups = new Shipments[open.length];
    Arrays.setAll(groups, k -> new Shipments());
    for (int k = 0; k < size; k++) {
      groups[Arrays.binarySearch(open, sites[k])].add(points[k], sites[k], fractions[k]);
    }
    return groups;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public CandidatePlan.Share get(int index) {
    Objects.checkIndex(index, size);
    return new CandidatePlan.Share(points[index], sites[index], fractions[index]);
  }
}
