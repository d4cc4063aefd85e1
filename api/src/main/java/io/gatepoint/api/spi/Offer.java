package io.gatepoint.api.spi;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A provider's answer to: can you do this, do you prove your answer, and what will it cost? */
public final class Offer {
  private final @Nullable String refusal;
  private final boolean proves;
  private final double nanos;

  private Offer(@Nullable String refusal, boolean proves, double nanos) {
    if (!(nanos >= 0)) {
      throw new IllegalArgumentException("An offer's cost is " + nanos + "; use zero or more.");
    }
    this.refusal = refusal;
    this.proves = proves;
    this.nanos = nanos;
  }

  /** Offers an exact or proven answer, in about so many nanoseconds on one core. */
  public static Offer proven(double nanos) {
    return new Offer(null, true, nanos);
  }

  /** Offers an answer without proof, in about so many nanoseconds on one core. */
  public static Offer heuristic(double nanos) {
    return new Offer(null, false, nanos);
  }

  /** Declines. The reason follows the provider's name, as in "needs ℓ1 on this side". */
  public static Offer declined(String reason) {
    return new Offer(Objects.requireNonNull(reason, "reason"), false, Double.POSITIVE_INFINITY);
  }

  /** Returns why the provider declines, or nothing if it can do the work. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Returns whether the answer comes with a proof. */
  public boolean proves() {
    return proves;
  }

  /** Returns the estimated time. It only ranks providers. */
  public double nanos() {
    return nanos;
  }
}
