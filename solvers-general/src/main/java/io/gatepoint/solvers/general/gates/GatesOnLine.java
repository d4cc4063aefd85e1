package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Trips;

/**
 * Gates for a site on the line (Franco Martín 2012, Prop. 2.33): the trip goes straight to the
 * site, unless that is flatter than the critical angle; then it meets the line at that angle and
 * follows it.
 */
final class GatesOnLine {
  private final Norm from;
  private final SlopeProfile first;
  private final SlopeProfile last;
  private final double alongLine;
  private final boolean lineIsCheaper;

  GatesOnLine(Norm from, Norm to, SlopeProfile first, SlopeProfile last) {
    this.from = from;
    this.first = first;
    this.last = last;
    alongLine = to.length(1, 0);
    lineIsCheaper = alongLine < from.length(1, 0);
  }

  double gate(double offset, double depth) {
    if (!lineIsCheaper) {
      return 0;
    }
    double leftmost = offset + depth * first.run(0);
    double rightmost = offset + depth * first.run(first.size() - 1);
    return Math.max(leftmost, Math.min(rightmost, 0));
  }

  void cross(Trips trips) {
    Legs legs = trips.firstLegs();
    double[] gates = trips.gate();
    legs.resize(trips.size());
    for (int i = 0; i < trips.size(); i++) {
      gates[i] = gate(trips.offset()[i], trips.depth()[i]);
      legs.dx()[i] = gates[i] - trips.offset()[i];
      legs.dy()[i] = trips.depth()[i];
    }
    from.measure(legs);
    for (int i = 0; i < trips.size(); i++) {
      // Without a branch: the first leg's slope if the gate is the site, and else ± the line's
      // cost.
      double pushed = legs.gradientX()[i] - gates[i] * Double.MAX_VALUE;
      double slope = Math.max(-alongLine, Math.min(alongLine, pushed));
      trips.length()[i] = legs.length()[i] + alongLine * Math.abs(gates[i]);
      trips.gradientX()[i] = slope;
      trips.gradientY()[i] = last.slopeYAt(slope);
    }
  }
}
