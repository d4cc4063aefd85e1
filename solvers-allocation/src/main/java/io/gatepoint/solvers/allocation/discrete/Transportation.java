package io.gatepoint.solvers.allocation.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way to serve the points from given sites within their capacities, if points may be
 * split. Each point starts at its cheapest site, and excess load is then pushed along shortest
 * paths of moves to a site with room.
 *
 * <p>Paths run over the few sites and not the many points, and loads and costs are real numbers.
 * General flow libraries offer neither.
 */
final class Transportation {
  private static final double NANOS_PER_MOVE = 12;

  /** What a unit of each site's capacity is worth, in the order of the sites. */
  final double[] capacityPrices;

  private final Instance instance;
  private final int[] sites;

  /** The index of an imagined site of any capacity, which is dearer than any path of real moves. */
  private final int nowhere;

  private final double costOfNowhere;
  private final double[] room;

  /** For each site, once it is needed: its parcels by the cost of moving a unit to each other. */
  private final IntHeap[][] moves;

  private final List<List<Parcel>> parcelsAt = new ArrayList<>();
  private final List<Parcel> parcels = new ArrayList<>();
  private final Parcel[] lastOf;
  private final Work work;

  /** Some of one point's load, at one site. */
  private static final class Parcel {
    final int number;
    final int point;
    final int site;
    final @Nullable Parcel previous;
    double load;

    Parcel(int number, int point, int site, @Nullable Parcel previous) {
      this.number = number;
      this.point = point;
      this.site = site;
      this.previous = previous;
    }
  }

  /** Solves for sites that are in order. */
  Transportation(Instance instance, int[] sites, Work work) {
    this.instance = instance;
    this.sites = sites;
    this.work = work;
    nowhere = sites.length;
    costOfNowhere = 2 * (nowhere + 1) * (instance.steepest() > 0 ? instance.steepest() : 1);
    capacityPrices = new double[nowhere + 1];
    room = new double[nowhere + 1];
    moves = new IntHeap[nowhere][];
    lastOf = new Parcel[instance.points];
    for (int site = 0; site <= nowhere; site++) {
      room[site] = site == nowhere ? Double.POSITIVE_INFINITY : instance.capacity(sites[site]);
      parcelsAt.add(new ArrayList<>());
    }
    NearestSites nearest = new NearestSites(instance, sites, work);
    for (int i = 0; i < instance.points; i++) {
      if (instance.isNeeded(i)) {
        int site = nearest.first[i];
        put(i, site < 0 ? nowhere : Arrays.binarySearch(sites, site), instance.load(i));
      }
    }
    for (int site = 0; site < nowhere; site++) {
      double slack = (Instance.ROUNDING - 1) * instance.capacity(sites[site]);
      while (room[site] < -slack) {
        push(site);
      }
    }
  }

  private double unitCost(int point, int site) {
    return site == nowhere
        ? costOfNowhere
        : instance.cost(sites[site], point) / instance.load(point);
  }

  private void put(int point, int site, double load) {
    Parcel parcel = lastOf[point];
    while (parcel != null && (parcel.site != site || parcel.load == 0)) {
      parcel = parcel.previous;
    }
    if (parcel == null) {
      parcel = new Parcel(parcels.size(), point, site, lastOf[point]);
      lastOf[point] = parcel;
      parcels.add(parcel);
      parcelsAt.get(site).add(parcel);
      IntHeap[] known = site == nowhere ? null : moves[site];
      if (known != null) {
        addMoves(parcel, known);
      }
    }
    parcel.load += load;
    room[site] -= load;
    work.spend(4 * NANOS_PER_MOVE);
  }

  private void addMoves(Parcel parcel, IntHeap[] heaps) {
    double here = unitCost(parcel.point, parcel.site);
    for (int to = 0; to <= nowhere; to++) {
      double there = unitCost(parcel.point, to);
      if (to != parcel.site && there < Double.POSITIVE_INFINITY) {
        heaps[to].add(parcel.number, there - here);
      }
    }
    work.spend(2 * NANOS_PER_MOVE * nowhere);
  }

  private IntHeap[] movesFrom(int site) {
    IntHeap[] heaps = moves[site];
    if (heaps == null) {
      heaps = Stream.generate(IntHeap::new).limit(nowhere + 1L).toArray(IntHeap[]::new);
      for (Parcel parcel : parcelsAt.get(site)) {
        if (parcel.load > 0) {
          addMoves(parcel, heaps);
        }
      }
      moves[site] = heaps;
    }
    return heaps;
  }

  /** Dijkstra's search from a site that is too full, on costs that the prices keep at 0 or more. */
  private void push(int source) {
    double[] distances = new double[nowhere + 1];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    Parcel[] arrivals = new Parcel[nowhere + 1];
    boolean[] isDone = new boolean[nowhere + 1];
    int site = source;
    while (room[site] <= 0) {
      isDone[site] = true;
      IntHeap[] heaps = movesFrom(site);
      double base = distances[site] - capacityPrices[site];
      int next = nowhere;
      for (int to = nowhere; to >= 0; to--) {
        IntHeap heap = heaps[to];
        while (!heap.isEmpty() && parcels.get(heap.peek()).load == 0) {
          heap.poll();
        }
        double distance = base + heap.leastKey() + capacityPrices[to];
        if (!isDone[to] && distance < distances[to]) {
          distances[to] = distance;
          arrivals[to] = parcels.get(heap.peek());
        }
        next = !isDone[to] && distances[to] < distances[next] ? to : next;
      }
      work.spend(NANOS_PER_MOVE * (nowhere + 10));
      site = next;
    }
    for (int k = 0; k < nowhere; k++) {
      capacityPrices[k] += isDone[k] ? Math.max(0, distances[site] - distances[k]) : 0;
    }
    augment(source, site, arrivals);
  }

  private void augment(int source, int sink, Parcel[] arrivals) {
    double load = Math.min(-room[source], room[sink]);
    for (int site = sink; site != source; site = arrivals[site].site) {
      load = Math.min(load, arrivals[site].load);
    }
    for (int site = sink; site != source; site = arrivals[site].site) {
      Parcel parcel = arrivals[site];
      parcel.load -= load;
      room[parcel.site] += load;
      put(parcel.point, site, load);
    }
    // Rounding must not give a full site on the path a speck of room, or of excess.
    for (int site = arrivals[sink].site; site != source; site = arrivals[site].site) {
      room[site] = Math.min(0, room[site]);
    }
  }

  /** Returns the plan. Its shortfall is the load that no site has room for. */
  SiteChoice choice() {
    Shipments shipments = new Shipments();
    double shortfall = 0;
    for (Parcel parcel : parcels) {
      double whole = instance.load(parcel.point);
      if (whole == 0 || parcel.load > (Instance.ROUNDING - 1) * whole) {
        if (parcel.site == nowhere) {
          shortfall += whole == 0 ? instance.totalLoad / instance.points : parcel.load;
        } else {
          shipments.add(parcel.point, sites[parcel.site], whole == 0 ? 1 : parcel.load / whole);
        }
      }
    }
    return SiteChoice.of(instance, sites, shipments, shortfall);
  }

  /** Returns a point's cost at one of the sites, with the worth of the capacity that it takes. */
  double pricedCost(int point, int index) {
    return instance.cost(sites[index], point) + instance.load(point) * capacityPrices[index];
  }

  /** Returns whether one of the sites is full, with no path of moves left to a site with room. */
  boolean isBottleneck(int index) {
    return capacityPrices[index] > costOfNowhere / 2;
  }
}
