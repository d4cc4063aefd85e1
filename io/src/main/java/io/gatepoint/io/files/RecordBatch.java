package io.gatepoint.io.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some records of delimited text, with their cells one after another in arrays that are reused. */
final class RecordBatch {
  private static final int CHARACTERS = 1 << 16;
  private static final int CELLS = 1 << 14;
  private static final int RECORDS = 1 << 12;

  char[] text = new char[2 * CHARACTERS];

  /** Where each cell starts in the text, and last where the next would. */
  int[] starts = new int[2 * CELLS];

  /** Each record's first cell, and last what the next one's would be. */
  final int[] firstCells = new int[RECORDS + 1];

  final int[] lines = new int[RECORDS];
  int records;

  /** Whether the text ends after these records, and the fault that ends it, if any. */
  boolean isLast;

  @Nullable Throwable failure;

  private int cells;

  void clear() {
    records = 0;
    cells = 0;
  }

  boolean isFull() {
    return records == RECORDS || cells >= CELLS || starts[cells] >= CHARACTERS;
  }

  /** Drops the cells that belong to no record yet. */
  void beginRecord() {
    cells = firstCells[records];
  }

  void addCell(char[] buffer, int offset, int length) {
    int end = starts[cells] + length;
    if (end - starts[firstCells[records]] > Limits.ROW_CHARACTERS
        || cells - firstCells[records] == Limits.COLUMNS) {
      throw new CsvParseException("The row is too long.");
    }
    text = end <= text.length ? text : Arrays.copyOf(text, 2 * end);
    starts = cells + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
    System.arraycopy(buffer, offset, text, starts[cells], length);
    starts[++cells] = end;
  }

  void endRecord(long line) {
    lines[records] = (int) Math.min(line, Integer.MAX_VALUE);
    firstCells[++records] = cells;
  }

  /** Takes the next line of a text as a record if it is whole, is not empty and has no quote. */
  boolean cut(CharBuffer ahead, char separator, long line) {
    char[] source = ahead.array();
    char[] target = text;
    int[] ends = starts;
    int cell = cells;
    int length = ends[cell];
    int from = ahead.position();
    // A line of no more characters than this is within every limit, and the arrays have room for
    // it.
    for (int i = from, to = Math.min(ahead.limit() - 1, from + CELLS - 1); i < to; i++) {
      char c = source[i];
      if (c == separator) {
        ends[++cell] = length;
      } else if (c > '"' || (c != '"' && c != '\n' && c != '\r')) {
        target[length++] = c;
      } else {
        int last = c == '\r' ? i + 1 : i;
        if (i == from || source[last] != '\n') {
          return false;
        }
        ends[++cell] = length;
        cells = cell;
        endRecord(line);
        ahead.position(last + 1);
        return true;
      }
    }
    return false;
  }
}
