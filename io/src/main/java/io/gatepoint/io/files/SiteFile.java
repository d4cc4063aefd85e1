package io.gatepoint.io.files;

import io.gatepoint.api.Facility;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;

/**
 * The sites in a file, such as today's depots.
 *
 * @param sites in the file's order; without an id column they are "site 1", "site 2" and so on, or
 *     "candidate 1"
 * @param coordinates what their coordinates are
 * @param warnings doubts that were settled, and values that look wrong
 */
public record SiteFile(List<Facility> sites, Coordinates coordinates, List<String> warnings) {
  /** Copies the lists. */
  public SiteFile {
    sites = List.copyOf(sites);
    warnings = List.copyOf(warnings);
  }
}
