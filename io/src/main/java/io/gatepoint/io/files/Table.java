package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

  private Table(Source source, Rows rows, Predicate<Row> isHeader) throws IOException {
    this.source = source;
    this.rows = rows;
    for (Row row = nextFilled(); row != null; row = nextFilled()) {
      top.add(row);
      if (top.size() == Limits.HEADER_ROWS) {
        break;
      }
    }
    List<String> given = rows.header().orElse(null);
    this.header = given == null ? findHeader(isHeader) : Header.of(source, Row.ofText(0, given));
    if (position == top.size()) {
      throw source.refusal("has no data " + rows.noun() + "s; add some, or export it again.");
    }
  }

  /** Opens a table, runs the job and closes it. The test knows the header that the job needs. */
  static <T> T read(Source source, Predicate<Header> isWanted, Job<T> job) {
    Predicate<Row> isHeader = row -> isWanted.test(Header.of(source, row));
    try (BufferedInputStream input = source.open();
        Rows rows = Formats.rows(source, input, isHeader)) {
      return job.run(new Table(source, rows, isHeader));
    } catch (IOException | UncheckedIOException e) {
      throw source.unreadable(e);
    }
  }

  /**
   * The header is the nearest row above the numbers that has the wanted names. Failing that, it is
   * the row just above them, unless that is a title.
   */
  private Header findHeader(Predicate<Row> isHeader) {
    for (int i = 0; i < top.size(); i++) {
      boolean lastOfItsKind = i + 1 == top.size() || !isHeader.test(top.get(i + 1));
      if (isHeader.test(top.get(i)) && lastOfItsKind) {
        return headerAt(i);
      }
    }
    int first = 0;
    while (first < top.size() && top.get(first).countNumbers() < 2) {
      first++;
    }
    if (first == top.size()) {
      return top.isEmpty() ? new Header(source, List.of()) : headerAt(0);
    }
    if (first > 0 && top.get(first - 1).width() > 1 && top.get(first - 1).countNumbers() == 0) {
      return headerAt(first - 1);
    }
    // With no header to mark the start, a row that holds any number may be data gone wrong.
    while (first > 0 && top.get(first - 1).countNumbers() > 0) {
      first--;
    }
    startAt(first, first);
    return Header.of(source, Row.ofText(0, List.of()), top.get(first).width());
  }

  private Header headerAt(int index) {
    startAt(index + 1, index);
    Row names = top.get(index);
    return Header.of(source, names, names.cells().size());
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
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (++count > Limits.ROWS) {
        throw source.refusal(
            "has more than %s; merge nearby points or split it."
                .formatted(Text.count(Limits.ROWS, rows.noun())));
      }
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  /** Returns the next data row, or null after the last. */
  @Nullable Row next() throws IOException {
    return position < top.size() ? top.get(position++) : nextFilled();
  }

  /** Returns the first data rows that are still to be read. */
  List<Row> sample() {
    return top.subList(position, top.size());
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
