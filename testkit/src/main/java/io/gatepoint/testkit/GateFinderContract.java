package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Trips;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link GateFinder} must do. It is offered each ordered pair of some ℓp norms and your
 * {@link #norms}, across axis-parallel, diagonal and oblique lines, and is tested on every pair
 * that it accepts. The trips include those that start or end on the line.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class GateFinderContract {
  private static final double ROUNDING = 1e-11;
  private static final double[] LINE_ANGLES = {0, 45, 90, -153.4};
  // Close neighbours show up a gradient that is only slightly wrong.
  private static final double[] OFFSETS = {-40, -2, -1, 0, 0.001, 1, 1.001, 3.7};
  private static final double[] DEPTHS = {0, 1, 2.3};
  private static final double[] HEIGHTS = {0, 0.001, 1, 1.001};

  private final List<Crossing> crossings = new ArrayList<>();

  /** Creates the tests. */
  protected GateFinderContract() {}

  /** Returns the gate finder under test. */
  protected abstract GateFinder finder();

  /** Returns norms to try beside the ℓp norms, such as the ones that the finder is made for. */
  protected List<Norm> norms() {
    return List.of();
  }

  /** A trip, with its length by brute force. */
  private record Trip(double offset, double depth, double height, double length) {}

  /** A pair of norms that the finder accepts, in the line's frame. */
  private record Crossing(Norm from, Norm to, Gates gates, List<Trip> trips) {
    double lengthThrough(double gate, Trip trip) {
      return BruteForce.through(gate, from, to, trip.offset, trip.depth, trip.height);
    }

    void assertLength(Trip trip, double length, String what) {
      assertTrue(
          Math.abs(length - trip.length) <= ROUNDING * trip.length,
          () -> "%s is %s for %s from %s to %s".formatted(what, length, trip, from, to));
    }
  }

  /** What the bulk call says about a trip. */
  private record Crossed(Trip trip, double gate, double length, double slopeX, double slopeY) {}

  @Test
  final void findsTheShortestWayAcross() {
    for (Crossing crossing : crossings()) {
      for (Trip trip : crossing.trips) {
        double gate = crossing.gates.gate(trip.offset, trip.depth, trip.height);
        crossing.assertLength(
            trip, crossing.lengthThrough(gate, trip), "the length through the gate");
      }
    }
  }

  @Test
  final void isAsExactAtEveryScale() {
    for (Crossing crossing : crossings()) {
      for (Trip trip : crossing.trips) {
        for (double by : new double[] {0x1p-100, 0x1p100}) {
          double gate = crossing.gates.gate(by * trip.offset, by * trip.depth, by * trip.height);
          crossing.assertLength(
              trip, crossing.lengthThrough(gate / by, trip), "the length at another scale");
        }
      }
    }
  }

  @Test
  final void crossesInBulkAsItDoesSingly() {
    for (Crossing crossing : crossings()) {
      for (Crossed crossed : inBulk(crossing)) {
        Trip trip = crossed.trip;
        crossing.assertLength(trip, crossed.length, "the length in bulk");
        crossing.assertLength(
            trip, crossing.lengthThrough(crossed.gate, trip), "the length through the bulk gate");
      }
    }
  }

  @Test
  final void givesTangentsThatLieUnderTheDistanceEvenAtKinks() {
    for (Crossing crossing : crossings()) {
      for (Crossed crossed : inBulk(crossing)) {
        Trip here = crossed.trip;
        for (Trip there : crossing.trips) {
          // Moving the site along the line takes as much off the start's offset.
          double rise =
              crossed.slopeX * (here.offset - there.offset)
                  + crossed.slopeY * (there.height - here.height);
          assertTrue(
              there.depth != here.depth
                  || here.length + rise <= there.length + 1e-9 * (here.length + there.length),
              () ->
                  "the tangent of %s is above %s, from %s to %s"
                      .formatted(crossed, there, crossing.from, crossing.to));
        }
      }
    }
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    List<Crossing> all = crossings();
    Threads.assertSameAsAlone(() -> all.stream().map(GateFinderContract::inBulk).toList());
  }

  /** Crosses every trip, reusing one batch with room to spare as Gatepoint does. */
  private static List<Crossed> inBulk(Crossing crossing) {
    Trips batch = new Trips(crossing.from, crossing.to, OFFSETS.length * DEPTHS.length + 5);
    List<Crossed> crossed = new ArrayList<>();
    for (double height : HEIGHTS) {
      List<Trip> trips = crossing.trips.stream().filter(trip -> trip.height == height).toList();
      batch.reset(trips.size(), height);
      for (int i = 0; i < trips.size(); i++) {
        batch.offset()[i] = trips.get(i).offset;
        batch.depth()[i] = trips.get(i).depth;
      }
      crossing.gates.cross(batch);
      for (int i = 0; i < trips.size(); i++) {
        Trip trip = trips.get(i);
        assertTrue(
            batch.offset()[i] == trip.offset && batch.depth()[i] == trip.depth,
            "the bulk call changed its input");
        crossed.add(
            new Crossed(
                trip,
                batch.gate()[i],
                batch.length()[i],
                batch.gradientX()[i],
                batch.gradientY()[i]));
      }
    }
    return crossed;
  }

  private synchronized List<Crossing> crossings() {
    if (crossings.isEmpty()) {
      crossings.addAll(accepted(finder()));
    }
    assertFalse(crossings.isEmpty(), "The finder accepts no pair of norms; override norms().");
    return crossings;
  }

  private List<Crossing> accepted(GateFinder finder) {
    List<Norm> norms = new ArrayList<>(norms());
    DoubleStream.of(1, 1.5, 2, Double.POSITIVE_INFINITY).forEach(p -> norms.add(Norm.lp(p)));
    norms.addAll(List.of(Norm.lp(1).scaled(1.3).turned(29), Norm.lp(8).scaled(0.6).turned(-10)));
    List<Crossing> accepted = new ArrayList<>();
    for (double angle : LINE_ANGLES) {
      List<Norm> turned = norms.stream().map(norm -> norm.turned(-angle)).toList();
      for (Norm from : turned) {
        for (Norm to : turned) {
          if (finder.offer(from, to).refusal().isEmpty()) {
            accepted.add(new Crossing(from, to, finder.prepare(from, to), trips(from, to)));
          }
        }
      }
    }
    return accepted;
  }

  private static List<Trip> trips(Norm from, Norm to) {
    List<Trip> trips = new ArrayList<>();
    for (double offset : OFFSETS) {
      for (double depth : DEPTHS) {
        for (double height : HEIGHTS) {
          trips.add(
              new Trip(
                  offset, depth, height, BruteForce.distance(from, to, offset, depth, height)));
        }
      }
    }
    return trips;
  }
}
