package io.gatepoint.io.files;

import java.util.Locale;
import java.util.Set;

/** One of a point's two coordinates. */
enum Axis {
  X,
  Y;

  /** Returns its usual names as a longitude or a latitude. */
  Set<String> inDegrees() {
    return this == X ? Vocabulary.LONGITUDE : Vocabulary.LATITUDE;
  }

  /** Returns its usual names on a plane. */
  Set<String> onPlane() {
    return this == X ? Vocabulary.X : Vocabulary.Y;
  }

  /** Returns 1 or -1 for a hemisphere of this axis, as a letter or a word, and otherwise 0. */
  int sign(String hemisphere) {
    String word = hemisphere.toLowerCase(Locale.ROOT);
    // O is west in Spanish and east in German, so it is neither.
    return switch (word.length() == 3 && "/ ,-".indexOf(word.charAt(1)) >= 0
        ? word.substring(0, 1) + word.substring(2)
        : word) {
      case "e", "east", "este", "est", "ost" -> this == X ? 1 : 0;
      case "w", "west", "oeste", "ouest" -> this == X ? -1 : 0;
      case "n", "north", "norte", "nord" -> this == Y ? 1 : 0;
      case "s", "south", "sur", "sud" -> this == Y ? -1 : 0;
      case "ne" -> 1;
      case "sw" -> -1;
      case "nw" -> this == X ? -1 : 1;
      case "se" -> this == X ? 1 : -1;
      default -> 0;
    };
  }

  /** Returns degrees with a hemisphere's sign, or NaN if it is none or a minus contradicts it. */
  double towards(String hemisphere, double degrees) {
    int sign = sign(hemisphere);
    return sign == 0 || (sign > 0 && degrees < 0) ? Double.NaN : sign * Math.abs(degrees);
  }
}
