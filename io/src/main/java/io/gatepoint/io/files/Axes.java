package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;

/** What the names of two coordinate columns say about their kind. */
final class Axes {
  private Axes() {}

  static Coordinates implied(Header header, Column x, Column y) {
    if (x.mentions(Vocabulary.LATITUDE) && y.mentions(Vocabulary.LONGITUDE)) {
      throw header
          .source()
          .refusal(
              "has %s as x and %s as y, which look swapped; give the longitude first."
                  .formatted(x, y));
    }
    return x.mentions(Vocabulary.LONGITUDE) && y.mentions(Vocabulary.LATITUDE)
        ? Coordinates.GEOGRAPHIC
        : Coordinates.PLANAR;
  }
}
