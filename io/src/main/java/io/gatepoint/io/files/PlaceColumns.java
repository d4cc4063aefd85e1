package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table hold its points' coordinates. */
final class PlaceColumns {
  private static final String NAME_THEM = "name them with --x and --y, or --lon and --lat";

  /** Fewer rows than this may count 1, 2, 3 by chance. */
  private static final int COUNTED_ROWS = 5;

  private final Table table;
  private final Header header;
  private final Choices choices;
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable PlaceFields place;

  PlaceColumns(Table table, Choices choices) {
    this.table = table;
    this.header = table.header();
    this.choices = choices;
    this.place = find();
  }

  /** Returns whether a row could be the header of a table of points. */
  static boolean fits(Header header, Choices choices) {
    List<Column> xs = candidates(header, choices.x(), Axis.X);
    List<Column> ys = candidates(header, choices.y(), Axis.Y);
    boolean namesPair =
        (choices.x() == null) != (choices.y() == null)
            || (choices.x() != null && choices.x().equals(choices.y()));
    String named = choices.x() == null ? choices.y() : choices.x();
    return xs.stream().anyMatch(x -> ys.stream().anyMatch(y -> !x.equals(y)))
        || (namesPair
            && named != null
            && !Numeral.isNumber(named)
            && !header.called(named).isEmpty());
  }

  private static List<Column> candidates(Header header, @Nullable String given, Axis axis) {
    if (given != null && !Numeral.isNumber(given)) {
      return header.called(given);
    }
    // A data row may mention such a word too, as in "Long Beach, Y", but it also holds numbers.
    boolean isData = header.matching(column -> Numeral.isNumber(column.name())).size() >= 2;
    return header.matching(
        column ->
            isData
                ? column.isCalled(axis.inDegrees()) || column.name().equalsIgnoreCase(axis.name())
                : column.mentions(axis.inDegrees()) || column.mentions(axis.onPlane()));
  }

  private @Nullable PlaceFields find() {
    if (!choices.leavesPlaceOpen()) {
      return asNamed();
    }
    if (!header.matching(it -> it.name().equals(FeatureRows.X)).isEmpty()) {
      Column x = header.columns().get(0);
      Column y = header.columns().get(1);
      return new PlaceFields(
          new Field.Plain(x),
          new Field.Plain(y),
          List.of(x, y),
          Coordinates.GEOGRAPHIC,
          null,
          List.of());
    }
    if (fits(header, choices)) {
      return byName();
    }
    List<Column> pairs = header.matching(it -> PairColumn.holdsPairs(table, it) && !holdsLists(it));
    // Without a header, a size such as "2.5/4" must not displace two columns of fractions.
    if (!pairs.isEmpty()
        && (header.hasNames() || header.matching(this::holdsFractions).size() < 2)) {
      return inOneColumn(
          header.single(pairs, "--lat if the latitude is first, or else --lon").orElseThrow(),
          null);
    }
    if (choices.placesOptional()) {
      return null;
    }
    if (header.hasNames()) {
      throw header.refusal("has no columns named as coordinates", NAME_THEM);
    }
    return byPosition();
  }

  private PlaceFields asNamed() {
    Column x = choices.x() == null ? null : header.named(choices.x(), choices.optionFor(Axis.X));
    Column y = choices.y() == null ? null : header.named(choices.y(), choices.optionFor(Axis.Y));
    Column one = Objects.requireNonNull(x == null ? y : x);
    if ((x == null || y == null || x.equals(y)) && PairColumn.holdsPairs(table, one)) {
      return inOneColumn(one, x == null ? Axis.Y : y == null ? Axis.X : null);
    }
    return byName();
  }

  private PlaceFields inOneColumn(Column column, @Nullable Axis first) {
    String label = column.name().isEmpty() ? column.label() : Text.quote(column.label());
    String remedy =
        choices.areForSites()
            ? "call the column 'lon_lat' or 'lat_lon'"
            : "give only --lon %s if the longitude is first, or only --lat %1$s if the latitude is"
                .formatted(label);
    return new PairColumn(table, column).fields(first, choices.coordinates(), remedy);
  }

  private PlaceFields byName() {
    // In "lat degrees_north", north is no second name.
    boolean hasPlanar =
        hasPair(Vocabulary.X, Vocabulary.Y)
            && (!choices.leavesPlaceOpen()
                || !header.usual(Vocabulary.LATITUDE).containsAll(header.usual(Vocabulary.Y)));
    Crs given = table.source().crs();
    boolean wantsPlanar =
        choices.coordinates() == Coordinates.PLANAR
            || (choices.coordinates() == null && given != null && !given.isGeographic());
    boolean degrees =
        hasPair(Vocabulary.LONGITUDE, Vocabulary.LATITUDE) && !(hasPlanar && wantsPlanar);
    if (choices.leavesPlaceOpen() && degrees && hasPlanar && choices.coordinates() == null) {
      warnings.add(
          header.source()
              + " has x and y as well as longitude and latitude, which were used;"
              + " give --planar for x and y.");
    }
    return twoColumns(
        coordinate(choices.x(), Axis.X, degrees), coordinate(choices.y(), Axis.Y, degrees));
  }

  private PlaceFields twoColumns(Column x, Column y) {
    if (x.equals(y)) {
      throw header.usedTwice();
    }
    return PlaceFields.of(table, x, y, choices.coordinates());
  }

  private boolean hasPair(Set<String> first, Set<String> second) {
    return (choices.x() != null || !header.usual(first).isEmpty())
        && (choices.y() != null || !header.usual(second).isEmpty());
  }

  private Column coordinate(@Nullable String given, Axis axis, boolean degrees) {
    if (given != null) {
      return header.named(given, choices.optionFor(axis));
    }
    String option = degrees ? (axis == Axis.X ? "--lon" : "--lat") : choices.optionFor(axis);
    return header
        .single(likeliest(table, header.usual(degrees ? axis.inDegrees() : axis.onPlane())), option)
        .orElseThrow(() -> header.refusal("has no columns named as coordinates", NAME_THEM));
  }

  /** Of columns named as one coordinate, prefers numbers to angles, and both to their parts. */
  static List<Column> likeliest(Table table, List<Column> named) {
    if (named.size() < 2) {
      return named;
    }
    List<Column> numeric = named.stream().filter(table::holdsNumbers).toList();
    return Stream.of(
            numeric.stream().filter(it -> !AngleColumns.isPart(it)).toList(),
            numeric,
            named.stream().filter(it -> holdsAngles(table, it)).toList())
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElse(named);
  }

  private static boolean holdsAngles(Table table, Column column) {
    return table.mostly(row -> row.hasAngle(column.index()));
  }

  /** Bare whole numbers, as in "3, 14", are more often a list of days or routes than a place. */
  private boolean holdsLists(Column column) {
    return table.distinct(column).stream().allMatch(it -> it.matches("\\d+[,;] ?\\d+"));
  }

  private boolean holdsFractions(Column column) {
    return table.holdsNumbers(column)
        && table.distinct(column).stream().anyMatch(it -> it.matches(".*[.,].*"));
  }

  /** Without a header, the numbers are x, y and perhaps a weight, unless the first counts rows. */
  private PlaceFields byPosition() {
    Optional<Column> east = withLetters(Axis.X);
    Optional<Column> north = withLetters(Axis.Y);
    if (east.isPresent() && north.isPresent()) {
      return twoColumns(east.get(), north.get());
    }
    List<Column> numeric =
        header.matching(
            it ->
                table.holdsNumbers(it)
                    || (holdsAngles(table, it)
                        && table.distinct(it).stream().anyMatch(text -> text.contains("°"))));
    if (numeric.size() < 2) {
      throw header.refusal(
          "has fewer than two columns of numbers", "give an x and a y in each row");
    }
    int counted = numeric.size() > 2 ? countedRows(numeric.get(0)) : 0;
    String afterCount =
        numeric.size() == 2
            ? ""
            : "%s counts the rows, so give --x %s --y %s if the next two are the coordinates"
                .formatted(numeric.get(0), numeric.get(1).label(), numeric.get(2).label());
    if (numeric.size() > 3 || counted >= COUNTED_ROWS) {
      throw header.refusal(
          "does not show which columns are the coordinates", counted > 2 ? afterCount : NAME_THEM);
    }
    if (counted > 2) {
      warnings.add(
          "%s: the first column was taken as x; but %s.".formatted(table.source(), afterCount));
    }
    boolean latitudeFirst = isBefore(numeric.get(0), Axis.Y) && isBefore(numeric.get(1), Axis.X);
    return twoColumns(numeric.get(latitudeFirst ? 1 : 0), numeric.get(latitudeFirst ? 0 : 1));
  }

  /** Returns whether the next column holds this axis's hemispheres. */
  private boolean isBefore(Column column, Axis axis) {
    return table.mostly(row -> axis.sign(row.text(column.index() + 1)) != 0);
  }

  private Optional<Column> withLetters(Axis axis) {
    return header.columns().stream()
        .filter(
            it ->
                table.mostly(
                    row ->
                        Optional.ofNullable(Angle.parse(row.text(it.index())))
                            .filter(angle -> angle.axis() == axis)
                            .isPresent()))
        .findFirst();
  }

  /** Returns how many rows a column counts, with few gaps or none, and otherwise 0. */
  private int countedRows(Column column) {
    long[] counts =
        table.sample().stream()
            .map(row -> row.text(column.index()))
            .filter(text -> text.matches("\\d{1,15}"))
            .mapToLong(Long::parseLong)
            .toArray();
    long steps =
        IntStream.range(1, counts.length).filter(i -> counts[i] == counts[i - 1] + 1).count();
    return 4 * steps >= 3L * (counts.length - 1) && 2 * counts.length > table.sample().size()
        ? counts.length
        : 0;
  }

  /** Returns the coordinates, or nothing if the table has only ids. */
  Optional<PlaceFields> place() {
    return Optional.ofNullable(place);
  }

  List<String> warnings() {
    return place == null
        ? warnings
        : Stream.concat(warnings.stream(), place.warnings().stream()).toList();
  }
}
