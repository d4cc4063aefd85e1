package io.gatepoint.io.files;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Both coordinates in one cell, as in "(40.4, -3.7)" or "POINT (-3.7 40.4)".
 *
 * @param firstAxis the axis that comes first, if the cell itself shows it
 */
record CoordinatePair(double first, double second, @Nullable Axis firstAxis) {
  private static final int LONGEST = 120;
  private static final Pattern WKT =
      Pattern.compile(
          "(?is)(?:SRID=(\\d+);)?\\s*((?:MULTI)?(?:POINT|POLYGON|LINESTRING)\\b.*|GEOMETRYCOLLECTION\\b.*)");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[{<](.*)[)\\]}>]|geo:(.*)");

  /** From the plainest to that which a number may itself contain. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("[;/|]", ", ", ",", "\\s+", "(?<=[NSEW]) ?", " (?=[NSEW])")
          .map(Pattern::compile)
          .toList();

  /** Returns the pair that this text spells, or null. A shape in WKT stands at its centre. */
  static @Nullable CoordinatePair parse(String text) {
    // R writes a point as c(x, y).
    Matcher wkt =
        WKT.matcher(text.startsWith("c(") ? "POINT" + text.substring(1).replace(',', ' ') : text);
    if (wkt.matches()) {
      return Centres.ofWkt(wkt.group(2))
          .map(it -> new CoordinatePair(it.x(), it.y(), Axis.X))
          .orElse(null);
    }
    if (text.length() > LONGEST
        || !Numeral.hasDigit(text)
        || Numeral.isNumber(text)
        || Angle.parse(text) != null) {
      return null;
    }
    Matcher brackets = BRACKETED.matcher(text);
    boolean isBracketed = brackets.matches();
    String bare =
        Row.trim(
            isBracketed ? Objects.requireNonNullElse(brackets.group(1), brackets.group(2)) : text);
    // Two whole numbers with nothing round them are more often a date, a size or a house number.
    if (!isBracketed && bare.matches("\\d+[ /|]+\\d+")) {
      return null;
    }
    for (Pattern separator : SEPARATORS) {
      String[] parts = separator.splitAsStream(bare).toArray(String[]::new);
      // A third number is a height.
      boolean isPair =
          parts.length == 2
              || (parts.length == 3
                  && parts[0].contains(".")
                  && Numeral.isNumber(Row.trim(parts[2])));
      CoordinatePair pair = isPair ? of(half(parts[0]), half(parts[1])) : null;
      if (pair != null) {
        return pair;
      }
    }
    return null;
  }

  /** Returns the system that extended WKT names, as in SRID=4326;POINT (1 2). */
  static Optional<String> system(String text) {
    Matcher wkt = WKT.matcher(text);
    return Optional.ofNullable(wkt.matches() ? wkt.group(1) : null).map(code -> "EPSG:" + code);
  }

  /** Returns whether the text is WKT of anything but a point. */
  static boolean isShape(String text) {
    Matcher wkt = WKT.matcher(text);
    return wkt.matches() && !wkt.group(2).regionMatches(true, 0, "POINT", 0, 5);
  }

  private static @Nullable Angle half(String part) {
    Numeral number = Numeral.parse(Row.trim(part));
    return number == null ? Angle.parse(Row.trim(part)) : new Angle(number.value(), null);
  }

  private static @Nullable CoordinatePair of(@Nullable Angle first, @Nullable Angle second) {
    if (first == null || second == null) {
      return null;
    }
    boolean agree =
        first.axis() == null
            ? second.axis() == null
            : second.axis() != null && second.axis() != first.axis();
    return agree ? new CoordinatePair(first.degrees(), second.degrees(), first.axis()) : null;
  }

  /** Returns one coordinate. The order is this one unless the cell shows its own. */
  double get(Axis axis, Axis usualFirst) {
    return axis == (firstAxis == null ? usualFirst : firstAxis) ? first : second;
  }
}
