package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pairs of one terrain's leg ends that a leg may join. It errs only towards allowing a leg.
 *
 * <p>Real outlines have too many pairs to test each. Runs of neighbours are then tested as wholes,
 * and halved until they are hidden from each other, or so far apart that little is lost by allowing
 * all their pairs.
 */
final class SightLines {
  private static final int MOST_TO_TEST_IN_PAIRS = 600;

  /** Runs are far apart at this many times their radii, if the line between them is no dearer. */
  private static final double FAR_IF_CLEAR = 4;

  private static final double FAR = 16;
  private static final double CLEAR = 1.005;

  /** Runs with so many pairs are joined as a bundle, once they are this far apart. */
  private static final int FEWEST_IN_BUNDLE = 200;

  private static final double FAR_FOR_BUNDLE = 10;

  /**
   * Two runs so far apart that one subgradient suits all their legs. These can then pass through a
   * hub between the runs, which takes an arc for each leg end and not for each pair.
   *
   * @param slope the subgradient, from the first run to the second
   */
  record Bundle(List<LegEnd> from, Waypoint hub, List<LegEnd> to, Subgradient slope) {}

  private record Run(int from, int to, ConvexSet hull, double radius, List<Run> halves) {}

  private final List<LegEnd> ends;
  private final ZoneMap map;
  private final Runnable checkpoint;

  /**
   * For each leg end, the earlier ones that are not hidden from it. Empty if each pair is tested.
   */
  private final List<BitSet> unhidden = new ArrayList<>();

  private final List<Bundle> bundles = new ArrayList<>();

  SightLines(List<LegEnd> ends, ZoneMap map, boolean mustBeExact, Runnable checkpoint) {
    this.ends = ends;
    this.map = map;
    this.checkpoint = checkpoint;
    if (!mustBeExact && map.edges().size() > MOST_TO_TEST_IN_PAIRS && !ends.isEmpty()) {
      ends.forEach(end -> unhidden.add(new BitSet()));
      within(run(0, ends.size()));
    }
  }

  List<Bundle> bundles() {
    return bundles;
  }

  List<LegEnd> ends() {
    return ends;
  }

  /** Returns the next leg end before this one that it may see, from an index on, or −1. */
  int next(int end, int from) {
    LegEnd here = ends.get(end);
    if (unhidden.isEmpty()) {
      for (int other = from; other < end; other++) {
        if (maySee(here, ends.get(other))) {
          return other;
        }
      }
      return -1;
    }
    int other = unhidden.get(end).nextSetBit(from);
    while (other >= 0 && !face(here, ends.get(other))) {
      other = unhidden.get(end).nextSetBit(other + 1);
    }
    return other;
  }

  /**
   * Legs are cut at vertices, so one that ends inside an interval leaves it or follows its edge.
   */
  private boolean face(LegEnd a, LegEnd b) {
    return a.faces(b.hull(), map.tolerance(), map) && b.faces(a.hull(), map.tolerance(), map);
  }

  private boolean maySee(LegEnd a, LegEnd b) {
    return face(a, b) && !a.hull().isHiddenFrom(b.hull(), a.terrain(), map);
  }

  private Run run(int from, int to) {
    int middle = (from + to) / 2;
    if (to - from == 1) {
      return new Run(from, to, ends.get(from).hull(), ends.get(from).hull().radius(), List.of());
    }
    List<Waypoint> places =
        ends.subList(from, to).stream().flatMap(it -> it.hull().corners().stream()).toList();
    ConvexSet hull = ConvexSet.around(places, ends.get(middle).hull().centre());
    return new Run(from, to, hull, hull.radius(), List.of(run(from, middle), run(middle, to)));
  }

  private void within(Run run) {
    if (!run.halves().isEmpty()) {
      checkpoint.run();
      run.halves().forEach(this::within);
      between(run.halves().get(1), run.halves().get(0));
    }
  }

  private void between(Run later, Run earlier) {
    if (later.halves().isEmpty() && earlier.halves().isEmpty()) {
      unhidden
          .get(later.from())
          .set(earlier.from(), maySee(ends.get(later.from()), ends.get(earlier.from())));
    } else if (!settles(later, earlier)) {
      boolean halvesLater =
          earlier.halves().isEmpty()
              || (!later.halves().isEmpty() && later.radius() > earlier.radius());
      for (Run half : (halvesLater ? later : earlier).halves()) {
        between(halvesLater ? half : later, halvesLater ? earlier : half);
      }
    }
  }

  private boolean settles(Run later, Run earlier) {
    Waypoint from = later.hull().centre();
    Waypoint to = earlier.hull().centre();
    double apart = from.distance(to) / (later.radius() + earlier.radius());
    if (!(apart > FAR_IF_CLEAR)) {
      return false;
    }
    Terrain terrain = ends.get(0).terrain();
    List<ZoneLeg> legs = map.trace(from, to);
    if (later.hull().isHiddenAlong(legs, earlier.hull(), terrain, map)) {
      return true;
    }
    if (apart < FAR && ZoneLeg.totalCost(legs) > CLEAR * new ZoneLeg(from, to, terrain).cost()) {
      return false;
    }
    if ((long) (later.to() - later.from()) * (earlier.to() - earlier.from()) >= FEWEST_IN_BUNDLE) {
      return apart > FAR_FOR_BUNDLE && bundle(later, earlier, Subgradient.of(terrain, from, to));
    }
    unhidden
        .subList(later.from(), later.to())
        .forEach(row -> row.set(earlier.from(), earlier.to()));
    return true;
  }

  private boolean bundle(Run from, Run to, Subgradient slope) {
    ConvexSet hub = ConvexSet.of(from.hull().centre().toward(to.hull().centre(), 0.5));
    return from.hull().least(slope, hub) > 0
        && hub.least(slope, to.hull()) > 0
        && bundles.add(
            new Bundle(
                ends.subList(from.from(), from.to()),
                hub.centre(),
                ends.subList(to.from(), to.to()),
                slope));
  }
}
