package io.gatepoint.io.files;

import org.jspecify.annotations.Nullable;

/** One number that is read from every row. */
interface Field {
  /** Returns the column that a message names. */
  Column column();

  /** Returns the row's number, or null if it has none. This is called for every row. */
  default @Nullable Numeral read(Row row) {
    return row.numeral(column().index());
  }

  /** Returns why a row has no number, if there is more to say than that. */
  default Row.@Nullable Remark fault(Row row) {
    return null;
  }

  /** Returns whether a cell that is a plain number is all there is to the field. */
  default boolean isOneCell() {
    return true;
  }

  /** Returns whether an empty cell is allowed. It is read as NaN. */
  default boolean mayBeEmpty() {
    return false;
  }

  /** A cell that holds a number. */
  record Plain(Column column) implements Field {}

  /** A cell that holds a number or nothing. */
  record OrEmpty(Column column) implements Field {
    @Override
    public boolean mayBeEmpty() {
      return true;
    }
  }
}
