package io.gatepoint.io.files;

import java.util.Optional;

/** A unit in which trips are logged. */
public enum Unit {
  /** Kilometres. */
  KILOMETRES("km", 1),
  /** International miles. */
  MILES("mi", 1.609344),
  /** Metres. */
  METRES("m", 0.001);

  private final String symbol;
  private final double kilometres;

  Unit(String symbol, double kilometres) {
    this.symbol = symbol;
    this.kilometres = kilometres;
  }

  static Optional<Unit> inName(Column column) {
    if (column.mentions(Vocabulary.KILOMETRES)) {
      return Optional.of(KILOMETRES);
    }
    if (column.mentions(Vocabulary.MILES)) {
      return Optional.of(MILES);
    }
    boolean isLength = !column.mentions(Vocabulary.DURATION);
    return isLength && column.mentions(Vocabulary.METRES) ? Optional.of(METRES) : Optional.empty();
  }

  double kilometres() {
    return kilometres;
  }

  /** Returns the unit's symbol: km, mi or m. */
  @Override
  public String toString() {
    return symbol;
  }
}
