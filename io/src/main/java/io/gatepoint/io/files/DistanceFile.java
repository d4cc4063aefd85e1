package io.gatepoint.io.files;

import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import java.util.List;

/** The distances in a file, and how they were read. */
public final class DistanceFile {
  private final DistanceTable table;
  private final List<Facility> candidates;
  private final String layout;
  private final List<String> warnings;

  DistanceFile(
      DistanceTable table, List<Facility> candidates, String layout, List<String> warnings) {
    this.table = table;
    this.candidates = candidates;
    this.layout = layout;
    this.warnings = warnings;
  }

  /** Returns the distances from each existing site and candidate to the demand. */
  public DistanceTable table() {
    return table;
  }

  /** Returns the candidates that were given, or else the table's sites that do not yet exist. */
  public List<Facility> candidates() {
    return candidates;
  }

  /** Returns a few words on what the rows and columns were taken to be. */
  public String layout() {
    return layout;
  }

  /** Returns what the user should know: doubts settled, and values that look wrong. */
  public List<String> warnings() {
    return warnings;
  }
}
