package io.gatepoint.io.calibration;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drives trips between random places of a network, with one tree for each origin. */
final class TripSampler {
  /**
   * Trips from one origin share its surroundings, so there are many origins with few trips each.
   */
  private static final int ORIGINS = 250;

  private static final int TRIPS_PER_ORIGIN = 20;
  private static final int FEWEST_PLACES = 10;

  private TripSampler() {}

  static TripLog sample(NetworkTerritory network, Function<SplittableRandom, Point> draw) {
    SplittableRandom random = new SplittableRandom(1);
    TripLog log = TripLog.create(Coordinates.GEOGRAPHIC);
    double[] driven = new double[TRIPS_PER_ORIGIN];
    for (int k = 0; k < ORIGINS; k++) {
      Point origin = draw.apply(random);
      List<Point> ends = Stream.generate(() -> draw.apply(random)).limit(TRIPS_PER_ORIGIN).toList();
      network.join(Demand.at(ends), "point").distancesFrom(origin, driven);
      for (int i = 0; i < driven.length; i++) {
        if (driven[i] > 0) {
          log.add(origin, ends.get(i), driven[i]);
        }
      }
    }
    long places = IntStream.range(0, log.size()).mapToObj(log::to).distinct().count();
    if (places < FEWEST_PLACES) {
      throw new InvalidInputException(
          "The sample trips reach only %s, too few to fit a norm to; it takes %d. Sample a larger map, or more points."
              .formatted(Text.count(places, "place"), FEWEST_PLACES));
    }
    return log;
  }
}
