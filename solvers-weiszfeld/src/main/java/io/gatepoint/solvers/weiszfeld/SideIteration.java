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
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.FixedPointIteration;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Sites;

/** An iteration whose state starts with a site on one side of the line, in that side's frame. */
abstract class SideIteration extends FixedPointIteration {
  final Search search;
  final boolean safeguarded;
  final SplitTerritory territory;
  final Side side;
  final LpNorm norm;
  final LpNorm farNorm;
  final NormFrame frame;
  final NormFrame farFrame;
  final LineInFrame line;

  /** The legs that end at the site. */
  final SmoothedLegs legs;

  /** The number of points on this side, which come first in the demand through gates. */
  final int own;

  /** Prepares to iterate from a start. As published, steps are damped for the given exponent. */
  SideIteration(Search search, Point start, double unit, Setting smoothing, double exponent) {
    this.search = search;
    safeguarded = Safeguards.areOn(search);
    territory = (SplitTerritory) search.task().territory();
    side = Sites.side(search);
    norm = (LpNorm) territory.norm(side);
    farNorm = (LpNorm) territory.norm(side.opposite());
    frame = NormFrame.of(norm, start, unit);
    farFrame = NormFrame.of(farNorm, start, unit);
    line = LineInFrame.of(territory.line(), side, frame);
    legs = new SmoothedLegs(search, norm, smoothing, 1 / (exponent - 1));
    own = search.demand(side).map(Demand::size).orElse(0);
  }

  /** Offers so many evaluations' work on a side of a line between such norms. */
  static Offer offer(Task task, Exponents exponents, double evaluations) {
    return task.region().side().isPresent()
        ? exponents.offer(task, evaluations)
        : Offer.declined("searches one side of a line");
  }

  /**
   * Takes Weiszfeld's step for the legs that have been summed, and returns their cost. With
   * safeguards the step is the best one within the side.
   */
  final double stepSite(double[] from, double[] to) {
    double cost = legs.step(from, to, frame);
    if (safeguarded) {
      line.confine(to, legs.curvatureA, legs.curvatureB);
    }
    return cost;
  }

  @Override
  protected final void confine(double[] state) {
    line.confine(state, 1, 1);
  }

  @Override
  protected final Point site(double[] state) {
    return Sites.admit(search, frame.point(state[0], state[1]));
  }
}
