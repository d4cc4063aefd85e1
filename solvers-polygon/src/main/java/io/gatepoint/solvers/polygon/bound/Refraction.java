package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.LpNorm;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a subgradient for the legs from an interval to a convex set, where no single one
 * suits them all: the set is close, or a kink of the norm lies among the legs' directions. Every
 * mix of gradients is a subgradient, and the one that obeys Snell's law loses next to nothing.
 */
final class Refraction {
  /** At a kink the gradient turns this many times as fast as the direction, as ℓ2's never does. */
  private static final double SHARP = 1.25;

  /** A set is close within so many lengths of the interval. */
  private static final double CLOSE = 3;

  /** Keeps the legs to a place on the interval's line on their terrain's side. */
  private static final double LEAST_HEIGHT = 1e-3;

  /** Gradients in order of their value for the interval, the greatest first. */
  private final List<Subgradient> fan;

  private final LegEnd interval;
  private final boolean isClose;

  private Refraction(LegEnd interval, boolean isClose, List<Subgradient> fan) {
    this.interval = interval;
    this.isClose = isClose;
    this.fan = fan;
  }

  /** Returns the choice, or null where the gradient between the centres will do. */
  static @Nullable Refraction between(LegEnd interval, ConvexSet set) {
    MapEdge edge = interval.edge();
    if (edge == null) {
      return null;
    }
    Terrain terrain = interval.terrain();
    double length = interval.start().distance(interval.end());
    if (interval.hull().centre().distance(set.centre()) < CLOSE * length) {
      double side = edge.left().equals(terrain) ? 1 : -1;
      double lift = side * Math.max(0, LEAST_HEIGHT * length - side * edge.height(set.centre()));
      Waypoint aim =
          Waypoint.at(
              set.centre().x() - lift * edge.unitY(), set.centre().y() + lift * edge.unitX());
      double fromStart =
          Math.atan2(Math.abs(edge.height(aim)), edge.offset(aim) - edge.offset(interval.start()));
      double fromEnd =
          Math.atan2(Math.abs(edge.height(aim)), edge.offset(aim) - edge.offset(interval.end()));
      List<Subgradient> fan = new ArrayList<>();
      for (double share = 0; share <= 1; share += 0.25) {
        double along = Math.cos(fromStart + share * (fromEnd - fromStart));
        double across = side * Math.sqrt(1 - along * along);
        fan.add(
            Subgradient.of(
                terrain,
                along * edge.unitX() - across * edge.unitY(),
                along * edge.unitY() + across * edge.unitX()));
      }
      return new Refraction(interval, true, fan);
    }
    return terrain.norm() instanceof LpNorm lp && lp.exponent() == 2 ? null : atKink(interval, set);
  }

  private static @Nullable Refraction atKink(LegEnd interval, ConvexSet set) {
    Directions legs = Directions.between(interval.hull(), set);
    Subgradient one = Subgradient.of(interval.terrain(), legs.first().x(), legs.first().y());
    Subgradient other = Subgradient.of(interval.terrain(), legs.last().x(), legs.last().y());
    Subgradient turn = one.minus(other);
    double smooth = SHARP * legs.first().distanceTo(legs.last());
    if (!(turn.dot(turn.x(), turn.y()) > smooth * smooth * one.dot(one.x(), one.y()))) {
      return null;
    }
    boolean inOrder = turn.underestimate(interval.start(), interval.end()) > 0;
    return new Refraction(interval, false, inOrder ? List.of(one, other) : List.of(other, one));
  }

  /**
   * Returns the subgradient for routes whose cost rises by so much from the interval's start to its
   * end, or null if the one between the centres is as good.
   */
  @Nullable Subgradient forRise(double rise) {
    double before = along(0);
    if (!(rise < before)) {
      return isClose ? fan.get(0) : null;
    }
    for (int i = 1; i < fan.size(); i++) {
      double here = along(i);
      if (rise >= here) {
        return fan.get(i - 1).toward(fan.get(i), (before - rise) / (before - here));
      }
      before = here;
    }
    return isClose ? fan.get(fan.size() - 1) : null;
  }

  private double along(int index) {
    return fan.get(index).underestimate(interval.start(), interval.end());
  }
}
