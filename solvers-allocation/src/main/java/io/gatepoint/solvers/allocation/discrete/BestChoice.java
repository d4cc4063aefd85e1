package io.gatepoint.solvers.allocation.discrete;

import java.util.function.Consumer;

/** The best choice so far, and the bound from which a node cannot improve on it. */
final class BestChoice {
  private static final double MARGIN = 1e-6;

  private final Instance instance;
  private final double tolerance;
  private final Consumer<SiteChoice> listener;
  private SiteChoice choice = SiteChoice.NONE;
  private double toBeat;
  private double goodEnough = Double.NEGATIVE_INFINITY;

  /** Takes a cost at and above which plans are of no interest. */
  BestChoice(Instance instance, double toBeat, double tolerance, Consumer<SiteChoice> listener) {
    this.instance = instance;
    this.toBeat = Math.min(toBeat, instance.ceiling());
    this.tolerance = tolerance;
    this.listener = listener;
  }

  /** Returns the record for a search that only asks whether some plan costs less than this. */
  static BestChoice anyBelow(Instance instance, double cost) {
    BestChoice best = new BestChoice(instance, cost, 0, plan -> {});
    best.goodEnough = cost;
    return best;
  }

  boolean isGoodEnough() {
    return choice.isFeasible() && choice.cost() < goodEnough;
  }

  void offer(SiteChoice other) {
    if (!other.beats(choice)) {
      return;
    }
    choice = other;
    if (other.isFeasible()) {
      toBeat = Math.min(toBeat, other.cost());
      listener.accept(other);
    }
  }

  SiteChoice choice() {
    return choice;
  }

  /** Returns the best plan's cost, or the cost from which plans are of no interest. */
  double toBeat() {
    return toBeat;
  }

  /** Returns the least bound that, once it is rounded up, is within the tolerance of that cost. */
  double cutoff() {
    double near = toBeat * (1 - tolerance / 2);
    // Any bound above the next whole number down will do, but for a margin against rounding.
    double wholeBelow = Math.ceil(near) - 1;
    return instance.hasWholeCosts() && wholeBelow >= 0
        ? Math.min(near, wholeBelow + MARGIN * (1 + MARGIN * wholeBelow))
        : near;
  }
}
