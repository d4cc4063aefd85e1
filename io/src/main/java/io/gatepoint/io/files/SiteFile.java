package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sites in a file, such as today's depots.
 *
 * @param sites in the file's order; without an id column they are "site 1", "site 2" and so on
 * @param coordinates what their coordinates are
 * @param warnings doubts that were settled, and values that look wrong
 */
public record SiteFile(List<Facility> sites, Coordinates coordinates, List<String> warnings) {
  /** Copies the lists. */
  public SiteFile {
    sites = List.copyOf(sites);
    warnings = List.copyOf(warnings);
  }

  static SiteFile of(DemandFile file) {
    Demand places = file.demand();
    String prefix = file.idColumn().isPresent() ? "" : "site ";
    return new SiteFile(
        IntStream.range(0, places.size())
            .mapToObj(i -> Facility.of(prefix + places.id(i), places.point(i)))
            .toList(),
        file.coordinates(),
        file.warnings());
  }
}
