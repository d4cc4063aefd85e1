package io.gatepoint.io.calibration;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A logged trip in the plane. */
record Trip(Point from, Point to, double driven) {
  Point displacement() {
    return new Point(to.x() - from.x(), to.y() - from.y());
  }

  double lengthIn(Norm norm) {
    return norm.length(to.x() - from.x(), to.y() - from.y());
  }

  double straight() {
    return to.distanceTo(from);
  }

  double detour() {
    return driven / straight();
  }

  /** Returns the median of some measure of trips, of which there must be one. */
  static double median(List<Trip> trips, ToDoubleFunction<Trip> measure) {
    double[] sorted = trips.stream().mapToDouble(measure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
