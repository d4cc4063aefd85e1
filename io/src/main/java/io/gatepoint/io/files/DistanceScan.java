package io.gatepoint.io.files;

import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One pass over a distance table, in any layout. */
final class DistanceScan {
  private final Table table;
  private final TableIds ids;
  private final TableSide sites;
  private final TableSide demand;
  private final DistanceCells cells;
  private final DistanceMatrix matrix;
  private final List<String> warnings = new ArrayList<>();

  DistanceScan(Table table, TableIds ids) {
    this.table = table;
    this.ids = ids;
    this.sites = new TableSide(table, ids.sites(), ids.demand(), ids.open());
    this.demand = new TableSide(table, ids.demand(), ids.sites(), false);
    this.cells = new DistanceCells(table);
    this.matrix = new DistanceMatrix(table.source(), ids.demand().size());
  }

  TableSide sites() {
    return sites;
  }

  TableSide demand() {
    return demand;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Takes a cell, unless an index is -1. Returns false if the pair has had one before. */
  boolean put(int site, int point, Row row, Column column) {
    if (site < 0 || point < 0) {
      return true;
    }
    matrix.reserve(ids.sites().size());
    return matrix.set(site, point, cells.read(row, column));
  }

  /** Reads the table. Any sites that it adds to the known ones follow these candidates. */
  DistanceFile read(DistanceLayout layout, List<Facility> candidates) throws IOException {
    int known = ids.sites().size();
    layout.start(this);
    for (Row row = table.next(); row != null; row = table.next()) {
      cells.requireAligned(row);
      layout.read(row, this);
    }
    boolean hasAllPairs = sites.hasSameIdsAs(demand);
    demand.requireComplete(hasAllPairs);
    sites.requireComplete(hasAllPairs);
    double[][] rows = matrix.finish(cells);
    String words = layout.describe();
    if (hasAllPairs) {
      SquareTable square = new SquareTable(table.source(), ids, rows);
      // That the rows cover all the demand may show only at the end.
      if (layout.hasSiteRows() && square.transpose()) {
        words = WideLayout.DEMAND_ROWS;
      }
      warnings.addAll(square.warnings(words.equals(WideLayout.DEMAND_ROWS)));
    }
    List<String> siteIds = ids.sites().all();
    Stream<Facility> added = siteIds.stream().skip(known).map(Facility::named);
    return new DistanceFile(
        DistanceTable.of(siteIds, rows),
        Stream.concat(candidates.stream(), added).toList(),
        words,
        Stream.of(table.warnings(), warnings, sites.warnings(), cells.warnings())
            .flatMap(List::stream)
            .toList());
  }
}
