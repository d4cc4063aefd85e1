package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Trips;

/** The gates of one pair of norms: bisection for one trip, and secant steps for a batch. */
final class BracketGates implements Gates {
  /** More than a double has bits. */
  private static final int MOST_BISECTIONS = 60;

  private final Norm from;
  private final Norm to;

  /** For each end, the run to its nearest point on the line. The gate lies between those two. */
  private final double nearestFromStart;

  private final double nearestFromSite;
  private final SnellTable table;
  private final GatesOnLine onLine;

  BracketGates(Norm from, Norm to) {
    this.from = from;
    this.to = to;
    nearestFromStart = Ray.withSlope(from, 0).run();
    nearestFromSite = Ray.withSlope(to, 0).run();
    double steepest = Math.min(from.length(1, 0), to.length(1, 0));
    SlopeProfile first = new SlopeProfile(from, steepest);
    SlopeProfile last = new SlopeProfile(to, steepest);
    table = new SnellTable(first, last, from.length(1, 0) > to.length(1, 0));
    onLine = new GatesOnLine(from, to, first, last);
  }

  @Override
  public double gate(double offset, double depth, double height) {
    if (height == 0) {
      return onLine.gate(offset, depth);
    }
    double startFoot = offset + depth * nearestFromStart;
    double siteFoot = -height * nearestFromSite;
    double low = Math.min(startFoot, siteFoot);
    double high = Math.max(startFoot, siteFoot);
    double resolution = 0x1p-54 * (Math.abs(low) + Math.abs(high) + depth + height);
    double[] gradient = new double[2];
    for (int i = 0; i < MOST_BISECTIONS && high - low > resolution; i++) {
      double middle = (low + high) / 2;
      from.lengthAndGradient(middle - offset, depth, gradient);
      double firstSlope = gradient[0];
      to.lengthAndGradient(-middle, height, gradient);
      if (firstSlope < gradient[0]) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // A start on the line that is its own gate is reported as exactly that.
    boolean atStart = depth == 0 && Math.abs(high - offset) <= 8 * resolution;
    return atStart ? offset : (low + high) / 2;
  }

  @Override
  public void cross(Trips trips) {
    if (trips.height() == 0) {
      onLine.cross(trips);
    } else {
      new LockstepSearch(from, to, table, trips).run(this);
    }
  }
}
