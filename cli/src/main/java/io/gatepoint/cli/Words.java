package io.gatepoint.cli;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Coordinates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and places, rounded for people. */
final class Words {
  private static final int DIGITS = 9;

  private Words() {}

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Nine digits, and all of a whole part up to fifteen. */
  static String number(double value) {
    boolean large = Math.abs(value) >= 1e9 && Math.abs(value) < 1e15;
    return large ? Long.toString(Math.round(value)) : significant(value, DIGITS);
  }

  static String significant(double value, int digits) {
    return plain(new BigDecimal(value).round(new MathContext(digits)));
  }

  private static String plain(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return Math.abs(bare.scale()) > 15 ? bare.toString() : bare.toPlainString();
  }

  static String percent(double share) {
    return significant(100 * share, 3) + "%";
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : noun + "s");
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  static String time(Duration time) {
    return significant(seconds(time), 2) + " s";
  }

  /** Degrees keep six decimals; plane coordinates, a millionth of a typical distance. */
  static String pair(Point point, Coordinates kind, double distance) {
    if (kind == Coordinates.PLANAR && distance == 0) {
      return point.toString();
    }
    int decimals = kind == Coordinates.GEOGRAPHIC ? 6 : 6 - (int) Math.floor(Math.log10(distance));
    return "(" + fixed(point.x(), decimals) + ", " + fixed(point.y(), decimals) + ")";
  }

  private static String fixed(double value, int decimals) {
    return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
  }

  static String path(List<Point> path, Coordinates kind, double distance) {
    return path.stream().map(p -> pair(p, kind, distance)).collect(Collectors.joining(" -> "));
  }
}
