package io.gatepoint.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** How messages and maps print numbers and the user's own words. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 25;

  private Text() {}

  /** Returns every digit of a number, but no ".0". */
  public static String number(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Returns a finite number rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return plain(new BigDecimal(value).round(new MathContext(digits)));
  }

  /** Returns a decimal without trailing zeros, and with an exponent only if it is extreme. */
  public static String plain(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return Math.abs(bare.scale()) > 15 ? bare.toString() : bare.toPlainString();
  }

  /** Returns a count with its noun, such as "1 row" or "2,168 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns text on one line, without the characters that a terminal or XML would act on. */
  public static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    text.codePoints().forEach(c -> kept.appendCodePoint(isPrintable(c) ? c : ' '));
    return kept.toString();
  }

  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }

  /** Returns printable text cut to about so many characters. */
  public static String shortened(String text, int length) {
    return printable(text.length() > length ? text.substring(0, length - 3) + "..." : text);
  }

  /** Returns the user's text in quotes, fit for a message. */
  public static String quote(String text) {
    return "'" + shortened(text, LONGEST_QUOTE) + "'";
  }

  /** Returns the first of these names, each in quotes. */
  public static String list(Collection<String> names) {
    return names.stream().limit(LONGEST_LIST).map(Text::quote).collect(Collectors.joining(", "))
        + (names.size() > LONGEST_LIST ? ", ..." : "");
  }
}
