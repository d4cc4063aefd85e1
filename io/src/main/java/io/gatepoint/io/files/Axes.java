package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;

/** What the names of two coordinate columns say about their kind. */
final class Axes {
  private Axes() {}

  static Coordinates implied(Header header, Column x, Column y) {
    if (areLongitudeAndLatitude(y, x)) {
      throw header
          .source()
          .refusal(
              "has %s as x and %s as y, which look swapped; give the longitude first."
                  .formatted(x, y));
    }
    return areLongitudeAndLatitude(x, y) ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR;
  }

  private static boolean areLongitudeAndLatitude(Column first, Column second) {
    return (first.mentions(Vocabulary.LONGITUDE) || first.endsWith(Vocabulary.LONGITUDE, 0))
        && (second.mentions(Vocabulary.LATITUDE) || second.endsWith(Vocabulary.LATITUDE, 0));
  }
}
