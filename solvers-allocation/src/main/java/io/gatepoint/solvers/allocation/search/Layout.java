package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import io.gatepoint.api.spi.AllocationSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan under search: sites with their points. It does Cooper's alternation on only the clusters
 * that have changed, and can undo a trial move.
 */
final class Layout {
  /** A trial is given up if so many times its last gain would still leave it too dear. */
  private static final double PATIENCE = 3;

  /** A large layout is worked on in so many parts, whatever the number of threads. */
  private static final int LANES = 8;

  /** With more sites, an index finds each one's neighbours sooner than a look at them all. */
  private static final int MOST_SITES_TO_SCAN = 300;

  /** The rough time of a pass over one point, apart from its distance. */
  private static final double NANOS_PER_POINT = 10;

  private final SearchSpace space;
  private final Cluster[] clusters;
  private final int[] everySite;
  private final int[] movedSites;
  private final Lane[] lanes;

  /** Null if the layout is one of several that each have a thread. */
  private final @Nullable AllocationSearch threads;

  // During a trial, the clusters that it has changed as they were before.
  private final Cluster[] saved;
  private final boolean[] isSaved;
  private boolean isInTrial;

  private record Lane(SiteDistances meter, SiteStep step, Reassigner reassigner) {}

  /** Takes clusters whose points are at their nearest sites, but for sites marked as moved. */
  Layout(SearchSpace space, List<Cluster> clusters, @Nullable AllocationSearch threads) {
    this.space = space;
    this.clusters = clusters.toArray(Cluster[]::new);
    this.threads = threads;
    everySite = IntStream.range(0, clusters.size()).toArray();
    movedSites = new int[clusters.size()];
    saved = Stream.generate(Cluster::new).limit(clusters.size()).toArray(Cluster[]::new);
    isSaved = new boolean[clusters.size()];
    lanes =
        Stream.generate(space.meters())
            .limit(threads == null ? 1 : Math.min(LANES, clusters.size()))
            .map(meter -> new Lane(meter, new SiteStep(space, meter), new Reassigner(space, meter)))
            .toArray(Lane[]::new);
  }

  /** Returns the layout of the existing sites and some new ones, with every point assigned. */
  static Layout of(SearchSpace space, AllocationSearch search, List<Point> newSites) {
    List<Point> sites = Stream.concat(search.existing().stream(), newSites.stream()).toList();
    List<Cluster> clusters = Stream.generate(Cluster::new).limit(sites.size()).toList();
    SiteIndex index = new SiteIndex(sites, Point::x, Point::y);
    for (int point = 0; point < space.demand().size(); point++) {
      clusters.get(index.nearest(space.demand().x(point), space.demand().y(point))).add(point);
    }
    Layout layout = new Layout(space, clusters, search);
    layout.forEachCluster(
        (lane, site) -> {
          clusters.get(site).isFixed = site < sites.size() - newSites.size();
          layout.measure(site, sites.get(site), lane);
        });
    layout.reassign();
    return layout;
  }

  private void measure(int site, Point place, Lane lane) {
    Cluster cluster = clusters[site];
    cluster.moveTo(
        place.x(),
        place.y(),
        lane.meter().measure(cluster.points, cluster.size, place.x(), place.y()));
    cluster.summarise(space.demand());
    cluster.isUnsettled = true;
  }

  private void forEachCluster(ObjIntConsumer<Lane> work) {
    IntConsumer inLane =
        lane -> {
          for (int site = lane; site < clusters.length; site += lanes.length) {
            work.accept(lanes[lane], site);
          }
        };
    if (threads == null) {
      inLane.accept(0);
    } else {
      threads.inParallel(
          lanes.length,
          (NANOS_PER_POINT + space.nanosPerDistance()) * space.demand().size(),
          inLane);
    }
  }

  /**
   * Alternates until no site gains this share of its cost, or for at most so many rounds. It gives
   * up once the cost is not likely to fall below a limit.
   */
  void alternate(double precision, int mostRounds, double limit) {
    double cost = Double.POSITIVE_INFINITY;
    for (int round = 0; round < mostRounds && (threads == null || !threads.shouldStop()); round++) {
      reassign();
      if (Arrays.stream(clusters).noneMatch(cluster -> cluster.isUnsettled)) {
        return;
      }
      forEachCluster((lane, site) -> step(lane, site, precision));
      double before = cost;
      cost = cost();
      if (round > 0 && cost - PATIENCE * (before - cost) > limit) {
        return;
      }
    }
    reassign();
  }

  private void step(Lane lane, int site, double precision) {
    Cluster cluster = clusters[site];
    if (cluster.isUnsettled) {
      willChange(site);
      cluster.isUnsettled = false;
      if (!cluster.isFixed) {
        lane.step().take(cluster, precision);
      }
    }
  }

  private void reassign() {
    int count = 0;
    for (int site = 0; site < clusters.length; site++) {
      movedSites[count] = site;
      count += clusters[site].hasMoved ? 1 : 0;
    }
    int moved = count;
    SiteIndex index =
        clusters.length > MOST_SITES_TO_SCAN
            ? new SiteIndex(clusters(), cluster -> cluster.x, cluster -> cluster.y)
            : null;
    forEachCluster(
        (lane, site) -> {
          if (index != null) {
            int[] near = rivalsNear(clusters[site], index);
            lane.reassigner().release(this, site, near, near.length);
          } else if (clusters[site].hasMoved) {
            lane.reassigner().release(this, site, everySite, clusters.length);
          } else {
            lane.reassigner().release(this, site, movedSites, moved);
          }
        });
    for (Lane lane : lanes) {
      Cluster leavers = lane.reassigner().leavers;
      for (int k = 0; k < leavers.size; k++) {
        int target = lane.reassigner().targets[k];
        willChange(target);
        clusters[target].add(leavers, k);
        clusters[target].isUnsettled = true;
      }
      leavers.size = 0;
    }
    for (Cluster cluster : clusters) {
      cluster.hasMoved = false;
      if (cluster.isUnsettled) {
        cluster.summarise(space.demand());
      }
    }
  }

  /** Returns, in order, the sites near enough to win a point, where one of the two has moved. */
  private int[] rivalsNear(Cluster cluster, SiteIndex index) {
    IntStream.Builder near = IntStream.builder();
    index.forEachWithin(cluster.x, cluster.y, 2 * cluster.farthest / space.leastUnitCost(), near);
    return near.build()
        .filter(site -> cluster.hasMoved || clusters[site].hasMoved)
        .sorted()
        .toArray();
  }

  /** Takes a site away from its points and puts it elsewhere. There must be another site. */
  void relocate(int site, Point place) {
    Cluster leaving = clusters[site];
    int heir = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < clusters.length; other++) {
      double squared = clusters[other].squaredDistanceTo(leaving.x, leaving.y);
      if (other != site && squared < least) {
        least = squared;
        heir = other;
      }
    }
    // The nearest site takes them all, and passes on those that have a nearer one.
    willChange(site);
    willChange(heir);
    for (int k = 0; k < leaving.size; k++) {
      clusters[heir].add(leaving.points[k]);
    }
    leaving.size = 0;
    measure(heir, clusters[heir].place(), lanes[0]);
    measure(site, space.nearestAllowed().apply(place), lanes[0]);
  }

  void beginTrial() {
    isInTrial = true;
  }

  /** Saves a cluster before a trial first changes it. */
  void willChange(int site) {
    if (isInTrial && !isSaved[site]) {
      saved[site].copyFrom(clusters[site]);
      isSaved[site] = true;
    }
  }

  void endTrial(boolean keep) {
    for (int site = 0; site < clusters.length; site++) {
      if (isSaved[site] && !keep) {
        Cluster changed = clusters[site];
        clusters[site] = saved[site];
        saved[site] = changed;
      }
      isSaved[site] = false;
    }
    isInTrial = false;
  }

  /** Marks every site as unsettled and as moved, so that the next alternation checks them all. */
  void disturbAll() {
    for (Cluster cluster : clusters) {
      cluster.hasMoved = true;
      cluster.isUnsettled = true;
    }
  }

  double cost() {
    double sum = 0;
    for (Cluster cluster : clusters) {
      sum += cluster.cost;
    }
    return sum;
  }

  int size() {
    return clusters.length;
  }

  Cluster cluster(int site) {
    return clusters[site];
  }

  List<Cluster> clusters() {
    return List.of(clusters);
  }

  SearchSpace space() {
    return space;
  }

  List<Point> newSites() {
    return Arrays.stream(clusters).filter(cluster -> !cluster.isFixed).map(Cluster::place).toList();
  }

  /** Marks the sites that the trial has changed as unsettled. */
  void disturbChanged() {
    for (int site = 0; site < clusters.length; site++) {
      clusters[site].isUnsettled |= isSaved[site];
    }
  }
}
