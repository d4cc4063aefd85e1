package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A node of the branch and bound: what is decided, and the prices that gave its bound. */
final class Subproblem {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte CLOSED = 2;

  /** What is decided of each site. */
  final byte[] states;

  /** The points that are tied to a site, each taken whole. */
  final Shipments tied = new Shipments();

  /** Shared with other nodes, and so never changed. */
  double[] prices;

  double bound;

  Subproblem(Instance instance, double[] prices) {
    states = new byte[instance.sites];
    Arrays.fill(states, 0, instance.existing, OPEN);
    this.prices = prices;
  }

  private Subproblem(Subproblem parent) {
    states = parent.states.clone();
    prices = parent.prices;
    bound = parent.bound;
    parent.tied.forEach(it -> tied.add(it.point(), it.site(), 1));
  }

  Subproblem copy() {
    return new Subproblem(this);
  }

  Subproblem with(int site, byte state) {
    Subproblem child = new Subproblem(this);
    child.states[site] = state;
    return child;
  }

  Subproblem tying(int point, int site) {
    Subproblem child = new Subproblem(this);
    child.tied.add(point, site, 1);
    return child;
  }

  int[] sitesThatAre(byte state) {
    return IntStream.range(0, states.length).filter(site -> states[site] == state).toArray();
  }
}
