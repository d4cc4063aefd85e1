package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The distances of a table as they are read: a row for each site, in which NaN is "not given". */
final class DistanceMatrix {
  /** The share of the heap that the rows may take; a solve needs the rest. */
  private static final double HEAP_SHARE = 0.55;

  private final Source source;
  private final int points;
  private final List<double[]> rows = new ArrayList<>();
  private final List<DoubtfulNumbers> doubts = new ArrayList<>();

  DistanceMatrix(Source source, int points) {
    this.source = source;
    this.points = points;
  }

  /** Makes room for so many sites in all. */
  void reserve(int sites) {
    if (sites > rows.size() && bytes(sites) > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw tooLarge(sites);
    }
    try {
      while (rows.size() < sites) {
        double[] row = new double[points];
        Arrays.fill(row, Double.NaN);
        rows.add(row);
        doubts.add(new DoubtfulNumbers());
      }
    } catch (OutOfMemoryError e) {
      // The rest of the program holds more of the heap than was allowed for.
      rows.clear();
      throw tooLarge(sites);
    }
  }

  private long bytes(int sites) {
    return (long) Double.BYTES * sites * points;
  }

  private InvalidInputException tooLarge(int sites) {
    return source.refusal(
        String.format(
            Locale.ROOT,
            "is too large for memory: %s by %s take %,d MB, and Java may use %,d MB in all. Give it more, as with GATEPOINT_JAVA_OPTS=-Xmx%dg, or use fewer sites.",
            Text.count(sites, "site"),
            Text.count(points, "demand point"),
            bytes(sites) / 1_000_000,
            Runtime.getRuntime().maxMemory() / 1_000_000,
            ((2 * Math.max(bytes(sites), Runtime.getRuntime().maxMemory())) >> 30) + 1));
  }

  /** Sets a distance, and returns false if it was set before. */
  boolean set(int site, int point, Numeral distance) {
    double[] row = rows.get(site);
    boolean isNew = Double.isNaN(row[point]);
    // Adding zero turns -0 into 0.
    row[point] = distance.value() + 0.0;
    doubts.get(site).note(point, distance.mark(), distance.doubtful());
    return isNew;
  }

  /** Returns the rows, with doubtful numbers settled and infinity for what was not given. */
  double[][] finish(DistanceCells cells) {
    DecimalMark evidence = DecimalMark.UNKNOWN;
    DecimalMark separator = DecimalMark.UNKNOWN;
    for (DoubtfulNumbers some : doubts) {
      evidence = evidence.and(some.evidence());
      separator = separator.and(some.separator());
    }
    DecimalMark mark = cells.decimalMark(evidence, separator);
    for (int site = 0; site < rows.size(); site++) {
      double[] row = rows.get(site);
      doubts.get(site).settle(mark, row);
      for (int point = 0; point < points; point++) {
        row[point] = Double.isNaN(row[point]) ? Double.POSITIVE_INFINITY : row[point];
      }
    }
    return rows.toArray(double[][]::new);
  }
}
