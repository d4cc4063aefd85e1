package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and places, rounded for people. */
final class Formatting {
  private static final int DIGITS = 9;

  private Formatting() {}

  /** Nine digits, and all of a whole part up to fifteen. */
  static String number(double value) {
    boolean large = Math.abs(value) >= 1e9 && Math.abs(value) < 1e15;
    return large ? Long.toString(Math.round(value)) : Text.rounded(value, DIGITS);
  }

  static String percent(double share) {
    return Text.rounded(100 * share, 3) + "%";
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  static String time(Duration time) {
    return Text.rounded(seconds(time), 2) + " s";
  }

  /** Degrees keep six decimals; plane coordinates, a millionth of a typical distance. */
  static String pair(Point point, CoordinateSystem kind, double distance) {
    if (!kind.isGeographic() && distance == 0) {
      return point.toString();
    }
    int decimals = kind.isGeographic() ? 6 : 6 - (int) Math.floor(Math.log10(distance));
    return "(" + fixed(point.x(), decimals) + ", " + fixed(point.y(), decimals) + ")";
  }

  private static String fixed(double value, int decimals) {
    return Text.plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
  }

  static String path(List<Point> path, CoordinateSystem kind, double distance) {
    return path.stream().map(p -> pair(p, kind, distance)).collect(Collectors.joining(" -> "));
  }
}
