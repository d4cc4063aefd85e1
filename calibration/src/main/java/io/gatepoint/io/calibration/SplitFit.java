package io.gatepoint.io.calibration;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.calibration.NormFit.Sample;
import java.util.List;

/**
 * Fits a norm to each side of a line. Trips across it count too: their gates are found for the
 * norms so far, the norms are fitted to the legs, and so on in turn.
 */
final class SplitFit {
  private static final int FEWEST_TRIPS = 5;
  private static final int ENOUGH_ALONE = 20;
  private static final int MOST_ROUNDS = 8;
  private static final int MOST_TRIPS = 3000;
  private static final Point NO_LEG = new Point(0, 0);

  private final Gatepoint gatepoint;
  private final SplitTerritory layout;
  private final List<Trip> trips;

  SplitFit(Gatepoint gatepoint, SplitTerritory layout, List<Trip> trips) {
    this.gatepoint = gatepoint;
    this.layout = layout;
    this.trips = trips;
  }

  /** Returns the left norm and the right. */
  List<LpNorm> fit() {
    List<LpNorm> norms = List.of(firstGuess(Side.LEFT), firstGuess(Side.RIGHT));
    List<Trip> sample = trips.subList(0, Math.min(trips.size(), MOST_TRIPS));
    Line line = layout.line();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      SplitTerritory territory = Territory.split(line, norms.get(0), norms.get(1));
      NormFit fit = new NormFit(sample.stream().map(trip -> legs(trip, territory)).toList());
      List<LpNorm> next = fit.refine(norms).stream().map(NormFit::rounded).toList();
      if (next.equals(norms)) {
        break;
      }
      norms = next;
    }
    return norms;
  }

  private LpNorm firstGuess(Side side) {
    List<Trip> touching = trips.stream().filter(trip -> endsOn(side, trip) > 0).toList();
    if (touching.size() < FEWEST_TRIPS) {
      throw new InvalidInputException(
          "Only %d of the trips to fit have an end on the %s of the line; check the line, or drop it."
              .formatted(touching.size(), side));
    }
    List<Trip> within = touching.stream().filter(trip -> endsOn(side, trip) == 2).toList();
    return NormFit.rounded(NormFit.single(within.size() >= ENOUGH_ALONE ? within : touching));
  }

  private int endsOn(Side side, Trip trip) {
    return (layout.sideOf(trip.from()) == side ? 1 : 0)
        + (layout.sideOf(trip.to()) == side ? 1 : 0);
  }

  private Sample legs(Trip trip, SplitTerritory territory) {
    Side start = territory.sideOf(trip.from());
    Point first = trip.displacement();
    Point second = NO_LEG;
    if (start != territory.sideOf(trip.to())) {
      List<Point> path = gatepoint.route(territory, trip.from(), trip.to()).path();
      // A path has no vertex for a gate at one of its ends, which is then the end on the line.
      boolean startsAtGate = path.size() == 2 && start == territory.owner();
      Point gate = path.get(startsAtGate ? 0 : 1);
      first = new Trip(trip.from(), gate, 0).displacement();
      second = new Trip(gate, trip.to(), 0).displacement();
    }
    return new Sample(
        start == Side.LEFT ? List.of(first, second) : List.of(second, first), trip.driven());
  }
}
