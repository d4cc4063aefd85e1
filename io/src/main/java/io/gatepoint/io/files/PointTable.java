package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.geo.Coordinates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a table of demand or of sites, read and checked. */
final class PointTable {
  private final Source source;
  private final DemandColumns columns;
  private final Records records;
  private final Coordinates coordinates;
  private final List<String> warnings;

  PointTable(Table table, Choices choices, Records.BadRows badRows) throws IOException {
    source = table.source();
    columns = new DemandColumns(table, choices);
    records = new Records(table, columns.numeric(), badRows);
    records.read(columns.place().size(), columns.id());
    coordinates = columns.coordinates();
    DemandChecks.rejectBadRows(records, columns, coordinates);
    Column id = columns.id();
    if (id != null && (choices.placesOptional() || choices.sought().contains(Amount.COST))) {
      records.requireDistinctLabels(id);
    }
    warnings = records.warnings();
    warnings.addAll(columns.warnings());
    if (hasPlaces()) {
      warnings.addAll(DemandChecks.suspicions(records, coordinates, choices.coordinates() == null));
    }
  }

  boolean hasPlaces() {
    return !columns.place().isEmpty();
  }

  DemandFile toDemandFile() {
    return new DemandFile(
        demand(), coordinates, columns, amounts(Amount.LOAD), records.skipped(), warnings);
  }

  /** Returns the rows as sites. Without an id column they are numbered after the noun. */
  SiteFile toSiteFile(String noun) {
    Demand points = demand();
    Optional<double[]> costs = amounts(Amount.COST);
    Optional<double[]> capacities = amounts(Amount.CAPACITY);
    List<Facility> sites = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      String id = columns.id() == null ? noun + " " + points.id(i) : points.id(i);
      Facility site = hasPlaces() ? Facility.of(id, points.point(i)) : Facility.named(id);
      if (costs.isPresent() && !Double.isNaN(costs.get()[i])) {
        site = site.withCost(costs.get()[i]);
      }
      if (capacities.isPresent() && !Double.isNaN(capacities.get()[i])) {
        site = site.withCapacity(capacities.get()[i]);
      }
      sites.add(site);
    }
    return new SiteFile(sites, coordinates, warnings);
  }

  private Optional<double[]> amounts(Amount amount) {
    return Optional.ofNullable(columns.amounts().get(amount)).map(records::values);
  }

  private Demand demand() {
    records.requireSome();
    double[] weights =
        amounts(Amount.WEIGHT).orElseGet(() -> records.kept().mapToDouble(i -> 1).toArray());
    try {
      if (!hasPlaces()) {
        return Demand.withoutPlaces(ids(), weights);
      }
      List<Field> place = columns.place();
      Demand demand =
          Demand.of(records.values(place.get(0)), records.values(place.get(1)), weights);
      return (columns.id() != null || records.skipped() > 0 ? demand.withIds(ids()) : demand)
          .markedAs(coordinates.system());
    } catch (InvalidInputException e) {
      Field weight = columns.amounts().get(Amount.WEIGHT);
      String where = weight == null ? "" : ", " + weight.column();
      throw new InvalidInputException(source + where + ": " + e.getMessage(), e)
          .inSource(source.name());
    }
  }

  private List<String> ids() {
    return records.kept().mapToObj(records::label).toList();
  }
}
