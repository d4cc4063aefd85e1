package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file as a header and data rows: without its title, its empty rows and its padding. */
final class Table {
  /** Work on an open table. */
  interface Job<T> {
    T run(Table table) throws IOException;
  }

  private final Source source;
  private final Rows rows;
  private final List<Row> top = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Header header;
  private int position;
  private long count;
  private boolean ended;

  private Table(Source source, Rows rows, Heading.Finder finder) throws IOException {
    this.source = source;
    this.rows = rows;
    // A header in the last row allowed needs data below it too.
    lookAhead(Limits.HEADER_ROWS + Limits.HEADER_ROWS / 4);
    List<String> names = rows.header().orElse(null);
    if (names == null && !top.isEmpty()) {
      Heading heading = finder.find(top);
      names = heading.names();
      startAt(heading.firstData(), heading.titleRows());
    }
    if (names == null || position == top.size()) {
      throw source.refusal("has no data " + rows.noun() + "s; add some, or export it again.");
    }
    this.header = Header.of(source, Row.ofText(0, names), names.size());
    int widest = sample().stream().mapToInt(Row::width).max().orElse(0);
    if (rows.hidesEmptyCells() && names.size() > widest) {
      warnings.add(
          "%s has %d names in its header and %d columns, so they may not match. Write names of several words in quotes."
              .formatted(source, names.size(), widest));
    }
  }

  /** Opens a table, runs the job and closes it. The test knows the header that the job needs. */
  static <T> T read(Source source, Predicate<Header> isWanted, Job<T> job) {
    Predicate<Row> isHeader = row -> isWanted.test(Header.of(source, row));
    return read(source, isHeader, top -> HeaderSearch.find(top, isHeader), job);
  }

  /** Opens a table that has its own way to find the header. The test picks a workbook's sheet. */
  static <T> T read(Source source, Predicate<Row> marksSheet, Heading.Finder finder, Job<T> job) {
    try (BufferedInputStream input = source.open();
        Rows rows = Formats.rows(source, input, marksSheet)) {
      return job.run(new Table(source, rows, finder));
    } catch (IOException | UncheckedIOException e) {
      throw source.unreadable(e);
    }
  }

  /** Extends the {@link #sample} to so many rows, and returns whether it is the whole table. */
  boolean lookAhead(int size) throws IOException {
    while (top.size() - position < size) {
      Row row = nextFilled();
      if (row == null) {
        return true;
      }
      top.add(row);
    }
    return false;
  }

  private void startAt(int firstData, int titleRows) {
    position = firstData;
    top.subList(0, titleRows).stream()
        .filter(row -> row.countNumbers() >= 2)
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    place(row.number())
                        + " has numbers but is above the header; it was not read."));
  }

  private @Nullable Row nextFilled() throws IOException {
    for (Row row = ended ? null : rows.next(); row != null; row = rows.next()) {
      if (++count > Limits.ROWS) {
        throw source.refusal(
            "has more than %s; merge nearby points or split it."
                .formatted(Text.count(Limits.ROWS, rows.noun())));
      }
      if (row.width() > 0) {
        return row;
      }
    }
    ended = true;
    return null;
  }

  /** Returns the next data row, or null after the last. */
  @Nullable Row next() throws IOException {
    return position < top.size() ? top.get(position++) : nextFilled();
  }

  /** Lets a taker have the next data rows, as far as it can take them as they are. */
  void offer(TextCells.Taker taker) {
    if (position == top.size() && !ended) {
      int width = header.columns().size();
      rows.offer(
          record -> {
            boolean isTaken = record.count <= width && count < Limits.ROWS && taker.take(record);
            count += isTaken ? 1 : 0;
            return isTaken;
          });
    }
  }

  /** Returns the first data rows that are still to be read. */
  List<Row> sample() {
    return top.subList(position, top.size());
  }

  /** Returns whether at least half of the sample has a number in this column. */
  boolean holdsNumbers(Column column) {
    return mostly(row -> row.hasNumber(column.index()));
  }

  /** Returns whether at least half of the sample passes a test. */
  boolean mostly(Predicate<Row> test) {
    return 2 * sample().stream().filter(test).count() >= sample().size();
  }

  /** Returns the different texts that the sample has in a column. */
  Set<String> distinct(Column column) {
    return sample().stream()
        .map(row -> row.text(column.index()))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns what is wrong with a row that a stray separator has made too long, or null. */
  @Nullable String overflow(Row row) {
    int width = header.columns().size();
    return row.cells().size() > width && row.width() > width && rows.canShift()
        ? ": it has %d cells where the table has %d columns".formatted(row.width(), width)
        : null;
  }

  Header header() {
    return header;
  }

  Source source() {
    return source;
  }

  Rows format() {
    return rows;
  }

  /** Returns the words that send the user to a row. */
  String place(int rowNumber) {
    return source + ", " + rows.noun() + " " + rowNumber;
  }

  /** Returns the exception for a message that names a row's place. */
  InvalidInputException refusal(int rowNumber, String message) {
    return new InvalidInputException(message).inSource(source.name()).atRow(rowNumber);
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(rows.warnings());
    all.addAll(warnings);
    return all;
  }
}
