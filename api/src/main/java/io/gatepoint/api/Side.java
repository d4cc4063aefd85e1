package io.gatepoint.api;

import java.util.Locale;

/** A side of a line, going from its first point to its second. */
public enum Side {
  /** The left hand: above a line drawn rightwards. */
  LEFT,
  /** The right hand: below a line drawn rightwards. */
  RIGHT;

  /** Returns the other side. */
  public Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }

  /** Returns 1 for the left and −1 for the right, the sign of {@link Line#signedDistance}. */
  public int sign() {
    return this == LEFT ? 1 : -1;
  }

  /** Returns the region that this side is. */
  public Region region() {
    return this == LEFT ? Region.LEFT : Region.RIGHT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
