package io.gatepoint.core.policy;

import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The providers of one kind, best first for one job, and why each of the rest cannot do it. */
public final class Ranking<P extends Provider> {
  private final Job job;
  private final List<Entry<P>> entries = new ArrayList<>();

  /**
   * One provider's standing.
   *
   * @param preference its place in the policy's list, or the largest int if it is not there
   */
  public record Entry<P extends Provider>(ProviderHandle<P> handle, Offer offer, int preference) {
    /** Returns whether it can do the job. */
    public boolean isValid() {
      return offer.refusal().isEmpty();
    }

    /** Returns whether the policy or the strategy asks for it. */
    public boolean isPreferred() {
      return preference != Integer.MAX_VALUE;
    }
  }

  /** Sorts valid before invalid, then by preference, proof, cost and name. */
  Ranking(Job job, List<Entry<P>> unsorted) {
    this.job = job;
    entries.addAll(unsorted);
    entries.sort(
        Comparator.comparing((Entry<P> entry) -> !entry.isValid())
            .thenComparingInt(Entry::preference)
            .thenComparing(entry -> !entry.offer().proves())
            .thenComparingDouble(entry -> entry.offer().nanos())
            .thenComparing(entry -> entry.handle().name()));
  }

  /** Returns the job. */
  public Job job() {
    return job;
  }

  /** Returns every provider, best first. */
  public List<Entry<P>> entries() {
    return entries;
  }

  /** Returns the best provider, if any is valid. */
  public Optional<Entry<P>> best() {
    return entries.isEmpty() || !entries.get(0).isValid()
        ? Optional.empty()
        : Optional.of(entries.get(0));
  }

  /** Returns the best provider's estimate of its time, or 0 if none is valid. */
  public double bestNanos() {
    return entries.isEmpty() || !entries.get(0).isValid() ? 0 : entries.get(0).offer().nanos();
  }

  /** Returns why each invalid provider is so. */
  public String refusals() {
    StringJoiner reasons = new StringJoiner("; ").setEmptyValue("none is installed");
    entries.forEach(
        e -> e.offer().refusal().ifPresent(why -> reasons.add(e.handle().name() + " " + why)));
    return reasons.toString();
  }
}
