package io.gatepoint.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A table whose cells are made as they are written, since it may have millions of rows. */
record Sheet(String name, int rows, List<SheetColumn> columns) {
  /**
   * A column's cell in a row is text or a number. Empty text is an empty cell. An amount, such as a
   * distance or a cost, may be shown rounded.
   */
  record SheetColumn(String heading, boolean isAmount, IntFunction<Object> cell) {}

  /** Returns this table as sheets of at most so many rows. The later ones have numbered names. */
  List<Sheet> parts(int most) {
    List<Sheet> parts = new ArrayList<>();
    for (int done = 0; done < rows || parts.isEmpty(); done += most) {
      int first = done;
      parts.add(
          new Sheet(
              parts.isEmpty() ? name : name + " " + (parts.size() + 1),
              Math.min(most, rows - first),
              columns.stream()
                  .map(
                      it ->
                          new SheetColumn(
                              it.heading(), it.isAmount(), row -> it.cell().apply(first + row)))
                  .toList()));
    }
    return parts;
  }
}
