package io.gatepoint.io.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the records whose fields are all plain numbers in range, with no object for a cell. It
 * declines any other, which is then read as a {@link Row} and meets every check.
 */
final class PlainRows implements TextCells.Taker {
  private final NumberColumn[] columns;
  private final int[] cells;
  private final NumberScanner[] numbers;
  private final RowLabels labels;
  private final int label;
  private final int leastCount;
  private @Nullable TextCells last;

  PlainRows(List<NumberColumn> numeric, RowLabels labels, @Nullable Column label) {
    this.columns = numeric.toArray(new NumberColumn[0]);
    this.cells = new int[columns.length];
    this.numbers = new NumberScanner[columns.length];
    this.labels = labels;
    this.label = label == null ? -1 : label.index();
    int greatest = this.label;
    for (int i = 0; i < columns.length; i++) {
      cells[i] = columns[i].column().index();
      numbers[i] = new NumberScanner();
      greatest = Math.max(greatest, cells[i]);
    }
    leastCount = greatest + 1;
  }

  /** Returns whether it can take any record of these columns. */
  static boolean suits(List<Field> fields) {
    return !fields.isEmpty() && fields.stream().allMatch(Field::isOneCell);
  }

  @Override
  public boolean take(TextCells record) {
    if (record.count < leastCount) {
      return false;
    }
    for (int i = 0; i < cells.length; i++) {
      if (!numbers[i].scan(record.text, record.start(cells[i]), record.start(cells[i] + 1))
          || !(Math.abs(numbers[i].value) <= Limits.NUMBER)) {
        return false;
      }
    }
    for (int i = 0; i < cells.length; i++) {
      columns[i].add(numbers[i].value, numbers[i].mark, numbers[i].doubtful);
    }
    labels.add(record.line, record.text, record.start(Math.max(0, label)), record.start(label + 1));
    last = record;
    return true;
  }

  /** Takes what it can of a table's next rows, and returns the last that it took, if any. */
  @Nullable Row takeFrom(Table table) {
    last = null;
    table.offer(this);
    TextCells taken = last;
    return taken == null ? null : Row.ofText(taken.line, taken.strings());
  }
}
