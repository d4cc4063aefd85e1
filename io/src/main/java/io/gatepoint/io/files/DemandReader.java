package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.geo.Coordinates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads demand from CSV and its kin, an .xlsx workbook or GeoJSON points. Columns are found by
 * their usual names, or are given here by name or by number from 1.
 *
 * <pre>{@code
 * DemandFile file = DemandReader.create().weight("pallets").read(Path.of("customers.xlsx"));
 * }</pre>
 *
 * <p>A reader is a builder: set it up on one thread.
 */
public final class DemandReader {
  private static final String PLANE = "plane coordinates";
  private static final String DEGREES = "longitude and latitude";

  /** What the caller has settled; null leaves it to the file. */
  record Choices(
      @Nullable String x,
      @Nullable String y,
      @Nullable String weight,
      @Nullable String id,
      @Nullable Coordinates coordinates,
      boolean unweighted) {
    /** Returns the option by which the user named a coordinate column. */
    String optionFor(String axis) {
      boolean first = axis.equals("--x") || axis.equals("--lon");
      if (coordinates == Coordinates.GEOGRAPHIC) {
        return first ? "--lon" : "--lat";
      }
      return first ? "--x" : "--y";
    }
  }

  private @Nullable String x;
  private @Nullable String y;
  private @Nullable String weight;
  private @Nullable String id;
  private @Nullable Coordinates coordinates;
  private boolean unweighted;
  private boolean skipBadRows;

  private DemandReader() {}

  /** Returns a reader that leaves everything to the file, and refuses a bad row. */
  public static DemandReader create() {
    return new DemandReader();
  }

  /** Names the column of x, or of the longitude. */
  public DemandReader x(String column) {
    x = column;
    return this;
  }

  /** Names the column of y, or of the latitude. */
  public DemandReader y(String column) {
    y = column;
    return this;
  }

  /** Names the column of weights. */
  public DemandReader weight(String column) {
    weight = column;
    unweighted = false;
    return this;
  }

  /** Gives every point the weight 1, whatever columns the file has. */
  public DemandReader unweighted() {
    weight = null;
    unweighted = true;
    return this;
  }

  /** Names the column of ids. */
  public DemandReader id(String column) {
    id = column;
    return this;
  }

  /** Says what the coordinates are, whatever the columns' names imply. */
  public DemandReader coordinates(Coordinates kind) {
    coordinates = kind;
    return this;
  }

  /** Leaves out and counts the rows that cannot be read. */
  public DemandReader skipBadRows() {
    skipBadRows = true;
    return this;
  }

  /** Reads a file; see {@link #read(Source)}. */
  public DemandFile read(Path file) {
    return read(Source.of(file));
  }

  /**
   * Reads a source as a stream.
   *
   * @throws InvalidInputException if it cannot be read, can be read in two ways, or has a bad row
   */
  public DemandFile read(Source source) {
    Choices choices = new Choices(x, y, weight, id, coordinates, unweighted);
    return Table.read(
        source,
        header -> DemandColumns.fits(header, choices),
        table -> read(table, choices, skipBadRows));
  }

  /**
   * Reads sites that go with some demand. A column that this reader names is used if the file has
   * it, and otherwise the usual names are. Weights play no part, and a bad row is never skipped.
   *
   * @param expected the demand's coordinates, which a file without a header is taken to have
   * @throws InvalidInputException as {@link #read(Source)} does, or if the coordinates are of the
   *     other kind
   */
  public SiteFile readSites(Source source, Coordinates expected) {
    Choices named = new Choices(x, y, null, id, coordinates, true);
    Choices usual = new Choices(null, null, null, null, coordinates, true);
    SiteFile file =
        Table.read(
            source,
            header -> DemandColumns.fits(header, named) || DemandColumns.fits(header, usual),
            table -> SiteFile.of(read(table, siteChoices(table.header(), usual, expected), false)));
    if (file.coordinates() != expected) {
      boolean isGeographic = expected == Coordinates.GEOGRAPHIC;
      throw new InvalidInputException(
              "%s has %s, and the demand has %s; name its columns alike, or give --geographic or --planar if both are of that kind."
                  .formatted(
                      source, isGeographic ? PLANE : DEGREES, isGeographic ? DEGREES : PLANE))
          .inSource(source.name());
    }
    return file;
  }

  private static @Nullable String siteColumn(Header header) {
    boolean hasId = !header.matching(it -> Vocabulary.ID.stream().anyMatch(it::isCalled)).isEmpty();
    List<Column> found = header.matching(it -> it.isCalled(Vocabulary.SITE));
    return hasId || found.isEmpty() ? null : found.get(0).name();
  }

  private Choices siteChoices(Header header, Choices usual, Coordinates expected) {
    // A column's number says nothing about another file, unless that has no usual names either.
    boolean takesNumbers = header.hasNames() && !DemandColumns.fits(header, usual);
    Predicate<String> isHere =
        name -> Numeral.isNumber(name) ? takesNumbers : !header.called(name).isEmpty();
    return new Choices(
        x != null && isHere.test(x) ? x : null,
        y != null && isHere.test(y) ? y : null,
        null,
        id != null && isHere.test(id) ? id : siteColumn(header),
        header.hasNames() ? coordinates : expected,
        true);
  }

  private static DemandFile read(Table table, Choices choices, boolean skipBadRows)
      throws IOException {
    DemandColumns columns = new DemandColumns(table, choices);
    List<Column> numeric = columns.numeric();
    Records records = new Records(table, numeric, skipBadRows);
    records.read(2, columns.id());
    Coordinates kind = columns.coordinates();
    DemandChecks.rejectBadRows(records, numeric, kind);
    Demand demand = toDemand(records, numeric, table.source());
    if (columns.id() != null || records.skipped() > 0) {
      demand = demand.withIds(records.kept().mapToObj(records::label).toList());
    }
    List<String> warnings = records.warnings();
    warnings.addAll(columns.warnings());
    warnings.addAll(DemandChecks.suspicions(records, kind, choices.coordinates() == null));
    return new DemandFile(
        demand.markedAs(kind.system()), kind, columns, records.skipped(), warnings);
  }

  private static Demand toDemand(Records records, List<Column> numeric, Source source) {
    double[] xs = records.values(0);
    double[] ys = records.values(1);
    if (numeric.size() == 2) {
      return Demand.of(xs, ys);
    }
    try {
      return Demand.of(xs, ys, records.values(2));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + ", " + numeric.get(2) + ": " + e.getMessage(), e)
          .inSource(source.name());
    }
  }
}
