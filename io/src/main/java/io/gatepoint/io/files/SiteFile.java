package io.gatepoint.io.files;

import io.gatepoint.api.Facility;
import java.util.List;

/** The sites in a file, such as today's depots. */
public final class SiteFile {
  private final List<Facility> sites;
  private final List<String> warnings;

  SiteFile(List<Facility> sites, List<String> warnings) {
    this.sites = List.copyOf(sites);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns the sites in the file's order, in the demand's coordinates. Without an id column they
   * are "site 1", "site 2" and so on, or "candidate 1".
   */
  public List<Facility> sites() {
    return sites;
  }

  /** Returns the doubts that were settled, and the values that look wrong. */
  public List<String> warnings() {
    return warnings;
  }
}
