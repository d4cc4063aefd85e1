package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.io.calibration.TripLog;
import io.gatepoint.io.geo.Coordinates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log of trips from a table in any format that {@link DemandReader} takes. Logs are never
 * clean, so rows that cannot be read are always skipped and counted.
 *
 * <p>A reader is a builder: set it up on one thread.
 */
public final class TripReader {
  private List<String> from = List.of();
  private List<String> to = List.of();
  private @Nullable String distance;
  private @Nullable Unit unit;
  private @Nullable Coordinates coordinates;

  private TripReader() {}

  /** Returns a reader that finds the columns by their usual names. */
  public static TripReader create() {
    return new TripReader();
  }

  /** Names the columns of the origin: x or the longitude, then y or the latitude. */
  public TripReader from(String xColumn, String yColumn) {
    from = List.of(xColumn, yColumn);
    return this;
  }

  /** Names the columns of the destination: x or the longitude, then y or the latitude. */
  public TripReader to(String xColumn, String yColumn) {
    to = List.of(xColumn, yColumn);
    return this;
  }

  /** Names the column of what was driven: a distance, or a time. */
  public TripReader distance(String column) {
    distance = column;
    return this;
  }

  /** Gives the unit of the distances, which with longitude and latitude are converted to km. */
  public TripReader unit(Unit distanceUnit) {
    unit = distanceUnit;
    return this;
  }

  /** Says what the coordinates are, whatever the columns' names imply. */
  public TripReader coordinates(Coordinates kind) {
    coordinates = kind;
    return this;
  }

  /**
   * Reads a source as a stream.
   *
   * @throws InvalidInputException if it cannot be read, or can be read in two ways
   */
  public TripFile read(Source source) {
    return Table.read(source, this::fits, this::read);
  }

  private boolean fits(Header header) {
    return from.isEmpty()
        ? !usual(header, Vocabulary.ORIGIN, Vocabulary.LONGITUDE, Vocabulary.X).isEmpty()
        : !header.called(from.get(0)).isEmpty() && !Numeral.isNumber(from.get(0));
  }

  private TripFile read(Table table) throws IOException {
    Header header = table.header();
    List<Column> columns = new ArrayList<>(end(header, from, Vocabulary.ORIGIN, "--from"));
    columns.addAll(end(header, to, Vocabulary.DESTINATION, "--to"));
    columns.add(driven(header));
    Coordinates kind = coordinates == null ? implied(header, columns) : coordinates;
    Records records =
        new Records(
            table, columns.stream().<Field>map(Field.Plain::new).toList(), Records.BadRows.SKIP);
    records.read(4, null);
    records.requireMostlyGood();
    List<String> warnings = records.warnings();
    Optional<Unit> known = Optional.ofNullable(unit).or(() -> Unit.inName(columns.get(4)));
    if (kind == Coordinates.GEOGRAPHIC) {
      refuseSwapped(records, table.source());
    } else if (unit != null) {
      warnings.add(
          "Plane coordinates have no known unit, so the distances were not converted; the factor is"
              + " in "
              + unit
              + " per unit of x and y.");
    }
    Optional<Unit> converted = known.filter(any -> kind == Coordinates.GEOGRAPHIC);
    TripLog log = toLog(records, kind, converted.map(Unit::kilometres).orElse(1.0));
    List<String> names = columns.stream().map(Column::label).toList();
    return new TripFile(log, names, converted, records.skipped(), warnings);
  }

  private static Coordinates implied(Header header, List<Column> columns) {
    Coordinates origin = Axes.implied(header, columns.get(0), columns.get(1));
    return origin == Axes.implied(header, columns.get(2), columns.get(3))
        ? origin
        : Coordinates.GEOGRAPHIC;
  }

  private static TripLog toLog(Records records, Coordinates kind, double scale) {
    TripLog log = TripLog.create(kind);
    for (int i = 0; i < records.size(); i++) {
      log.add(
          new Point(records.get(0, i), records.get(1, i)),
          new Point(records.get(2, i), records.get(3, i)),
          scale * records.get(4, i));
    }
    return log;
  }

  private static void refuseSwapped(Records records, Source source) {
    long swapped =
        records
            .kept()
            .filter(i -> Degrees.looksSwapped(records.get(0, i), records.get(1, i)))
            .count();
    if (2 * swapped > records.size()) {
      throw source.refusal(
          "has latitudes beyond 90 degrees, so its columns look swapped; name them with --from and"
              + " --to, longitude first.");
    }
  }

  private static List<Column> end(
      Header header, List<String> given, Set<String> end, String option) {
    if (!given.isEmpty()) {
      return given.stream().map(name -> header.named(name, option)).toList();
    }
    return Stream.of(
            usual(header, end, Vocabulary.LONGITUDE, Vocabulary.X),
            usual(header, end, Vocabulary.LATITUDE, Vocabulary.Y))
        .map(candidates -> header.single(candidates, option))
        .map(
            column ->
                column.orElseThrow(
                    () ->
                        header.refusal(
                            "does not show where its trips start and end",
                            "name two columns each with --from X,Y and --to X,Y")))
        .toList();
  }

  private static List<Column> usual(
      Header header, Set<String> end, Set<String> degrees, Set<String> planar) {
    List<Column> found = header.matching(column -> column.joins(end, degrees));
    return found.isEmpty() ? header.matching(column -> column.joins(end, planar)) : found;
  }

  private Column driven(Header header) {
    if (distance != null) {
      return header.named(distance, "--distance");
    }
    List<Column> found = header.usual(Vocabulary.DISTANCE);
    return header
        .single(found.isEmpty() ? header.usual(Vocabulary.DURATION) : found, "--distance")
        .orElseThrow(
            () -> header.refusal("has no column named as a distance", "name it with --distance"));
  }
}
