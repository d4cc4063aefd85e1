package io.gatepoint.io.files;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, whatever the file's format.
 *
 * @param number the row's place in its file, counted from 1
 * @param cells the text of each cell, as it was saved
 * @param stored the cells that the file itself stores as numbers, which are spelled as in Java
 * @param remarks what the format knows of some cells that their text does not show
 */
record Row(int number, List<String> cells, BitSet stored, Map<Integer, Remark> remarks) {
  /** Why a cell is no number, or is a doubtful one. The fault continues the cell's text. */
  record Remark(String fault, String remedy) {}

  private static final BitSet NONE = new BitSet();

  static Row ofText(int number, List<String> cells) {
    return new Row(number, cells, NONE, Map.of());
  }

  @Nullable Remark remark(int column) {
    return remarks.isEmpty() ? null : remarks.get(column);
  }

  /** Returns a cell without its padding; beyond the row's end, an empty one. */
  String text(int column) {
    return column < cells.size() ? trim(cells.get(column)) : "";
  }

  @Nullable Numeral numeral(int column) {
    return stored.get(column)
        ? Numeral.exactly(Double.parseDouble(text(column)))
        : Numeral.parse(text(column));
  }

  boolean hasNumber(int column) {
    return numeral(column) != null;
  }

  /** Returns whether a cell has a digit or is a formula, though it may not be readable. */
  boolean mayMeanNumber(int column) {
    return Numeral.hasDigit(text(column)) || remark(column) != null;
  }

  int countNumbers() {
    int count = 0;
    for (int column = 0; column < cells.size(); column++) {
      count += hasNumber(column) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether it has so many numbers, or coordinates written as angles or as pairs. */
  boolean hasValues(int least) {
    int count = countNumbers();
    for (int column = 0; column < cells.size() && count < least; column++) {
      if (Numeral.hasDigit(text(column)) && !hasNumber(column)) {
        count += hasAngle(column) ? 1 : CoordinatePair.parse(text(column)) != null ? 2 : 0;
      }
    }
    return count >= least;
  }

  /** Returns whether a cell is an {@link Angle}, and no plain number. */
  boolean hasAngle(int column) {
    return !hasNumber(column) && Angle.parse(text(column)) != null;
  }

  int countFilled() {
    return (int) cells.stream().filter(cell -> !trim(cell).isEmpty()).count();
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && text(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
