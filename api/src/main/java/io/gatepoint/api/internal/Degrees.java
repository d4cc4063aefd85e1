package io.gatepoint.api.internal;

import java.util.Optional;

/** The one test of whether two numbers can be a longitude and a latitude. */
public final class Degrees {
  private Degrees() {}

  /** Returns whether the pair is in range. Longitudes may run from 0 to 360 too. */
  public static boolean fit(double longitude, double latitude) {
    return longitude >= -180 && longitude <= 360 && Math.abs(latitude) <= 90;
  }

  /** Returns what is wrong with the pair, or nothing if it is in range. */
  public static Optional<String> fault(double longitude, double latitude) {
    if (fit(longitude, latitude)) {
      return Optional.empty();
    }
    if (looksSwapped(longitude, latitude)) {
      return Optional.of(
          "the latitude %s is beyond 90 degrees, so longitude and latitude look swapped"
              .formatted(Text.number(latitude)));
    }
    return Optional.of(
        "(%s, %s) is not a longitude and a latitude in degrees"
            .formatted(Text.number(longitude), Text.number(latitude)));
  }

  /** Returns degrees to seven decimals, which are a centimetre. */
  public static double rounded(double degrees) {
    return Math.rint(degrees * 1e7) / 1e7;
  }

  /** Returns whether the pair is in range only the other way round. */
  public static boolean looksSwapped(double first, double second) {
    return !fit(first, second) && fit(second, first);
  }
}
