package io.gatepoint.core.territory;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Tangent;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Passes over split demand, block by block and on several threads. Chunks have a fixed size and
 * their sums are added in order, so no result depends on the threads.
 */
final class DemandPass {
  /**
   * Sums add up runs of so many terms first. Equal terms all round the same way, so one long sum
   * over repeated points would err by more than the allowance for rounding.
   */
  private static final int TERMS_PER_RUN = 128;

  /** A cost and its two slopes, for the site's own side and then for the other. */
  private static final int SUMS_PER_CHUNK = 6;

  /** An audit takes about as long as so many trips, so fewer are not audited in every pass. */
  private static final int TRIPS_PER_AUDIT = 128;

  private static final int PASSES_PER_SMALL_AUDIT = 4;

  private final NormModel model;
  private final SplitDemand points;
  private final Workers workers;
  private final EvaluationListener listener;
  private final @Nullable Workspace[] workspaces;
  private int passes;

  /** Takes one measured block of a chunk's points on one side. */
  private interface BlockConsumer {
    void accept(int chunk, Side from, int start, int count, TripRule.Lengths lengths);
  }

  DemandPass(NormModel model, SplitDemand points, Workers workers, EvaluationListener listener) {
    this.model = model;
    this.points = points;
    this.workers = workers;
    this.listener = listener;
    workspaces = new Workspace[workers.slots()];
  }

  Workspace workspace(int slot) {
    Workspace own = workspaces[slot];
    if (own == null) {
      own = new Workspace(points.xs.length);
      workspaces[slot] = own;
    }
    return own;
  }

  /** Sums the trips to a site that are convex, with their slopes, or else those that are not. */
  Tangent sum(Side side, Point site, boolean convex) {
    double[] sums = new double[SUMS_PER_CHUNK * points.chunks()];
    forEachBlock(
        side,
        site,
        rule -> rule.isConvex() == convex,
        false,
        (chunk, from, start, count, lengths) ->
            addWeighted(
                start, count, lengths, sums, SUMS_PER_CHUNK * chunk + (from == side ? 0 : 3)));
    for (int i = SUMS_PER_CHUNK; i < sums.length; i++) {
      sums[i % SUMS_PER_CHUNK] += sums[i];
    }
    // Only trips across the line are measured in axes of their own.
    TripRule across = model.rule(side.opposite(), side);
    requireFinite(sums[0] + sums[1] + sums[2], model.rule(side, side), site);
    requireFinite(sums[3] + sums[4] + sums[5], across, site);
    TripRule.LocalAxes axes = across.axesAt(site);
    return new Tangent(
        site,
        sums[0] + axes.length(sums[3], sums[5]),
        sums[1] + axes.slopeX(sums[4], sums[5]),
        sums[2] + axes.slopeY(sums[4], sums[5]));
  }

  private void addWeighted(int start, int count, TripRule.Lengths block, double[] sums, int into) {
    double[] weights = points.weights;
    double[] length = block.length();
    double[] slopeX = block.slopeX();
    double[] slopeY = block.slopeY();
    for (int from = 0; from < count; from += TERMS_PER_RUN) {
      double cost = 0;
      double sumX = 0;
      double sumY = 0;
      for (int i = from, to = Math.min(count, from + TERMS_PER_RUN); i < to; i++) {
        double weight = weights[start + i];
        cost += weight * length[i];
        sumX += weight * slopeX[i];
        sumY += weight * slopeY[i];
      }
      sums[into] += cost;
      sums[into + 1] += sumX;
      sums[into + 2] += sumY;
    }
  }

  /** Writes every trip's length, and perhaps its slopes, at its point's index in the demand. */
  void scatter(Side side, Point site, double[] distances, Evaluator.@Nullable Slopes slopes) {
    int[] indices = Objects.requireNonNull(points.indices);
    forEachBlock(
        side,
        site,
        rule -> true,
        slopes != null,
        (chunk, from, start, count, block) -> {
          TripRule rule = model.rule(from, side);
          TripRule.LocalAxes axes = rule.axesAt(site);
          double[] length = block.length();
          double[] first = block.slopeX();
          double[] second = block.slopeY();
          double total = 0;
          for (int i = 0; i < count; i++) {
            distances[indices[start + i]] = axes.length(length[i], second[i]);
            total += length[i];
          }
          requireFinite(total, rule, site);
          for (int i = 0; slopes != null && i < count; i++) {
            slopes.x()[indices[start + i]] = axes.slopeX(first[i], second[i]);
            slopes.y()[indices[start + i]] = axes.slopeY(first[i], second[i]);
          }
        });
  }

  private void forEachBlock(
      Side side, Point site, Predicate<TripRule> wanted, boolean slopes, BlockConsumer consumer) {
    int pass = ++passes;
    boolean audits = points.xs.length >= TRIPS_PER_AUDIT || pass % PASSES_PER_SMALL_AUDIT == 1;
    workers.run(
        points.chunks(),
        model.nanosPerPoint() * points.xs.length,
        (chunk, slot) -> {
          listener.checkpoint();
          Workspace space = workspace(slot);
          for (Side from : List.of(side, side.opposite())) {
            TripRule rule = model.rule(from, side);
            int first = points.from(chunk, from);
            int end = wanted.test(rule) ? points.to(chunk, from) : first;
            for (int start = first; start < end; start += space.blockSize) {
              int count = Math.min(end - start, space.blockSize);
              TripRule.Lengths lengths = rule.measure(points, start, count, site, space, slopes);
              if (audits && start == first) {
                rule.audit(space, pass % count);
              }
              consumer.accept(chunk, from, start, count, lengths);
            }
          }
        });
  }

  private static void requireFinite(double sum, TripRule rule, Point site) {
    if (!Double.isFinite(sum)) {
      throw rule.blame("gives NaN or infinity for the site " + site);
    }
  }
}
