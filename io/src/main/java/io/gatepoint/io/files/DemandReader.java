package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.files.Records.BadRows;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
  private @Nullable String x;
  private @Nullable String y;
  private @Nullable String weight;
  private @Nullable String load;
  private @Nullable String id;
  private @Nullable Coordinates coordinates;
  private boolean unweighted;
  private boolean skipBadRows;
  private boolean placesOptional;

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

  /**
   * Names the column of what each point takes of a site's capacity. It is the weight's column too
   * only if {@link #weight} names it.
   */
  public DemandReader load(String column) {
    load = column;
    return this;
  }

  /**
   * Takes files that have ids and no coordinates, for use with a distance table. Coordinates are
   * then found only by their names, and ids may not repeat.
   */
  public DemandReader placesOptional() {
    placesOptional = true;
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
    Choices choices = choices(unweighted ? Set.of() : Set.of(Amount.WEIGHT));
    BadRows badRows = skipBadRows ? BadRows.SKIP : BadRows.REFUSE;
    return open(
        source,
        List.of(choices),
        table -> new PointTable(table, choices, badRows, source.crs()).toDemandFile());
  }

  /**
   * Reads sites that go with some demand. A column that this reader names is used if the file has
   * it, and otherwise the usual names are. Weights play no part, a {@code capacity} column is read,
   * and a bad row is never skipped.
   *
   * @param demand the demand's coordinates. Sites in another system are converted, and a file
   *     without a header is taken to be in this one.
   * @throws InvalidInputException as {@link #read(Source)} does, or if the coordinates cannot be
   *     converted
   */
  public SiteFile readSites(Source source, Georeference demand) {
    return readFacilities(source, demand, Set.of(Amount.CAPACITY), "site");
  }

  /**
   * Reads candidates as {@link #readSites} reads sites, and a {@code cost} column too. An empty
   * cell means no cost, or no capacity of the site's own.
   *
   * @throws InvalidInputException as {@link #readSites} does, or if an id is repeated
   */
  public SiteFile readCandidates(Source source, Georeference demand) {
    return readFacilities(source, demand, Set.of(Amount.CAPACITY, Amount.COST), "candidate");
  }

  private Choices choices(Set<Amount> sought) {
    return new Choices(x, y, weight, load, id, coordinates, sought, placesOptional);
  }

  /** Opens a table whose header fits any of these choices. */
  private <T> T open(Source source, List<Choices> any, Table.Job<T> job) {
    Predicate<Row> hasPlaces =
        row -> any.stream().anyMatch(it -> PlaceColumns.fits(Header.of(source, row), it));
    Predicate<Row> hasIds =
        row ->
            placesOptional && DemandColumns.fitsWithoutPlaces(Header.of(source, row), any.get(0));
    Heading.Finder finder =
        top ->
            !placesOptional || top.stream().anyMatch(hasPlaces)
                ? HeaderSearch.find(top, hasPlaces)
                : HeaderSearch.findWithoutPlaces(top, hasIds);
    return Table.read(source, hasPlaces.or(hasIds), finder, job);
  }

  private SiteFile readFacilities(
      Source source, Georeference demand, Set<Amount> sought, String noun) {
    Choices named = choices(sought).forSites(x, y, id, coordinates);
    Choices usual = named.forSites(null, null, null, coordinates);
    Crs unnamed = source.crs() == null ? demand.unnamed() : source.crs();
    // Demand without places counts as a plane of no known system, and goes with any sites.
    Georeference target = placesOptional && demand.crs().isEmpty() ? null : demand;
    return open(
        source,
        List.of(named, usual),
        table -> {
          Choices choices =
              siteChoices(
                  table.header(), usual, unnamed == null ? demand.coordinates() : coordinates);
          return new PointTable(table, choices, BadRows.FORBID, unnamed).toSiteFile(noun, target);
        });
  }

  private static @Nullable String siteColumn(Header header) {
    boolean hasId = !header.matching(it -> Vocabulary.ID.stream().anyMatch(it::isCalled)).isEmpty();
    List<Column> found = header.matching(it -> it.isCalled(Vocabulary.SITE));
    return hasId || found.isEmpty() ? null : found.get(0).name();
  }

  private Choices siteChoices(Header header, Choices usual, @Nullable Coordinates expected) {
    // A column's number says nothing about another file, unless that has no usual names either.
    boolean takesNumbers = header.hasNames() && !PlaceColumns.fits(header, usual);
    Predicate<String> isHere =
        name -> Numeral.isNumber(name) ? takesNumbers : !header.called(name).isEmpty();
    return usual.forSites(
        x != null && isHere.test(x) ? x : null,
        y != null && isHere.test(y) ? y : null,
        id != null && isHere.test(id) ? id : siteColumn(header),
        header.hasNames() ? coordinates : expected);
  }
}
