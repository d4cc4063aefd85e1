package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.io.calibration.TripLog;
import io.gatepoint.io.geo.Coordinates;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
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
    PlaceFields origin = end(table, from, Vocabulary.ORIGIN, "--from");
    PlaceFields destination = end(table, to, Vocabulary.DESTINATION, "--to");
    Column driven = driven(header);
    List<Field> fields =
        List.of(origin.x(), origin.y(), destination.x(), destination.y(), new Field.Plain(driven));
    Records records = new Records(table, fields, Records.BadRows.SKIP);
    records.read(4, null);
    records.requireMostlyGood();
    PlaceFields telling = destination.implied() == Coordinates.GEOGRAPHIC ? destination : origin;
    SavedSystem system =
        new SavedSystem(
            table.source(), records.evidence(telling), table.source().crs(), coordinates);
    Georeference target = system.forProblem(records.somePoints());
    Coordinates kind = target.coordinates();
    UnaryOperator<Point> convert = system.into(target).orElse(UnaryOperator.identity());
    List<String> warnings = records.warnings();
    Stream.of(origin.warnings(), destination.warnings(), system.warnings())
        .flatMap(List::stream)
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(
        DemandChecks.ofTrips(records, system.kind(), coordinates == null && !system.isKnown()));
    Optional<Unit> known = Optional.ofNullable(unit).or(() -> Unit.inName(driven));
    if (system.kind() == Coordinates.GEOGRAPHIC) {
      refuseSwapped(records, table.source());
    } else if (unit != null && kind == Coordinates.PLANAR) {
      warnings.add(
          "Plane coordinates have no known unit, so the distances were not converted; the factor is"
              + " in "
              + unit
              + " per unit of x and y.");
    }
    Optional<Unit> converted = known.filter(any -> kind == Coordinates.GEOGRAPHIC);
    TripLog log = toLog(records, kind, convert, converted.map(Unit::kilometres).orElse(1.0));
    List<String> names = fields.stream().map(field -> field.column().label()).toList();
    return new TripFile(log, names, converted, records.skipped(), warnings);
  }

  private static TripLog toLog(
      Records records, Coordinates kind, UnaryOperator<Point> convert, double scale) {
    TripLog log = TripLog.create(kind);
    for (int i = 0; i < records.size(); i++) {
      log.add(
          convert.apply(records.point(0, i)),
          convert.apply(records.point(2, i)),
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

  private PlaceFields end(Table table, List<String> given, Set<String> end, String option) {
    Header header = table.header();
    List<Column> named = given.stream().map(name -> header.named(name, option)).distinct().toList();
    if (named.isEmpty()) {
      named = header.matching(it -> it.mentions(end) && PairColumn.holdsPairs(table, it));
      List<Column> apart =
          Stream.of(Axis.values())
              .map(
                  axis ->
                      PlaceColumns.likeliest(
                          table, usual(header, end, axis.inDegrees(), axis.onPlane())))
              .flatMap(
                  candidates -> header.single(withoutOtherEnd(candidates, end), option).stream())
              .distinct()
              .toList();
      named = apart.size() == 2 ? apart : header.single(named, option).stream().toList();
    }
    if (named.size() == 2) {
      return PlaceFields.of(table, named.get(0), named.get(1), coordinates);
    }
    if (named.isEmpty() || !PairColumn.holdsPairs(table, named.get(0))) {
      throw header.refusal(
          "does not show where its trips start and end",
          "name two columns each with --from X,Y and --to X,Y");
    }
    return new PairColumn(table, named.get(0))
        .fields(null, coordinates, "end the column's name with 'lon lat' or 'lat lon'");
  }

  /** The d of from_lat_d stands for degrees, not for the destination. */
  private static List<Column> withoutOtherEnd(List<Column> candidates, Set<String> end) {
    return candidates.size() < 2 || end.equals(Vocabulary.ORIGIN)
        ? candidates
        : candidates.stream().filter(it -> !it.mentions(Vocabulary.ORIGIN)).toList();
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
