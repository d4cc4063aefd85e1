package io.gatepoint.core.multisite;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Looks for the count that costs least. Travel falls roughly as 1/√count, which gives a first
 * guess. Nearby counts are then tried until the cheapest has dearer ones on both sides.
 */
final class AnyCountSearch {
  private static final int GUESSES = 3;

  /** Counts closer than this share of each other differ by less than the search's own noise. */
  private static final double FINEST_STEP = 1.0 / 32;

  /** The most counts to solve in all. The bound covers the others whether or not they are. */
  private static final int MOST_SOLVES = 40;

  private final PlansByCount plans;
  private final MultiSiteContext context;
  private final double tolerance;
  private final int least;
  private final int most;

  AnyCountSearch(
      PlansByCount plans, MultiSiteContext context, double tolerance, int least, int most) {
    this.plans = plans;
    this.context = context;
    this.tolerance = tolerance;
    this.least = least;
    this.most = most;
  }

  void run() {
    plans.solve(least);
    for (int guess = 0; guess < GUESSES && mayGoOn(); guess++) {
      int count = guessFrom(plans.cheapest());
      if (Math.abs(count - plans.cheapest()) > 2 * step(count) && isOpen(count)) {
        plans.solve(count);
      }
    }
    for (OptionalInt next = next(); next.isPresent() && mayGoOn(); next = next()) {
      plans.solve(next.getAsInt());
    }
  }

  private boolean mayGoOn() {
    return plans.counts().size() < MOST_SOLVES && !context.budget().isSpent();
  }

  /** Where travel is k/√n for n sites in all, the total is least at n = (k / 2·siteCost)^(2/3). */
  private int guessFrom(int count) {
    int existing = context.problem().existing().size();
    double k = plans.get(count).travel() * Math.sqrt(count + existing);
    double sites = Math.pow(k / (2 * context.problem().siteCost()), 2.0 / 3);
    return (int) Math.max(least, Math.min(most, Math.rint(sites) - existing));
  }

  private OptionalInt next() {
    int best = plans.cheapest();
    Integer below = plans.counts().lower(best);
    Integer above = plans.counts().higher(best);
    // Where the cheapest is the last count solved, the steps double. Otherwise a gap is narrowed.
    int down = below == null ? 0 : (best - below + 2) / 3;
    int up =
        above == null
            ? (below == null ? 1 : Math.min(2 * (best - below), best / 4 + 1))
            : (above - best + 2) / 3;
    for (int move : new int[] {up, -down}) {
      for (int size = Math.abs(move); size >= step(best); size /= 2) {
        int count = Math.min(most, best + Integer.signum(move) * size);
        if (isOpen(count)) {
          return OptionalInt.of(count);
        }
      }
    }
    // Other counts that the bounds leave open matter only if they alone stand in the way of a
    // proof.
    return isOpenAtAll(best)
        ? OptionalInt.empty()
        : IntStream.rangeClosed(least, most)
            .filter(this::isOpen)
            .boxed()
            .min(Comparator.comparingDouble(plans::lowerBound))
            .stream()
            .mapToInt(count -> count)
            .findAny();
  }

  private static int step(int count) {
    return (int) Math.max(1, FINEST_STEP * count);
  }

  private boolean isOpen(int count) {
    return !plans.counts().contains(count) && isOpenAtAll(count);
  }

  /** Returns whether the bounds allow a count to beat the cheapest plan. */
  private boolean isOpenAtAll(int count) {
    return plans.lowerBound(count) < plans.cost(plans.cheapest()) * (1 - tolerance);
  }
}
