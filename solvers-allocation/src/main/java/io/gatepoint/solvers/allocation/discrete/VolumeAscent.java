package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;

/**
 * Raises a node's Lagrangian bound by Barahona and Anbil's volume algorithm. It steps from the best
 * prices along a running mean of the subgradients. The same mean of the chosen sites tends to the
 * linear relaxation's solution, and says where to branch.
 */
final class VolumeAscent {

  /** A price may rise by this factor before the costs that it newly exceeds are read. */
  private static final double HEADROOM = 1.15;

  /** The step, as a share of Polyak's, and how it follows success and failure. */
  private static final double FIRST_STEP = 0.1;

  private static final double LONGEST_STEP = 2;
  private static final double LONGER = 1.1;
  private static final double SHORTER = 0.66;
  private static final int FAILURES_BEFORE_SHORTER = 5;

  /**
   * The most weight of a new subgradient in the mean. At the root prices have far to go, so it
   * starts high and falls with each round. A node starts near its best prices.
   */
  private static final double ROOT_BLEND = 0.4;

  private static final double NODE_BLEND = 0.1;
  private static final double STEADIER = 0.8;
  private static final double LAST_BLEND = 0.002;

  /**
   * A point's scale is its price and this share of the mean price, so that a price of 0 can move.
   */
  private static final double LEAST_SCALE = 0.1;

  /** Steps aim at no more than this share above the bound, however dear the best plan is. */
  private static final double FURTHEST_AIM = 0.1;

  private static final double NANOS_PER_POINT = 14;

  /** For each site, the share of recent solves that chose it. */
  final double[] openness;

  /** For each point, how far recent solves were from serving it once. */
  final double[] violation;

  private final LagrangianRelaxation relaxation;
  private final Instance instance;

  /** Each point's usual size of price. Steps are in proportion, so heavy and light keep pace. */
  private final double[] scales;

  private final double leastScale;
  private final double[] ceilings;
  private final double[] direction;
  private final double[] trial;
  private double[] prices = new double[0];
  private double bound;
  private double step;
  private double blend;
  private int failures;

  VolumeAscent(LagrangianRelaxation relaxation, double[] start, double cost) {
    this.relaxation = relaxation;
    this.instance = relaxation.instance;
    double mean = sum(start) / start.length;
    leastScale = LEAST_SCALE * (mean > 0 ? mean : cost / start.length);
    scales = Arrays.stream(start).map(price -> price + leastScale).toArray();
    openness = new double[instance.sites];
    violation = new double[instance.points];
    ceilings = new double[instance.points];
    direction = new double[instance.points];
    trial = new double[instance.points];
  }

  /** Begins at a node's prices. */
  void start(Subproblem node, Work work) {
    System.arraycopy(instance.clients.fallbacks(), 0, ceilings, 0, ceilings.length);
    node.tied.forEach(it -> ceilings[it.point()] = 0);
    for (int site = 0; site < instance.sites; site++) {
      // No point pays more than an open site without a capacity would cost it.
      if (node.states[site] == Subproblem.OPEN && instance.capacity(site) >= instance.totalLoad) {
        for (int i = 0; i < ceilings.length; i++) {
          ceilings[i] = Math.min(ceilings[i], instance.cost(site, i));
        }
        work.spend(Instance.NANOS_PER_COST * ceilings.length);
      }
    }
    prices = new double[instance.points];
    Arrays.setAll(prices, i -> Math.min(node.prices[i], ceilings[i]));
    raiseLimits(work);
    bound = relaxation.solve(node, prices, work);
    step = FIRST_STEP;
    blend = node.bound == 0 ? ROOT_BLEND : NODE_BLEND;
    failures = 0;
    blendIn(1);
    publish(node);
  }

  private void raiseLimits(Work work) {
    SparseCosts costs = relaxation.costs;
    for (int i = 0; i < prices.length; i++) {
      if (prices[i] >= costs.limit(i) && costs.limit(i) < ceilings[i]) {
        costs.raise(
            k ->
                prices[k] >= costs.limit(k) && costs.limit(k) < ceilings[k]
                    ? prices[k] + (HEADROOM - 1) * Math.max(prices[k], scales[k])
                    : 0,
            work);
        return;
      }
    }
  }

  /** Takes one step towards a cost that the bound should reach. */
  void step(Subproblem node, double goal, Work work) {
    double squares = 0;
    for (int i = 0; i < prices.length; i++) {
      squares += isBlocked(i, direction[i]) ? 0 : scales[i] * direction[i] * direction[i];
    }
    double aim = Math.min(goal - bound, FURTHEST_AIM * Math.max(Math.abs(bound), sum(scales)));
    double length = squares > 0 ? step * aim / squares : 0;
    for (int i = 0; i < prices.length; i++) {
      double price = prices[i] + length * scales[i] * direction[i];
      double limit = relaxation.costs.limit(i);
      limit = ceilings[i] < limit ? ceilings[i] : limit;
      trial[i] = price < 0 ? 0 : price > limit ? limit : price;
    }
    work.spend(NANOS_PER_POINT * prices.length);
    double value = relaxation.solve(node, trial, work);
    boolean agrees = blendBest();
    if (value > bound) {
      bound = value;
      System.arraycopy(trial, 0, prices, 0, trial.length);
      raiseLimits(work);
      step = agrees ? Math.min(LONGEST_STEP, step * LONGER) : step;
      failures = 0;
    } else if (++failures == FAILURES_BEFORE_SHORTER) {
      step *= SHORTER;
      failures = 0;
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private boolean isBlocked(int point, double slope) {
    return slope > 0 ? prices[point] >= ceilings[point] : prices[point] <= 0;
  }

  /** Blends in the subgradient so that the direction is shortest. Returns whether the two agree. */
  private boolean blendBest() {
    // With g the subgradient and v the direction: g·g, g·v and v·v.
    double gg = 0;
    double gv = 0;
    double vv = 0;
    for (int i = 0; i < prices.length; i++) {
      double scale = isBlocked(i, direction[i]) ? 0 : scales[i];
      double slope = relaxation.unserved[i];
      gg += scale * slope * slope;
      gv += scale * slope * direction[i];
      vv += scale * direction[i] * direction[i];
    }
    double best = (vv - gv) / (gg - 2 * gv + vv);
    blendIn(best < blend ? Math.max(best, blend / 10) : blend);
    return gv >= 0;
  }

  private void blendIn(double weight) {
    for (int i = 0; i < direction.length; i++) {
      direction[i] += weight * (relaxation.unserved[i] - direction[i]);
      violation[i] += weight * (Math.abs(relaxation.unserved[i]) - violation[i]);
    }
    for (int site = 0; site < openness.length; site++) {
      openness[site] *= 1 - weight;
    }
    for (int site : relaxation.chosen()) {
      openness[site] += weight;
    }
  }

  /** Ends a round at the root: the scales follow the prices, and the mean grows steadier. */
  void steady() {
    Arrays.setAll(scales, i -> prices[i] + leastScale);
    blend = Math.max(LAST_BLEND, blend * STEADIER);
  }

  double bound() {
    return bound;
  }

  /** Gives the node the best prices and their bound. */
  void publish(Subproblem node) {
    node.prices = prices.clone();
    node.bound = Math.max(node.bound, bound);
  }

  /** Publishes, and decides the sites that cannot be otherwise in a plan below a cutoff. */
  void fix(Subproblem node, double cutoff, Work work) {
    publish(node);
    bound = relaxation.solve(node, prices, work);
    if (bound < cutoff) {
      relaxation.fix(node, cutoff - bound, prices, work);
    }
  }
}
