package io.gatepoint.io.files;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The numbers of one column, as they are read. Those such as 1.234 and 1,234 stay in doubt until
 * the whole file has shown its decimal mark.
 */
final class NumberColumn {
  private final Column column;
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private DecimalMark evidence = DecimalMark.UNKNOWN;
  private double[] values = new double[1024];
  private int size;

  NumberColumn(Column column) {
    this.column = column;
  }

  void add(Numeral numeral) {
    if (!numeral.doubtful()) {
      evidence = evidence.and(numeral.mark());
    } else if (numeral.mark() == DecimalMark.POINT) {
      doubtfulPoints.set(size);
    } else {
      doubtfulCommas.set(size);
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = numeral.value();
  }

  Column column() {
    return column;
  }

  double get(int index) {
    return values[index];
  }

  /** Returns the decimal mark that the numbers beyond doubt have. */
  DecimalMark evidence() {
    return evidence;
  }

  /** Returns the separator that the doubtful numbers have. */
  DecimalMark doubt() {
    return (doubtfulPoints.isEmpty() ? DecimalMark.UNKNOWN : DecimalMark.POINT)
        .and(doubtfulCommas.isEmpty() ? DecimalMark.UNKNOWN : DecimalMark.COMMA);
  }

  int firstDoubtful() {
    return (doubtfulPoints.isEmpty() ? doubtfulCommas : doubtfulPoints).nextSetBit(0);
  }

  /** Reads the doubtful numbers that have the other separator as thousands. */
  void settle(DecimalMark mark) {
    BitSet thousands = mark == DecimalMark.POINT ? doubtfulCommas : doubtfulPoints;
    thousands.stream().forEach(i -> values[i] = Math.rint(values[i] * 1000));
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
