package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table's columns, found by the user's word or by their usual names. */
record Header(Source source, List<Column> columns) {
  static Header of(Source source, Row names, int width) {
    return new Header(
        source, IntStream.range(0, width).mapToObj(i -> Column.of(i, names.text(i))).toList());
  }

  static Header of(Source source, Row names) {
    return of(source, names, names.width());
  }

  boolean hasNames() {
    return columns.stream().anyMatch(column -> !column.name().isEmpty());
  }

  List<Column> matching(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Returns the columns with this name: exactly if any, or else but for case and punctuation. */
  List<Column> called(String name) {
    List<Column> exact = matching(column -> column.name().equals(Row.trim(name)));
    String key = Column.of(0, name).key();
    return !exact.isEmpty() || key.isEmpty() ? exact : matching(c -> c.key().equals(key));
  }

  /** Returns the column that an option names, by its name or its number. */
  Column named(String name, String option) {
    List<Column> found = called(name);
    if (found.isEmpty()) {
      found = matching(column -> Integer.toString(column.index() + 1).equals(name));
    }
    return single(found, option)
        .orElseThrow(() -> refusal("has no column " + Text.quote(name), "check " + option));
  }

  /** Returns the columns that have one of these names, or if none does, that mention one. */
  List<Column> usual(Set<String> names) {
    List<Column> exact = matching(column -> column.isCalled(names));
    return exact.isEmpty() ? matching(column -> column.mentions(names)) : exact;
  }

  /** Returns the only one of these columns, and refuses to choose among several. */
  Optional<Column> single(List<Column> candidates, String option) {
    if (candidates.size() > 1) {
      throw source.refusal(
          "has several columns that could serve: %s. Give the name or number of one with %s."
              .formatted(labels(candidates), option));
    }
    return candidates.stream().findFirst();
  }

  InvalidInputException refusal(String fault, String remedy) {
    String known =
        hasNames()
            ? "Its columns are " + labels(columns) + "."
            : "It has no header, and " + Text.count(columns.size(), "column") + " numbered from 1.";
    return source.refusal(fault + "; " + remedy + ". " + known);
  }

  InvalidInputException usedTwice() {
    return refusal("would have one column read for two purposes", "name a different one for each");
  }

  static String labels(List<Column> columns) {
    return Text.list(columns.stream().map(Column::label).toList());
  }
}
