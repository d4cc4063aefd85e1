package io.gatepoint.roads;

import java.util.Locale;

/** What a trip on the roads is measured in, and so which way it takes. */
public enum Travel {
  /** The shortest way, in km. */
  DISTANCE,
  /** The fastest way on empty roads, in minutes. */
  TIME;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
