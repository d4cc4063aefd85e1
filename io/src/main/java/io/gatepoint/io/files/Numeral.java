package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: with either decimal mark, and perhaps thousands separators.
 *
 * @param value the number, taking a doubtful separator as the decimal mark
 * @param mark the decimal mark that this reading implies
 * @param doubtful whether the separator could as well set off thousands, as in 1.234 and 1,234
 */
record Numeral(double value, DecimalMark mark, boolean doubtful) {
  // The two-digit groups are India's lakhs and crores.
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '’])(?:(?:\\d{3}\\2)*|(?<=,)(?:\\d{2},)+)\\d{3})"
              + "(?:(?!\\2)([.,])(\\d+))?");

  /** Returns the number that this text spells, or null. */
  static @Nullable Numeral parse(String text) {
    if (text.length() > NumberScanner.LONGEST) {
      return null;
    }
    Numeral plain = parsePlain(text);
    return plain != null || !hasDigit(text) ? plain : parseDressed(text);
  }

  /** Returns a number that says nothing about the decimal mark. */
  static Numeral exactly(double value) {
    return new Numeral(value, DecimalMark.UNKNOWN, false);
  }

  /** Spells a stored number as a spreadsheet shows it, for it may be an id such as 60750479.01. */
  static String spell(double value) {
    String text = Text.number(value);
    return text.contains("E") ? Text.plain(BigDecimal.valueOf(value)) : text;
  }

  static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean isNumber(String text) {
    return parse(text) != null;
  }

  private static @Nullable Numeral parsePlain(String text) {
    NumberScanner number = new NumberScanner();
    return number.scan(text.toCharArray(), 0, text.length())
        ? new Numeral(number.value, number.mark, number.doubtful)
        : null;
  }

  private static @Nullable Numeral parseDressed(String typed) {
    // Raised digits would fold into plain ones, and 10² into 102.
    if (typed.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
      return null;
    }
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    if (text.endsWith("°")) {
      text = text.substring(0, text.length() - 1);
    }
    Numeral plain = parsePlain(text);
    if (plain != null) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? ungroup(grouped) : null;
  }

  private static Numeral ungroup(Matcher parts) {
    String separator = parts.group(2);
    String whole = parts.group(1).replace(separator, "");
    if (parts.group(3) != null) {
      double value = Double.parseDouble(whole + "." + parts.group(4));
      return new Numeral(value, DecimalMark.of(parts.group(3).charAt(0)), false);
    }
    DecimalMark implied =
        switch (separator) {
          case "." -> DecimalMark.COMMA;
          case "," -> DecimalMark.POINT;
          default -> DecimalMark.UNKNOWN;
        };
    return new Numeral(Double.parseDouble(whole), implied, false);
  }
}
