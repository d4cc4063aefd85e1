package io.gatepoint.io.files;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The demand in a file, and how it was read. A column without a name goes by its number. */
public final class DemandFile {
  private final Demand demand;
  private final Georeference georeference;
  private final List<String> placeColumns;
  private final Optional<String> weightColumn;
  private final Optional<String> loadColumn;
  private final Optional<double[]> loads;
  private final Optional<String> idColumn;
  private final int skippedRows;
  private final List<String> warnings;

  DemandFile(
      Demand demand,
      Georeference georeference,
      DemandColumns columns,
      Optional<double[]> loads,
      int skippedRows,
      List<String> warnings) {
    this.demand = demand;
    this.georeference = georeference;
    this.placeColumns = columns.place().stream().map(field -> field.column().label()).toList();
    this.weightColumn = label(columns, Amount.WEIGHT);
    this.loadColumn = label(columns, Amount.LOAD);
    this.loads = loads;
    this.idColumn = Optional.ofNullable(columns.id()).map(Column::label);
    this.skippedRows = skippedRows;
    this.warnings = List.copyOf(warnings);
  }

  private static Optional<String> label(DemandColumns columns, Amount amount) {
    return Optional.ofNullable(columns.amounts().get(amount)).map(field -> field.column().label());
  }

  /** Returns the points, in the file's order and in these {@link #coordinates}. */
  public Demand demand() {
    return demand;
  }

  /** Returns the problem of this demand, in the file's coordinates. */
  public Problem problem(Territory territory) {
    return Problem.of(demand, territory, coordinates().system());
  }

  /** Returns what the coordinates are. */
  public Coordinates coordinates() {
    return georeference.coordinates();
  }

  /** Returns the coordinates of the demand, for the files that go with it. */
  public Georeference georeference() {
    return georeference;
  }

  /** Returns the column of x or the longitude, or empty text if the demand has no places. */
  public String xColumn() {
    return placeColumns.isEmpty() ? "" : placeColumns.get(0);
  }

  /** Returns the column of y or the latitude, or empty text if the demand has no places. */
  public String yColumn() {
    return placeColumns.isEmpty() ? "" : placeColumns.get(1);
  }

  /** Returns the column of weights, or nothing if every weight was taken as 1. */
  public Optional<String> weightColumn() {
    return weightColumn;
  }

  /** Returns the column of loads, if the reader named one. */
  public Optional<String> loadColumn() {
    return loadColumn;
  }

  /** Returns each point's load, in the demand's order, if the reader named their column. */
  public Optional<double[]> loads() {
    return loads.map(double[]::clone);
  }

  /** Returns the column of ids, or nothing if the points are numbered. */
  public Optional<String> idColumn() {
    return idColumn;
  }

  /** Returns how many bad rows were left out. */
  public int skippedRows() {
    return skippedRows;
  }

  /** Returns what the user should know: rows skipped, doubts settled, values that look wrong. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns a warning if sites are so far from this demand that they were probably misread.
   *
   * @param what the warning's first words, such as the file's name
   */
  public List<String> warningsOfSites(String what, List<Facility> sites) {
    return remote(
        what,
        sites.stream()
            .filter(Facility::hasPlace)
            .map(it -> Remoteness.Place.of(Text.quote(it.id()), it.place())));
  }

  /** Returns the same for one place. */
  public List<String> warningsOfSite(String what, Point site) {
    return remote(what, Stream.of(Remoteness.Place.of(site.toString(), site)));
  }

  /** Returns the same for areas. */
  public List<String> warningsOfAreas(String what, List<Area> areas) {
    return remote(
        what,
        areas.stream()
            .map(
                area -> {
                  Envelope box = new Envelope();
                  area.polygons()
                      .forEach(
                          rings -> rings.get(0).forEach(it -> box.expandToInclude(it.x(), it.y())));
                  return new Remoteness.Place(Text.quote(area.name()), box);
                }));
  }

  private List<String> remote(String what, Stream<Remoteness.Place> places) {
    List<Remoteness.Place> all = places.toList();
    return all.isEmpty() ? List.of() : new Remoteness(demand, georeference).warnings(what, all);
  }
}
