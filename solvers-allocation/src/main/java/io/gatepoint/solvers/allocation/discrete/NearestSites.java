package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;

/** Open sites without capacities, with each point's cheapest and second cheapest. */
final class NearestSites {
  static final int NOBODY = -1;

  final int[] first;
  final double[] firstCost;
  final double[] secondCost;
  private final int[] second;
  private final Instance instance;
  private final int[] open;
  private final boolean[] isOpen;
  private int count;

  NearestSites(Instance instance, int[] sites, Work work) {
    this.instance = instance;
    first = new int[instance.points];
    second = new int[instance.points];
    firstCost = new double[instance.points];
    secondCost = new double[instance.points];
    open = new int[instance.sites];
    isOpen = new boolean[instance.sites];
    for (int i = 0; i < instance.points; i++) {
      forget(i);
    }
    for (int site : sites) {
      open(site, work);
    }
  }

  /** A point that must be served costs more than a whole plan for as long as it is not. */
  private void forget(int point) {
    first[point] = NOBODY;
    second[point] = NOBODY;
    firstCost[point] = Math.min(instance.fallback(point), instance.ceiling());
    secondCost[point] = firstCost[point];
  }

  private void consider(int site, int point) {
    double cost = instance.cost(site, point);
    if (cost < firstCost[point]) {
      second[point] = first[point];
      secondCost[point] = firstCost[point];
      first[point] = site;
      firstCost[point] = cost;
    } else if (cost < secondCost[point]) {
      second[point] = site;
      secondCost[point] = cost;
    }
  }

  void open(int site, Work work) {
    open[count++] = site;
    isOpen[site] = true;
    for (int i = 0; i < first.length; i++) {
      consider(site, i);
    }
    work.spend(Instance.NANOS_PER_COST * first.length);
  }

  void close(int site, Work work) {
    int at = 0;
    while (open[at] != site) {
      at++;
    }
    open[at] = open[--count];
    isOpen[site] = false;
    long reads = first.length;
    for (int i = 0; i < first.length; i++) {
      if (first[i] == site || second[i] == site) {
        forget(i);
        reads += 2L * count;
        for (int k = 0; k < count; k++) {
          consider(open[k], i);
        }
      }
    }
    work.spend(Instance.NANOS_PER_COST * reads);
  }

  boolean isOpen(int site) {
    return isOpen[site];
  }

  int count() {
    return count;
  }

  int site(int index) {
    return open[index];
  }

  /** Returns the sites as they are now, without shipments. */
  SiteChoice choice() {
    int[] sites = Arrays.copyOf(open, count);
    Arrays.sort(sites);
    double cost = instance.siteCosts(sites);
    int unserved = 0;
    for (int i = 0; i < first.length; i++) {
      if (first[i] == NOBODY && instance.isNeeded(i)) {
        unserved++;
      } else {
        cost += firstCost[i];
      }
    }
    return new SiteChoice(sites, SiteChoice.NONE.shipments(), unserved, cost);
  }

  Shipments shipments() {
    Shipments all = new Shipments();
    for (int i = 0; i < first.length; i++) {
      if (first[i] != NOBODY) {
        all.add(i, first[i], 1);
      }
    }
    return all;
  }
}
