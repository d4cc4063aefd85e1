package io.gatepoint.io.files;

import java.util.Collections;
import java.util.List;

/**
 * How a table starts.
 *
 * @param names the columns' names, which are all empty if there is no header
 * @param titleRows how many rows are above the table, not counting empty ones
 * @param firstData the index of the first data row, counted likewise
 */
record Heading(List<String> names, int titleRows, int firstData) {
  /** Finds the heading among the first rows of a file that are not empty. There is at least one. */
  interface Finder {
    Heading find(List<Row> top);
  }

  /** Returns the heading of a table whose header is this row. */
  static Heading at(List<Row> top, int index) {
    Row row = top.get(index);
    return new Heading(row.cells().stream().map(Row::trim).toList(), index, index + 1);
  }

  /** Returns the heading of a table that has no header, and starts at this row. */
  static Heading none(List<Row> top, int first) {
    return new Heading(Collections.nCopies(top.get(first).width(), ""), first, first);
  }
}
