package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.Solution;
import io.gatepoint.core.prepared.AbstractPreparation;
import java.util.List;

/**
 * Where a site of a plan is.
 *
 * @param place in the problem's coordinates
 * @param bank the side that it is on if the place is on a barrier; otherwise it has no effect
 */
record Position(Point place, Side bank) {
  static Position of(Solution best) {
    return new Position(best.site(), best.region().side().orElse(Side.LEFT));
  }

  static List<Point> places(List<Position> sites) {
    return sites.stream().map(Position::place).toList();
  }

  /** Returns a preparation's view of some points, with this site on its bank. */
  AbstractPreparation serving(Demand points, AbstractPreparation prepared) {
    return prepared.withDemand(points).onBank(bank);
  }
}
