package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads the values of options. Every refusal starts with the option's name. */
final class Values {
  private Values() {}

  /** Runs work that depends on an option, and names the option if it is refused. */
  static <T> T of(String option, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }

  static Point point(String option, String text) {
    double[] xy = numbers(option, text, 2, "X,Y, as in 9,4.5");
    return new Point(xy[0], xy[1]);
  }

  static double metres(String option, String text) {
    return number(option, text, "a number of metres, as in 0.5");
  }

  static double number(String option, String text, String wanted) {
    double number = number(text);
    if (!Double.isFinite(number)) {
      throw refusal(option, text, wanted);
    }
    return number;
  }

  static Line line(String text) {
    double[] ends = numbers("--line", text, 4, "X1,Y1,X2,Y2, as in 0,0,2,1");
    return of("--line", () -> Line.through(ends[0], ends[1], ends[2], ends[3]));
  }

  private static double[] numbers(String option, String text, int count, String form) {
    String bare = text.replaceAll("[()\\[\\]]", "").replace('−', '-');
    double[] numbers = Arrays.stream(bare.split(",", -1)).mapToDouble(Values::number).toArray();
    if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw refusal(option, text, count + " numbers with decimal points, " + form);
    }
    return numbers;
  }

  // Unlike Double.parseDouble, this takes no "NaN", "1f" or "0x1p3".
  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  static List<String> columns(String option, String text) {
    List<String> names = List.of(text.split(",", -1));
    if (names.size() != 2) {
      throw refusal(option, text, "two columns, x or longitude first, as in startLon,startLat");
    }
    return names;
  }

  static Map.Entry<String, String> assignment(String option, String text, String form) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw refusal(option, text, form);
    }
    return Map.entry(text.substring(0, equals), text.substring(equals + 1));
  }

  /** Returns the constant that prints as this text, in any letter case. */
  static <T> T choice(String option, String text, T[] constants) {
    List<String> names = Arrays.stream(constants).map(Object::toString).toList();
    return Arrays.stream(constants)
        .filter(constant -> constant.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> refusal(option, text, String.join(" or ", names)));
  }

  static InvalidInputException refusal(String option, String text, String wanted) {
    return new InvalidInputException(option + " is '" + text + "'; give " + wanted + ".");
  }
}
