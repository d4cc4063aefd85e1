package io.gatepoint.io.calibration;

/** Why a trip was set aside. Later releases may add reasons. */
public enum Flaw {
  /** An end is not finite, or as longitude and latitude is (0, 0) or out of range. */
  NO_PLACE("with a missing or impossible place"),
  /** What was driven is zero, negative or not finite. */
  NO_DISTANCE("with nothing driven"),
  /** The ends are less than a twentieth as far apart as the median trip's. */
  ROUND_TRIP("that ended near their start"),
  /** The ratio of driven to straight is less than 0.4 or more than 2.5 times that of like trips. */
  WILD("with a wild detour");

  private final String description;

  Flaw(String description) {
    this.description = description;
  }

  /** Returns words that follow a number of trips, such as "with nothing driven". */
  public String description() {
    return description;
  }
}
