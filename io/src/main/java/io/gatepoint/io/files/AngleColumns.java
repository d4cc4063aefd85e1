package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold the minutes, seconds and hemispheres of a pair of degrees. */
final class AngleColumns {
  private static final Set<String> MINUTES =
      Vocabulary.words("m mm min mins minute minutes minutos");
  private static final Set<String> SECONDS =
      Vocabulary.words("s ss sec secs second seconds seg segundos");
  private static final Set<String> HEMISPHERE =
      Vocabulary.words("ns ew we sn hem hemi hemisphere hemisferio quadrant");
  private static final Set<String> DIRECTION = Vocabulary.words("dir direction ref");

  private static final String ENDS_IN_SIGN = "(.*\\s)?['′’\"″”]{1,2}";

  private final Table table;
  private final Column x;
  private final Column y;
  private final AngleField longitude;
  private final AngleField latitude;

  AngleColumns(Table table, Column x, Column y) {
    this.table = table;
    this.x = x;
    this.y = y;
    List<Column> xParts = parts(Axis.X, x);
    List<Column> yParts = parts(Axis.Y, y);
    if (xParts.size() != yParts.size()) {
      // One column of minutes is more likely a time.
      xParts = List.of();
      yParts = List.of();
    }
    Optional<Column> eastWest = beside(Axis.X, x, xParts.size());
    Optional<Column> northSouth = beside(Axis.Y, y, yParts.size());
    // One column of N and S beside the latitude may be a sales region. With its twin it is not.
    boolean twins = eastWest.isPresent() && northSouth.isPresent() && !eastWest.equals(northSouth);
    longitude =
        new AngleField(
            Axis.X, x, xParts, hemisphere(Axis.X, x, eastWest, twins), isNegated(Axis.X, x, y));
    latitude =
        new AngleField(
            Axis.Y, y, yParts, hemisphere(Axis.Y, y, northSouth, twins), isNegated(Axis.Y, y, x));
  }

  /** The header may give the hemisphere, as in "Longitude (W)". The s of lat_s alone may not. */
  private boolean isNegated(Axis axis, Column degrees, Column other) {
    Axis across = axis == Axis.X ? Axis.Y : Axis.X;
    boolean isMarked =
        degrees.name().matches("(?i).*([(\\[°º]|west|south).*")
            || other.words().stream().anyMatch(word -> across.sign(word) != 0);
    return isMarked
        && (degrees.mentions(axis.inDegrees())
            || degrees.words().stream()
                .allMatch(word -> axis.sign(word) < 0 || word.startsWith("deg")))
        && degrees.words().stream()
            .anyMatch(word -> axis.sign(word) < 0 || (word.equals("o") && isSpanish(degrees)))
        && degrees.words().stream().noneMatch(word -> axis.sign(word) > 0)
        && table.holdsNumbers(degrees)
        && numbers(table, degrees).allMatch(value -> value >= 0);
  }

  /** O is west in Spanish and east in German. */
  private static boolean isSpanish(Column column) {
    return column.words().contains("longitud");
  }

  /** Returns whether any name or cell suggests such columns. Most files are spared the search. */
  static boolean mayApply(Table table, Column x, Column y) {
    if (isWhole(table, x) || isSpanish(x)) {
      return true;
    }
    List<String> words = new ArrayList<>(x.words());
    words.addAll(y.words());
    for (Column column : table.header().columns()) {
      if (column.mentions(MINUTES) || column.joins(Vocabulary.LATITUDE, MINUTES)) {
        return true;
      }
      for (Row row : table.sample()) {
        words.add(row.text(column.index()));
      }
    }
    for (String word : words) {
      if (Axis.X.sign(word) != 0 || Axis.Y.sign(word) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a column's name is that of minutes, seconds or a hemisphere. */
  static boolean isPart(Column column) {
    return Stream.of(MINUTES, SECONDS, HEMISPHERE).anyMatch(column::mentions)
        || column.name().matches(ENDS_IN_SIGN);
  }

  private List<Column> parts(Axis axis, Column degrees) {
    List<Column> found = new ArrayList<>();
    if (!isWhole(table, degrees)) {
      return found;
    }
    for (Set<String> names : List.of(MINUTES, SECONDS)) {
      int next = degrees.index() + found.size() + 1;
      Optional<Column> part =
          others()
              .filter(table::holdsNumbers)
              .filter(
                  it ->
                      (it.joins(axis.inDegrees(), names) && sharesEnd(it, degrees))
                          || (it.index() == next
                              && (it.isCalled(names) || isUnnamedPart(it))
                              && degrees.mentions(axis.inDegrees())))
              .findFirst();
      if (part.isEmpty()) {
        break;
      }
      found.add(part.get());
    }
    return found;
  }

  /** A name may be spread over its three columns, or have a sign for each. */
  private boolean isUnnamedPart(Column column) {
    return (column.name().isEmpty() || column.name().matches(ENDS_IN_SIGN))
        && isSexagesimal(column);
  }

  private boolean isSexagesimal(Column column) {
    return table.holdsNumbers(column)
        && numbers(table, column).allMatch(value -> value >= 0 && value <= 60);
  }

  /** A log of trips has such columns for each of its two ends. */
  private static boolean sharesEnd(Column one, Column other) {
    return Stream.of(Vocabulary.ORIGIN, Vocabulary.DESTINATION)
        .flatMap(Set::stream)
        .filter(word -> !word.equals("d"))
        .allMatch(word -> one.words().contains(word) == other.words().contains(word));
  }

  private static boolean isWhole(Table table, Column column) {
    return numbers(table, column).allMatch(value -> value == Math.rint(value));
  }

  private static DoubleStream numbers(Table table, Column column) {
    return table.sample().stream()
        .map(row -> row.numeral(column.index()))
        .filter(Objects::nonNull)
        .mapToDouble(Numeral::value);
  }

  private Optional<Column> beside(Axis axis, Column degrees, int parts) {
    return hemispheres(axis)
        .filter(
            it -> it.index() == degrees.index() + parts + 1 || it.index() == degrees.index() - 1)
        .findFirst();
  }

  private @Nullable Column hemisphere(
      Axis axis, Column degrees, Optional<Column> beside, boolean twins) {
    Predicate<Column> isNamed = it -> it.mentions(axis.inDegrees()) || it.mentions(HEMISPHERE);
    // Degrees that have their signs need none from elsewhere.
    return beside
        .filter(it -> twins || isNamed.test(it) || it.isCalled(DIRECTION))
        .or(
            () ->
                hemispheres(axis)
                    .filter(it -> isNamed.test(it) && sharesEnd(it, degrees))
                    .findFirst())
        .filter(it -> numbers(table, degrees).allMatch(value -> value >= 0))
        .orElse(null);
  }

  /**
   * Returns the columns in which most cells are hemispheres of this axis, and none of the other.
   */
  private Stream<Column> hemispheres(Axis axis) {
    Axis other = axis == Axis.X ? Axis.Y : Axis.X;
    return others()
        .filter(
            it ->
                table.mostly(
                    row ->
                        axis.sign(row.text(it.index())) != 0
                            || (axis == Axis.X && row.text(it.index()).equals("O"))))
        .filter(
            it ->
                table.distinct(it).stream()
                    .allMatch(text -> other.sign(text) == 0 || axis.sign(text) != 0));
  }

  private Stream<Column> others() {
    return table.header().columns().stream().filter(it -> !it.equals(x) && !it.equals(y));
  }

  AngleField field(Axis axis) {
    return axis == Axis.X ? longitude : latitude;
  }

  List<Column> columns() {
    return Stream.concat(longitude.columns(), latitude.columns()).toList();
  }

  /** Returns warnings of columns that look like parts of the degrees, and were left unused. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Column> unused =
        others().filter(it -> !columns().contains(it) && table.holdsNumbers(it)).toList();
    List<Column> next =
        unused.stream()
            .filter(
                it ->
                    (it.index() == x.index() + 1 || it.index() == y.index() + 1)
                        && isSexagesimal(it))
            .toList();
    List<Column> parts =
        next.size() == 2
            ? next
            : unused.stream()
                .filter(it -> (it.mentions(MINUTES) || it.mentions(SECONDS)) && sharesEnd(it, x))
                .toList();
    if (!parts.isEmpty() && isWhole(table, x) && isWhole(table, y) && table.holdsNumbers(y)) {
      warnings.add(
          "%s has whole degrees, and %s went unused. If those are minutes and seconds, call them as in 'lat_min' and 'lon_sec'."
              .formatted(table.source(), Header.labels(parts)));
    }
    for (AngleField field : List.of(longitude, latitude)) {
      if (field.isNegated()) {
        warnings.add(
            "%s: by its name, %s was read as degrees %s."
                .formatted(
                    table.source(), field.column(), field.axis() == Axis.X ? "west" : "south"));
      } else if (field.hemisphere() == null
          && table.holdsNumbers(field.column())
          && numbers(table, field.column()).allMatch(value -> value >= 0)) {
        hemispheres(field.axis())
            .filter(
                it ->
                    table.distinct(it).stream()
                        .anyMatch(text -> text.length() == 1 && field.axis().sign(text) < 0))
            .findFirst()
            .ifPresent(
                it ->
                    warnings.add(
                        "%s: %s went unused. If it holds the hemisphere, call it '%s'."
                            .formatted(table.source(), it, field.axis() == Axis.X ? "EW" : "NS")));
      }
    }
    return warnings;
  }
}
