package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table of demand or of sites, read and checked. */
final class PointTable {
  private final Source source;
  private final DemandColumns columns;
  private final Records records;
  private final SavedSystem system;
  private final List<String> warnings;

  /** The coordinate system is that of a file which names none. */
  PointTable(Table table, Choices choices, Records.BadRows badRows, @Nullable Crs unnamed)
      throws IOException {
    source = table.source();
    columns = new DemandColumns(table, choices);
    records = new Records(table, columns.numeric(), badRows);
    records.read(columns.place().size(), columns.id());
    records.requireSome();
    system =
        columns
            .placeFields()
            .map(
                place ->
                    new SavedSystem(
                        source, records.evidence(place), unnamed, choices.coordinates()))
            .orElseGet(
                () ->
                    new SavedSystem(
                        source,
                        new SavedSystem.Evidence(null, Coordinates.PLANAR, false),
                        null,
                        null));
    DemandChecks.rejectBadRows(records, columns, system.kind());
    Column id = columns.id();
    if (id != null && (choices.placesOptional() || choices.sought().contains(Amount.COST))) {
      records.requireDistinctLabels(
          id, choices.areForSites() ? "call another column 'id'" : "name another column with --id");
    }
    warnings = records.warnings();
    warnings.addAll(columns.warnings());
    if (hasPlaces()) {
      warnings.addAll(
          DemandChecks.suspicions(
              records,
              system.kind(),
              choices.coordinates() == null && !system.isKnown() && !choices.areForSites()));
      warnOfLostMarks();
    }
  }

  /** The refusal of such numbers offers --planar, which must not then pass them in silence. */
  private void warnOfLostMarks() {
    Column y = columns.place().get(1).column();
    if (!system.isKnown()
        && y.mentions(Vocabulary.LATITUDE)
        && records
            .kept()
            .allMatch(i -> Math.abs(records.get(1, i)) > 360 && records.get(1, i) % 1 == 0)) {
      warnings.add(
          "%s: %s was taken as a length. If it holds degrees that lost their decimal mark, put that back."
              .formatted(source, y));
    }
  }

  boolean hasPlaces() {
    return !columns.place().isEmpty();
  }

  DemandFile toDemandFile() {
    Georeference target = system.forProblem(hasPlaces() ? records.somePoints() : List.of());
    Demand demand = demandIn(target);
    return new DemandFile(
        demand, target, columns, amounts(Amount.LOAD), records.skipped(), warnings);
  }

  private Demand demandIn(Georeference target) {
    Demand saved = demand();
    if (!hasPlaces()) {
      return saved;
    }
    Demand demand = system.into(target).map(saved::mapped).orElse(saved);
    warnings.addAll(system.warnings());
    return demand.markedAs(target.coordinates().system());
  }

  /**
   * Returns the rows as sites. Without an id column they are numbered after the noun. They are
   * brought into the demand's coordinates, unless it has none.
   */
  SiteFile toSiteFile(String noun, @Nullable Georeference demand) {
    Georeference target = demand == null ? system.forProblem(List.of()) : demand;
    Demand points = demandIn(target);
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
    return new SiteFile(sites, warnings);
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
        return Demand.withoutPlaces(
            IntStream.range(0, weights.length).mapToObj(records.keptLabels()).toList(), weights);
      }
      List<Field> place = columns.place();
      Demand demand =
          Demand.backedBy(records.values(place.get(0)), records.values(place.get(1)), weights);
      return columns.id() != null || records.skipped() > 0
          ? demand.withIdsFrom(records.keptLabels())
          : demand;
    } catch (InvalidInputException e) {
      Field weight = columns.amounts().get(Amount.WEIGHT);
      String where = weight == null ? "" : ", " + weight.column();
      throw new InvalidInputException(source + where + ": " + e.getMessage(), e)
          .inSource(source.name());
    }
  }
}
