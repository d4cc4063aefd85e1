package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.FixedPoint;
import io.gatepoint.solvers.general.methods.Starts;

/** An iteration whose state starts with a site on one side of the line, in that side's frame. */
abstract class SideIteration extends FixedPoint {
  final Search search;
  final SplitTerritory territory;
  final Side side;
  final Frame frame;
  final Edge edge;
  final Pull pull;

  /** The number of points on this side, which come first in the demand through gates. */
  final int own;

  SideIteration(Search search, Point start, double unit, Setting smoothing) {
    this.search = search;
    territory = (SplitTerritory) search.task().territory();
    side = Starts.side(search);
    LpNorm norm = (LpNorm) territory.norm(side);
    frame = Frame.of(norm, start, unit);
    edge = Edge.of(territory.line(), side, frame);
    pull = new Pull(search, norm, smoothing);
    own = search.demand(side).map(Demand::size).orElse(0);
  }

  /** Offers so many evaluations' work on a side of a line between such norms. */
  static Offer offer(Task task, Exponents exponents, double evaluations) {
    return task.region().side().isPresent()
        ? exponents.offer(task, evaluations)
        : Offer.declined("searches one side of a line");
  }

  /** Takes Weiszfeld's step under the pull that has been summed, as far as the line allows. */
  final void stepSite(double[] from, double[] to) {
    pull.step(from, to);
    edge.confine(to, pull.stiffnessA, pull.stiffnessB);
  }

  @Override
  protected final void confine(double[] state) {
    edge.confine(state, 1, 1);
  }

  @Override
  protected final Point site(double[] state) {
    return Starts.admit(search, frame.point(state[0], state[1]));
  }
}
