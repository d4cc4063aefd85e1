package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table hold its points' coordinates. */
final class PlaceColumns {
  private static final String NAME_THEM = "name them with --x and --y, or --lon and --lat";

  private final Table table;
  private final Header header;
  private final Choices choices;
  private final List<String> warnings = new ArrayList<>();
  private final List<Field> fields;

  PlaceColumns(Table table, Choices choices) {
    this.table = table;
    this.header = table.header();
    this.choices = choices;
    boolean absent =
        choices.placesOptional()
            && choices.leavesPlaceOpen()
            && !fits(header, choices)
            && !(table.format() instanceof FeatureRows);
    this.fields =
        absent ? List.of() : findCoordinates().stream().<Field>map(Field.Plain::new).toList();
  }

  /** Returns whether a row could be the header of the demand. */
  static boolean fits(Header header, Choices choices) {
    return has(header, choices.x(), Vocabulary.LONGITUDE, Vocabulary.X)
        && has(header, choices.y(), Vocabulary.LATITUDE, Vocabulary.Y)
        && header.columns().size() > 1;
  }

  private static boolean has(
      Header header, @Nullable String given, Set<String> degrees, Set<String> planar) {
    if (given != null && !Numeral.isNumber(given)) {
      return !header.called(given).isEmpty();
    }
    // A data row may mention such a word too, as in "Long Beach, Y", but it also holds numbers.
    boolean isData = header.matching(column -> Numeral.isNumber(column.name())).size() >= 2;
    return header.columns().stream()
        .anyMatch(
            column ->
                isData
                    ? column.isCalled(degrees) || column.name().equalsIgnoreCase(axis(planar))
                    : column.mentions(degrees) || column.mentions(planar));
  }

  private static String axis(Set<String> planar) {
    return planar.contains("x") ? "x" : "y";
  }

  private List<Column> findCoordinates() {
    boolean unnamed = choices.leavesPlaceOpen();
    if (unnamed && table.format() instanceof FeatureRows) {
      return header.columns().subList(0, 2);
    }
    if (unnamed && !header.hasNames()) {
      return byPosition();
    }
    boolean hasPlanar = hasPair(Vocabulary.X, Vocabulary.Y);
    boolean degrees =
        hasPair(Vocabulary.LONGITUDE, Vocabulary.LATITUDE)
            && !(hasPlanar && choices.coordinates() == Coordinates.PLANAR);
    if (unnamed && degrees && hasPlanar && choices.coordinates() == null) {
      warnings.add(
          header.source()
              + " has x and y as well as longitude and latitude, which were used;"
              + " give --planar for x and y.");
    }
    boolean saysDegrees = degrees || choices.coordinates() == Coordinates.GEOGRAPHIC;
    return List.of(
        coordinate(
            choices.x(),
            degrees ? Vocabulary.LONGITUDE : Vocabulary.X,
            saysDegrees ? "--lon" : "--x"),
        coordinate(
            choices.y(),
            degrees ? Vocabulary.LATITUDE : Vocabulary.Y,
            saysDegrees ? "--lat" : "--y"));
  }

  private boolean hasPair(Set<String> first, Set<String> second) {
    return (choices.x() != null || !header.usual(first).isEmpty())
        && (choices.y() != null || !header.usual(second).isEmpty());
  }

  private Column coordinate(@Nullable String given, Set<String> usual, String option) {
    if (given != null) {
      return header.named(given, choices.optionFor(option));
    }
    return header
        .single(preferNumeric(header.usual(usual)), option)
        .orElseThrow(() -> header.refusal("has no columns named as coordinates", NAME_THEM));
  }

  private List<Column> preferNumeric(List<Column> candidates) {
    List<Column> numeric = candidates.stream().filter(table::holdsNumbers).toList();
    return numeric.isEmpty() ? candidates : numeric;
  }

  /** Without a header, the numbers are x, y and perhaps a weight, unless the first counts rows. */
  private List<Column> byPosition() {
    List<Column> numeric = header.matching(table::holdsNumbers);
    if (numeric.size() < 2) {
      throw header.refusal(
          "has fewer than two columns of numbers", "give an x and a y in each row");
    }
    if (numeric.size() > 3 || (numeric.size() == 3 && countsRows(numeric.get(0)))) {
      throw header.refusal("does not show which columns are the coordinates", NAME_THEM);
    }
    return numeric.subList(0, 2);
  }

  private boolean countsRows(Column column) {
    List<Row> sample = table.sample();
    int start = sample.get(0).text(column.index()).equals("0") ? 0 : 1;
    return sample.size() > 4
        && IntStream.range(0, sample.size())
            .allMatch(i -> sample.get(i).text(column.index()).equals(Integer.toString(start + i)));
  }

  /** Returns x and y, or nothing if the table has only ids. */
  List<Field> fields() {
    return fields;
  }

  boolean uses(Column column) {
    return fields.stream().anyMatch(field -> field.column().equals(column));
  }

  /** Returns the kind of the coordinates. GeoJSON may say so at its end, so read the rows first. */
  Coordinates coordinates() {
    if (fields.isEmpty()) {
      return Coordinates.PLANAR;
    }
    if (choices.coordinates() != null) {
      return choices.coordinates();
    }
    Column x = fields.get(0).column();
    if (table.format() instanceof FeatureRows features && x.name().equals(FeatureRows.X)) {
      return features.isProjected() ? Coordinates.PLANAR : Coordinates.GEOGRAPHIC;
    }
    return Axes.implied(header, x, fields.get(1).column());
  }

  List<String> warnings() {
    return warnings;
  }
}
