package io.gatepoint.io.files;

import java.util.BitSet;

/**
 * Which numbers of a series are such as 1.234 and 1,234. They stay in doubt until the whole file
 * has shown its decimal mark.
 */
final class DoubtfulNumbers {
  static final String ADVICE =
      " could be a fraction or thousands. Give --decimal point or --decimal comma.";

  private final BitSet points = new BitSet();
  private final BitSet commas = new BitSet();
  private DecimalMark evidence = DecimalMark.UNKNOWN;

  void note(int index, DecimalMark mark, boolean isDoubtful) {
    if (!isDoubtful) {
      evidence = evidence.and(mark);
    } else if (mark == DecimalMark.POINT) {
      points.set(index);
    } else {
      commas.set(index);
    }
  }

  /** Returns the decimal mark that the numbers beyond doubt have. */
  DecimalMark evidence() {
    return evidence;
  }

  /** Returns the separator that the doubtful numbers have. */
  DecimalMark separator() {
    return (points.isEmpty() ? DecimalMark.UNKNOWN : DecimalMark.POINT)
        .and(commas.isEmpty() ? DecimalMark.UNKNOWN : DecimalMark.COMMA);
  }

  int first() {
    return (points.isEmpty() ? commas : points).nextSetBit(0);
  }

  /** Multiplies out the doubtful numbers whose separator is not this decimal mark. */
  void settle(DecimalMark mark, double[] values) {
    BitSet thousands = mark == DecimalMark.POINT ? commas : points;
    thousands.stream().forEach(i -> values[i] = Math.rint(values[i] * 1000));
  }
}
