package io.gatepoint.io.files;

import io.gatepoint.io.calibration.TripLog;
import java.util.List;
import java.util.Optional;

/** The trips in a file, and how they were read. */
public final class TripFile {
  private final TripLog trips;
  private final List<String> columns;
  private final Optional<Unit> unit;
  private final int skippedRows;
  private final List<String> warnings;

  TripFile(
      TripLog trips,
      List<String> columns,
      Optional<Unit> unit,
      int skippedRows,
      List<String> warnings) {
    this.trips = trips;
    this.columns = columns;
    this.unit = unit;
    this.skippedRows = skippedRows;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the trips, in the file's order. */
  public TripLog trips() {
    return trips;
  }

  /** Returns the origin's two columns. */
  public List<String> fromColumns() {
    return columns.subList(0, 2);
  }

  /** Returns the destination's two columns. */
  public List<String> toColumns() {
    return columns.subList(2, 4);
  }

  /** Returns the column of what was driven. */
  public String distanceColumn() {
    return columns.get(4);
  }

  /** Returns the unit from which distances were converted to km, or nothing if they were not. */
  public Optional<Unit> unit() {
    return unit;
  }

  /** Returns how many rows could not be read. */
  public int skippedRows() {
    return skippedRows;
  }

  /** Returns what the user should know about how the file was read. */
  public List<String> warnings() {
    return warnings;
  }
}
