package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.CandidatePlan;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The least greatest distance, as a series of questions whether a radius can be met. Quick answers
 * narrow the radius by bisection. The long proof is kept for the radius just below the best plan's.
 */
final class CentreSearch {
  private static final double FOR_EACH_STEP = 0.2;

  /** The share of the work that is kept to find what bound can be had, if the proof fails. */
  private static final double FOR_BOUND = 0.3;

  private static final double FOR_EACH_BOUND = 0.35;
  private static final double LONGEST_STEP = 0.05;

  /** Bisection stops at this share of the radius, since few distances lie so close together. */
  private static final double NARROW = 2e-3;

  private final Instance instance;
  private final Feasibility feasibility;
  private final Consumer<SiteChoice> listener;
  private SiteChoice best;
  private double radius;

  /** No plan has a smaller radius than this. */
  private double bound;

  CentreSearch(
      Instance instance, Feasibility feasibility, SiteChoice first, Consumer<SiteChoice> listener) {
    this.instance = instance;
    this.feasibility = feasibility;
    this.listener = listener;
    best = first;
    radius = radiusOf(instance, first);
  }

  /** Returns the greatest distance of a point that has weight. */
  static double radiusOf(Instance instance, SiteChoice plan) {
    double[] distances = new double[instance.points];
    if (!instance.capacitated) {
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      for (int site : plan.sites()) {
        Arrays.setAll(distances, i -> Math.min(distances[i], instance.distance(site, i)));
      }
    }
    for (CandidatePlan.Share it : plan.shipments()) {
      distances[it.point()] =
          Math.max(distances[it.point()], instance.distance(it.site(), it.point()));
    }
    return IntStream.range(0, instance.points)
        .filter(i -> instance.clients.rates()[i] > 0)
        .mapToDouble(i -> distances[i])
        .max()
        .orElse(0);
  }

  /** Returns the best plan, which may have too few sites, and a bound on the radius. */
  MedianSearch.Outcome run(Work work) {
    Work forPlan = work.share(1 - FOR_BOUND);
    for (double failed = 0; failed < radius * (1 - NARROW) && isOpen(forPlan); ) {
      double trial = (failed + radius) / 2;
      if (!decides(trial, false, forPlan.share(FOR_EACH_STEP)) || bound > trial) {
        failed = above(trial, work);
      }
    }
    // Each success doubles the next step, and a failure goes back to the least step there is.
    for (double step = 0; isOpen(forPlan); ) {
      double before = radius;
      double trial = Math.max(bound, Math.nextDown(radius * (1 - step)));
      if (!decides(trial, true, forPlan.share(step > 0 ? FOR_EACH_STEP : 1)) && step == 0) {
        break;
      }
      step = radius < before ? Math.min(LONGEST_STEP, Math.max(NARROW, 2 * step)) : 0;
    }
    for (double undecided = radius;
        bound < Math.min(radius, undecided) * (1 - NARROW) && isOpen(work); ) {
      double trial = (bound + Math.min(radius, undecided)) / 2;
      undecided = decides(trial, true, work.share(FOR_EACH_BOUND)) ? undecided : trial;
    }
    return new MedianSearch.Outcome(best, Math.min(bound, radius));
  }

  private boolean isOpen(Work work) {
    return bound < radius * (1 - work.control().tolerance()) && !work.isSpent();
  }

  private boolean decides(double trial, boolean isThorough, Work work) {
    Feasibility.Answer answer = feasibility.decide(instance.within(trial), isThorough, work);
    if (answer.isFound()) {
      best = answer.plan();
      radius = radiusOf(instance, best);
      listener.accept(best);
    } else if (answer.needed() > instance.most) {
      bound = above(trial, work);
    }
    return answer.isFound() || answer.needed() > instance.most;
  }

  /** Returns the least distance in the table that is above another. A radius is one of them. */
  private double above(double distance, Work work) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] row : instance.depots.distances()) {
      for (double each : row) {
        if (each < least && each > distance) {
          least = each;
        }
      }
    }
    work.spend(Instance.NANOS_PER_COST * instance.sites * instance.points);
    return least;
  }
}
