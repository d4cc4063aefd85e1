package io.gatepoint.core.multisite;

import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.core.prepared.NetworkPreparation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The places of a network at which the areas allow a new site, and the tables of their distances.
 */
final class NetworkPlaces {
  /**
   * Every place is a candidate while the table has at most so many distances and, at the usual
   * effort, so many rows. It then takes 160 MB at most, and a solver proves most plans on it in
   * seconds.
   */
  private static final double MOST_DISTANCES = 2e7;

  private static final int MOST_ROWS = 50_000;

  /** The junctions that the trees for one count may reach in all, at the usual effort. */
  private static final double WORK = 1.3e9;

  /** The key that scales all searches for several sites. */
  static final Setting EFFORT = Setting.number("sites.effort", 1, 0.001, 1000);

  /** A rough time of a tree for each junction that it reaches. */
  private static final double NANOS_PER_JUNCTION = 40;

  private static final int PLACES_PER_TASK = 4096;

  private final SolveSetting setting;
  private final MultiSiteProblem problem;
  private final NetworkPreparation prepared;
  private final JoinedDemand joined;
  private final boolean[] isAllowed;
  private final int[] allowed;

  /** The places in a plane that is true enough to tell near from far: degrees of latitude. */
  private final double[] xs;

  private final double[] ys;
  private final double eastScale;
  private final double middle;
  private final List<Site> existing;

  NetworkPlaces(SolveSetting setting, NetworkPreparation prepared) {
    this.setting = setting;
    this.problem = setting.problem();
    this.prepared = prepared;
    joined = prepared.joined();
    existing =
        problem.existing().stream().map(site -> Site.of(problem, site, true, Side.LEFT)).toList();
    Point first = joined.place(joined.placeOf(0));
    eastScale = Math.cos(Math.toRadians(first.y()));
    middle = first.x();
    int places = problem.count().most() == 0 ? 0 : joined.places();
    isAllowed = new boolean[places];
    xs = new double[places];
    ys = new double[places];
    Predicate<Point> areasAllow = Candidates.allowedBy(prepared, setting);
    setting
        .engine()
        .workers()
        .inParallel(
            (places + PLACES_PER_TASK - 1) / PLACES_PER_TASK,
            NANOS_PER_JUNCTION * places,
            task -> {
              for (int k = task * PLACES_PER_TASK;
                  k < Math.min(places, (task + 1) * PLACES_PER_TASK);
                  k++) {
                Point place = joined.place(k);
                isAllowed[k] = areasAllow.test(place);
                xs[k] = easting(place);
                ys[k] = place.y();
              }
            });
    allowed = IntStream.range(0, places).filter(k -> isAllowed[k]).toArray();
  }

  NetworkPreparation prepared() {
    return prepared;
  }

  /** Returns the allowed places' indices, in order. Do not change the array. */
  int[] allowed() {
    return allowed;
  }

  double easting(Point place) {
    return eastScale * Math.IEEEremainder(place.x() - middle, 360);
  }

  double x(int place) {
    return xs[place];
  }

  double y(int place) {
    return ys[place];
  }

  /** Returns the allowed place that is nearest in a straight line. */
  int nearest(Point point) {
    double x = easting(point);
    int nearest = allowed[0];
    double least = Double.POSITIVE_INFINITY;
    for (int place : allowed) {
      double squared =
          (xs[place] - x) * (xs[place] - x) + (ys[place] - point.y()) * (ys[place] - point.y());
      if (squared < least) {
        least = squared;
        nearest = place;
      }
    }
    return nearest;
  }

  /** Returns the place where a demand point joins, or else the nearest that is allowed. */
  int beside(int point) {
    int own = joined.placeOf(point);
    return isAllowed[own] ? own : nearest(joined.place(own));
  }

  Site siteAt(int place) {
    return Site.free(problem, new Position(joined.place(place), Side.LEFT));
  }

  List<Site> existing() {
    return existing;
  }

  /** Returns how many rows a table of this demand may have. */
  int mostRows() {
    return (int)
        Math.min(
            MOST_ROWS * Math.max(1, effort()), MOST_DISTANCES / problem.base().demand().size());
  }

  double effort() {
    return setting.engine().policy().setting(EFFORT);
  }

  double allowedWork() {
    return WORK * effort();
  }

  private boolean fitInTable() {
    double trees = Math.min(allowed.length, problem.base().demand().size());
    return allowed.length <= mostRows() && trees * joined.places() <= allowedWork();
  }

  /**
   * Measures every allowed place, by a tree from each or a tree to each point, whichever is fewer.
   * Returns nothing if that is too much, or if time ran out.
   */
  Optional<CandidateTable> wholeTable() {
    if (!fitInTable()) {
      return Optional.empty();
    }
    AtomicBoolean isCut = new AtomicBoolean();
    BiConsumer<Integer, IntConsumer> whileTimeLasts =
        (trees, task) ->
            forEachTree(
                trees,
                k -> {
                  if (allowed.length > 0 && setting.budget().isSpent()) {
                    isCut.set(true);
                  } else {
                    task.accept(k);
                  }
                });
    List<Site> sites = new ArrayList<>(existing());
    Arrays.stream(allowed).mapToObj(this::siteAt).forEach(sites::add);
    int points = problem.base().demand().size();
    CandidateTable.requireRoom(problem, sites.size());
    double[][] rows = new double[sites.size()][points];
    int first = problem.existing().size();
    int measuredFrom = allowed.length <= points ? sites.size() : first;
    whileTimeLasts.accept(
        measuredFrom, k -> joined.distancesFrom(sites.get(k).facility().place(), rows[k]));
    if (measuredFrom < sites.size()) {
      int[] rowOf = new int[isAllowed.length];
      IntStream.range(0, allowed.length).forEach(k -> rowOf[allowed[k]] = first + k);
      whileTimeLasts.accept(
          points,
          point ->
              joined.distancesTo(
                  new int[] {point},
                  new double[1],
                  Double.POSITIVE_INFINITY,
                  (place, distance) -> {
                    if (isAllowed[place]) {
                      rows[rowOf[place]][point] = distance;
                    }
                  }));
    }
    return Optional.of(new CandidateTable(problem, prepared, sites, List.of(rows)))
        .filter(table -> !isCut.get());
  }

  /** Shares tasks that each grow a tree among the threads. */
  void forEachTree(int trees, IntConsumer task) {
    setting
        .engine()
        .workers()
        .inParallel(trees, NANOS_PER_JUNCTION * trees * joined.places(), task);
  }
}
