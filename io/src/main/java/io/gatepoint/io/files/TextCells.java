package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.List;

/** The cells of one record of delimited text: a view of a batch, which is moved on and on. */
final class TextCells {
  /** Takes the records that it can read without their becoming a {@link Row}. */
  interface Taker {
    /** Returns false, and takes nothing, if the record needs a closer look. */
    boolean take(TextCells record);
  }

  char[] text = new char[0];
  int count;

  /** The line on which the record starts. */
  int line;

  private int[] starts = new int[0];
  private int first;

  TextCells at(RecordBatch batch, int record) {
    text = batch.text;
    starts = batch.starts;
    first = batch.firstCells[record];
    count = batch.firstCells[record + 1] - first;
    line = batch.lines[record];
    return this;
  }

  boolean endsWith(char last) {
    int end = starts[first + count];
    return end > starts[first] && text[end - 1] == last;
  }

  /** Returns where a cell starts in the text. */
  int start(int cell) {
    return starts[first + cell];
  }

  /** Returns the cells as they were saved. */
  List<String> strings() {
    List<String> cells = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      cells.add(new String(text, start(i), start(i + 1) - start(i)));
    }
    return cells;
  }
}
