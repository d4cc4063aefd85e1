package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the distances from sites to demand points, from a table in any format that {@link
 * DemandReader} takes. A <i>wide</i> table has a row for each demand point and a column for each
 * site, or the reverse. A <i>long</i> one has a site, a demand point and a number in each row. Ids
 * are text, and their values tell which rows and columns are which. A pair that is missing or empty
 * cannot be travelled.
 *
 * <pre>{@code
 * DistanceFile file = DistanceReader.create().read(source, demand, List.of(), candidates);
 * }</pre>
 *
 * <p>A reader is a builder: set it up on one thread.
 */
public final class DistanceReader {
  /** The layout is told from so many cells. Numbers as ids may fit both ways for many rows. */
  private static final int SAMPLE_CELLS = 150_000;

  /** A table with more columns than this is wide. */
  private static final int LONG_COLUMNS = 64;

  private @Nullable String column;

  private DistanceReader() {}

  /** Returns a reader that leaves everything to the file. */
  public static DistanceReader create() {
    return new DistanceReader();
  }

  /** Names the column of distances in a long table, by name or by number from 1. */
  public DistanceReader column(String name) {
    column = name;
    return this;
  }

  /**
   * Reads a source as a stream, into 8 bytes for each pair of a site and a demand point.
   *
   * @param candidates if empty, every site of the table that is not an existing one is a candidate
   * @throws InvalidInputException if an id is unknown, absent or repeated, a distance is negative
   *     or no number, or the table would not fit in memory
   */
  public DistanceFile read(
      Source source, Demand demand, List<Facility> existing, List<Facility> candidates) {
    TableIds ids = TableIds.of(demand, existing, candidates);
    Predicate<Row> marksSheet =
        row ->
            (row.cells().stream().anyMatch(ids.demand()::resembles)
                    && (row.countNumbers() > 0 || row.countFilled() > 2))
                || row.cells().stream().filter(ids.sites()::has).count() > 1;
    return Table.read(
        source,
        marksSheet,
        new DistanceHeading(ids),
        table -> new DistanceScan(table, ids).read(layout(table, ids), candidates));
  }

  private DistanceLayout layout(Table table, TableIds ids) throws IOException {
    Header header = table.header();
    boolean isWhole = table.lookAhead(SAMPLE_CELLS / header.columns().size());
    if (!isWide(table, ids)) {
      return LongLayout.find(table, ids, isWhole, column).orElseThrow(() -> ids.notFoundIn(header));
    }
    if (column != null) {
      throw table
          .source()
          .refusal("is a wide table, in which every column is read; drop --distance-column.");
    }
    return WideLayout.find(table, ids, isWhole).orElseThrow(() -> ids.notFoundIn(header));
  }

  private static boolean isWide(Table table, TableIds ids) {
    Header header = table.header();
    List<Column> columns = header.columns();
    if (!header.hasNames()) {
      if (columns.size() > LONG_COLUMNS) {
        throw ids.notFoundIn(header);
      }
      return false;
    }
    if (columns.size() < 3
        || columns.size() > LONG_COLUMNS
        || columns.stream().anyMatch(it -> ids.has(it.name()))
        || columns.stream().skip(1).allMatch(it -> ids.resembles(it.name()))) {
      return true;
    }
    return ids.open() && !looksLong(table, ids);
  }

  /** With no site known, a long table shows itself by its names or by ids that repeat. */
  private static boolean looksLong(Table table, TableIds ids) {
    List<Column> columns = table.header().columns();
    long measures = columns.stream().filter(LongLayout::isMeasure).count();
    int rows = table.sample().size();
    Column demand =
        columns.stream()
            .max(Comparator.comparingDouble(it -> ids.demand().share(table.distinct(it))))
            .orElseThrow();
    return (measures > 0 && measures < columns.size() - 1)
        || 3 * table.distinct(demand).size() <= 2 * rows
        || (columns.stream().filter(it -> !it.equals(demand) && table.holdsNumbers(it)).count() == 1
            && columns.stream()
                .anyMatch(
                    it ->
                        !table.holdsNumbers(it)
                            && !table.distinct(it).isEmpty()
                            && 2 * table.distinct(it).size() <= rows));
  }
}
