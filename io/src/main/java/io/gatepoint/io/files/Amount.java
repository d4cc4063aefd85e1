package io.gatepoint.io.files;

import java.util.Locale;

/** What a number beside a point's coordinates may be. None may be negative. */
enum Amount {
  WEIGHT,
  LOAD,
  CAPACITY,
  COST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
