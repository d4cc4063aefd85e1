package io.gatepoint.io.files;

/** What some numbers show about the character before their fractions. */
enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA,
  MIXED;

  static DecimalMark of(char mark) {
    return mark == '.' ? POINT : COMMA;
  }

  /** What this evidence and the other show together. */
  DecimalMark and(DecimalMark other) {
    if (this == UNKNOWN || this == other) {
      return other;
    }
    return other == UNKNOWN ? this : MIXED;
  }

  /** This evidence if there is any, and otherwise the weaker one. */
  DecimalMark or(DecimalMark weaker) {
    return this == UNKNOWN ? weaker : this;
  }
}
