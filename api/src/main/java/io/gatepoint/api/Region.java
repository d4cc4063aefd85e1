package io.gatepoint.api;

import java.util.Locale;
import java.util.Optional;

/** A part of a territory in which a site is sought or found. */
public enum Region {
  /** The left side of the line. */
  LEFT,
  /** The right side of the line. */
  RIGHT,
  /** The line itself. */
  LINE,
  /** The whole territory. */
  PLANE;

  /** Returns the side that this region is, or nothing for the line and the plane. */
  public Optional<Side> side() {
    return switch (this) {
      case LEFT -> Optional.of(Side.LEFT);
      case RIGHT -> Optional.of(Side.RIGHT);
      case LINE, PLANE -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
