package io.gatepoint.io.calibration;

import io.gatepoint.api.Demand;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Coordinates;
import java.util.Arrays;
import java.util.Objects;

/** Trips as they were logged, zeros and wild values included. A log is filled on one thread. */
public final class TripLog {
  private static final int FIELDS = 5;

  private final Coordinates coordinates;
  private double[] values = new double[64 * FIELDS];
  private int size;

  private TripLog(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  /** Returns an empty log for trips in these coordinates. */
  public static TripLog create(Coordinates coordinates) {
    return new TripLog(coordinates);
  }

  /** Returns trips between random junctions of a network, the same on every run. */
  public static TripLog sampled(NetworkTerritory network) {
    int junctions = network.junctions();
    return TripSampler.sample(network, random -> network.junction(random.nextInt(junctions)));
  }

  /**
   * Returns trips on a network between a demand's points, each drawn in proportion to its weight.
   * They are the same on every run.
   */
  public static TripLog sampled(NetworkTerritory network, Demand demand) {
    JoinedDemand joined = network.join(demand, "point");
    double[] upTo = new double[demand.size()];
    Arrays.setAll(upTo, i -> demand.weight(i) + (i > 0 ? upTo[i - 1] : 0));
    return TripSampler.sample(
        network,
        random -> {
          int found = Arrays.binarySearch(upTo, random.nextDouble(upTo[upTo.length - 1]));
          return joined.place(joined.placeOf(found < 0 ? -found - 1 : found));
        });
  }

  /**
   * Adds a trip. What was driven may be a distance, a time or a price; a fitted norm's factor is
   * then that much per unit of the coordinates, or per km for longitude and latitude.
   */
  public void add(Point from, Point to, double driven) {
    if (FIELDS * size == values.length) {
      values = Arrays.copyOf(values, FIELDS * (size + size / 2));
    }
    double[] trip = {from.x(), from.y(), to.x(), to.y(), driven};
    System.arraycopy(trip, 0, values, FIELDS * size++, FIELDS);
  }

  /** Returns what the coordinates are. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Returns the number of trips. */
  public int size() {
    return size;
  }

  /** Returns where a trip began. */
  public Point from(int trip) {
    return new Point(field(trip, 0), field(trip, 1));
  }

  /** Returns where a trip ended. */
  public Point to(int trip) {
    return new Point(field(trip, 2), field(trip, 3));
  }

  /** Returns how far or how long a trip was. */
  public double driven(int trip) {
    return field(trip, 4);
  }

  private double field(int trip, int field) {
    return values[FIELDS * Objects.checkIndex(trip, size) + field];
  }
}
