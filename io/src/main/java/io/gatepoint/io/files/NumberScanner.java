package io.gatepoint.io.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;

/**
 * Reads a sign, digits, at most one separator and perhaps an exponent. That is nearly every cell,
 * so it makes no object, and holds its last result.
 */
final class NumberScanner {
  /** No number is longer. */
  static final int LONGEST = 400;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  // As in a Numeral.
  double value;
  DecimalMark mark = DecimalMark.UNKNOWN;
  boolean doubtful;

  /** Returns whether the text from one index up to another is such a number, after any spaces. */
  boolean scan(char[] text, int first, int to) {
    int from = first;
    while (from < to && text[from] == ' ') {
      from++;
    }
    int start = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    int separator = -1;
    long digits = 0;
    int end = start;
    for (; end < to; end++) {
      char c = text[end];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if ((c == '.' || c == ',') && separator < 0) {
        separator = end;
      } else {
        break;
      }
    }
    if (end - start == (separator < 0 ? 0 : 1)
        || to - from > LONGEST
        || (end < to && !isExponent(text, end, to))) {
      return false;
    }
    if (end == to && end - start < POWERS_OF_TEN.length) {
      // Both operands are exact, so the quotient is the nearest double (Clinger's fast path).
      double size = digits / POWERS_OF_TEN[separator < 0 ? 0 : end - separator - 1];
      value = text[from] == '-' ? -size : size;
    } else {
      value = parseByLibrary(text, from, to, separator);
    }
    boolean showsMark = separator >= 0 && end == to;
    mark = showsMark ? DecimalMark.of(text[separator]) : DecimalMark.UNKNOWN;
    doubtful =
        showsMark
            && end - separator == 4
            && separator > start
            && separator <= start + 3
            && text[start] != '0';
    return true;
  }

  private static boolean isExponent(char[] text, int from, int to) {
    int start =
        from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
    boolean isSound = (text[from] == 'e' || text[from] == 'E') && start < to;
    for (int i = start; i < to; i++) {
      isSound &= text[i] >= '0' && text[i] <= '9';
    }
    return isSound;
  }

  private static double parseByLibrary(char[] text, int from, int to, int separator) {
    if (separator < 0 || text[separator] == '.') {
      return NumberInput.parseDouble(text, from, to - from, /* useFastParser= */ true);
    }
    char[] pointed = Arrays.copyOfRange(text, from, to);
    pointed[separator - from] = '.';
    return NumberInput.parseDouble(pointed, /* useFastParser= */ true);
  }
}
