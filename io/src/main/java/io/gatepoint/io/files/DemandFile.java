package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.Optional;

/** The demand in a file, and how it was read. A column without a name goes by its number. */
public final class DemandFile {
  private final Demand demand;
  private final Coordinates coordinates;
  private final List<String> numeric;
  private final Optional<String> idColumn;
  private final int skippedRows;
  private final List<String> warnings;

  DemandFile(
      Demand demand,
      Coordinates coordinates,
      DemandColumns columns,
      int skippedRows,
      List<String> warnings) {
    this.demand = demand;
    this.coordinates = coordinates;
    this.numeric = columns.numeric().stream().map(Column::label).toList();
    this.idColumn = Optional.ofNullable(columns.id()).map(Column::label);
    this.skippedRows = skippedRows;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the points, in the file's order and coordinates. */
  public Demand demand() {
    return demand;
  }

  /** Returns the problem of this demand, in the file's coordinates. */
  public Problem problem(Territory territory) {
    return Problem.of(demand, territory, coordinates.system());
  }

  /** Returns what the coordinates are. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Returns the column of x or the longitude. */
  public String xColumn() {
    return numeric.get(0);
  }

  /** Returns the column of y or the latitude. */
  public String yColumn() {
    return numeric.get(1);
  }

  /** Returns the column of weights, or nothing if every weight was taken as 1. */
  public Optional<String> weightColumn() {
    return numeric.stream().skip(2).findFirst();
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
}
