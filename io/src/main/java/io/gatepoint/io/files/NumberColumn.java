package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The numbers of one field, as they are read. */
final class NumberColumn {
  private static final int PER_PAGE = 4096;

  private final Field field;
  private final DoubtfulNumbers doubts = new DoubtfulNumbers();

  /** Full pages are joined only at the end, since an array that grows is copied again and again. */
  private final List<double[]> pages = new ArrayList<>();

  private double[] values = new double[PER_PAGE];
  private int inPage;
  private int size;
  private boolean hasNegative;

  NumberColumn(Field field) {
    this.field = field;
  }

  void add(double value, DecimalMark mark, boolean isDoubtful) {
    doubts.note(size, mark, isDoubtful);
    if (inPage == PER_PAGE) {
      pages.add(values);
      values = new double[PER_PAGE];
      inPage = 0;
    }
    values[inPage++] = value;
    size++;
    hasNegative |= value < 0;
  }

  /** Ends the adding. Only then can the numbers be read. */
  void join() {
    double[] all = new double[size];
    for (int page = 0; page < pages.size(); page++) {
      System.arraycopy(pages.get(page), 0, all, page * PER_PAGE, PER_PAGE);
    }
    System.arraycopy(values, 0, all, size - inPage, inPage);
    pages.clear();
    values = all;
  }

  boolean hasNegative() {
    return hasNegative;
  }

  int size() {
    return size;
  }

  Column column() {
    return field.column();
  }

  Field field() {
    return field;
  }

  double get(int index) {
    return values[index];
  }

  DoubtfulNumbers doubts() {
    return doubts;
  }

  void settle(DecimalMark mark) {
    doubts.settle(mark, values);
  }

  /** Returns the numbers of the rows that are not dropped, which must be left as they are. */
  double[] without(BitSet dropped) {
    if (dropped.isEmpty()) {

      return values;
    }
    double[] kept = new double[size - dropped.cardinality()];
    for (int i = 0, next = 0; i < size; i++) {
      if (!dropped.get(i)) {
        kept[next++] = values[i];
      }
    }
    return kept;
  }
}
