package io.gatepoint.io.files;

import java.util.Arrays;
import java.util.BitSet;

/** The numbers of one field, as they are read. */
final class NumberColumn {
  private final Field field;
  private final DoubtfulNumbers doubts = new DoubtfulNumbers();
  private double[] values = new double[1024];
  private int size;

  NumberColumn(Field field) {
    this.field = field;
  }

  void add(Numeral numeral) {
    doubts.note(size, numeral);
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = numeral.value();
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

  /** Returns the numbers of the rows that are not dropped. */
  double[] without(BitSet dropped) {
    double[] kept = new double[size - dropped.cardinality()];
    for (int i = 0, next = 0; i < size; i++) {
      if (!dropped.get(i)) {
        kept[next++] = values[i];
      }
    }
    return kept;
  }
}
