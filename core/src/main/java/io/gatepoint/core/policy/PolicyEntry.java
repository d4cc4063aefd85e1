package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.spi.Setting;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of one policy key, read as the type that the key has.
 *
 * @param source the file that it is from, or empty
 */
public record PolicyEntry(String key, String text, String source) {
  private static final Pattern DURATION = Pattern.compile("([0-9.]+) ?(ms|s|m|min|h)");

  /** Drops the padding around the key and the text. */
  public PolicyEntry {
    key = Spelling.trim(key);
    text = Spelling.trim(text);
  }

  /** Creates a value that was given in code. */
  public PolicyEntry(String key, String text) {
    this(key, text, "");
  }

  static PolicyEntry defaultOf(Setting setting) {
    double number = setting.defaultValue();
    if (setting.isFlag()) {
      return new PolicyEntry(setting.key(), Boolean.toString(number != 0));
    }
    return new PolicyEntry(
        setting.key(),
        Double.isInfinite(number)
            ? Double.toString(number)
            : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
  }

  /** Returns " in FILE", or nothing for a value given in code. */
  String inSource() {
    return source.isEmpty() ? "" : " in " + source;
  }

  private InvalidInputException refusal(String wanted) {
    return new InvalidInputException(
        key + inSource() + " is " + Spelling.quoted(text) + "; use " + wanted + ".");
  }

  String oneOf(String what, List<String> choices) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (!choices.contains(lower)) {
      throw Spelling.unknown(what, text, " for " + key + inSource(), choices);
    }
    return lower;
  }

  boolean flag() {
    return Boolean.parseBoolean(oneOf("value", List.of("true", "false")));
  }

  double of(Setting setting) {
    if (setting.isFlag()) {
      return flag() ? 1 : 0;
    }
    double number = text.matches("-?Infinity") ? Double.parseDouble(text) : Spelling.number(text);
    if (!setting.accepts(number)) {
      throw refusal(setting.range());
    }
    return number;
  }

  // Sums of doubles cannot prove a smaller gap.
  double tolerance() {
    double number = Spelling.number(text);
    if (!(number >= 1e-12 && number < 1)) {
      throw refusal("a relative gap of at least 1e-12 and less than 1, such as 1e-9");
    }
    return number;
  }

  int threads() {
    if (text.equalsIgnoreCase(Policy.AUTO)) {
      return Runtime.getRuntime().availableProcessors();
    }
    double number = Spelling.number(text);
    if (!(number >= 1 && number <= 4096 && number == Math.rint(number))) {
      throw refusal("a whole number from 1 to 4096, or auto");
    }
    return (int) number;
  }

  long wholeNumber() {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw refusal("a whole number");
    }
  }

  long nanos() {
    if (text.equalsIgnoreCase("none")) {
      return Long.MAX_VALUE;
    }
    double seconds = seconds();
    if (!(seconds >= 0)) {
      throw refusal("a time with its unit, such as 250ms, 30s, 5min or PT1H, or none");
    }
    return (long) (seconds * 1e9);
  }

  private double seconds() {
    Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      return Spelling.number(parts.group(1))
          * switch (parts.group(2)) {
            case "ms" -> 1e-3;
            case "s" -> 1;
            case "h" -> 3600;
            default -> 60;
          };
    }
    try {
      Duration duration = Duration.parse(text);
      return duration.toSeconds() + duration.toNanosPart() / 1e9;
    } catch (DateTimeParseException e) {
      return Double.NaN;
    }
  }
}
