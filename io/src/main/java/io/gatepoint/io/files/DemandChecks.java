package io.gatepoint.io.files;

import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds demand that was read as numbers but cannot be meant. Columns 0 and 1 are x and y. */
final class DemandChecks {
  private static final double ANTARCTIC_LATITUDE = -60;

  private DemandChecks() {}

  static void rejectBadRows(Records records, DemandColumns columns, Coordinates kind) {
    records.rejectTotals();
    List<Field> place = columns.place();
    if (kind == Coordinates.GEOGRAPHIC && !place.isEmpty()) {
      rejectBadDegrees(records, place.get(0).column(), place.get(1).column());
    }
    columns.amounts().forEach((amount, field) -> records.rejectNegative(field, amount.toString()));
  }

  private static void rejectBadDegrees(Records records, Column lon, Column lat) {
    IntPredicate bad = i -> !Degrees.fit(records.get(0, i), records.get(1, i));
    int[] outside = records.kept().filter(bad).toArray();
    // Skipping rows must not hide swapped columns, which leave some rows in range but misplaced.
    boolean swapped =
        20L * outside.length > records.size()
            && records.kept().allMatch(i -> Degrees.fit(records.get(1, i), records.get(0, i)));
    for (int i : outside) {
      double x = records.get(0, i);
      double y = records.get(1, i);
      String fault = ", " + (Math.abs(y) > 90 ? lat : lon) + ": " + Degrees.fault(x, y).orElse("");
      if (swapped) {
        throw records.refusal(
            i,
            "%s%s. If the columns are swapped, give --lon %s --lat %s."
                .formatted(
                    records.place(i), fault, Text.quote(lat.label()), Text.quote(lon.label())));
      }
      records.reject(i, fault, "Give --planar if these are plane coordinates; else mend the row");
    }
  }

  /** Returns warnings about demand that is valid, but probably not what the user meant. */
  static List<String> suspicions(Records records, Coordinates kind, boolean kindWasImplied) {
    IntPredicate atOrigin = i -> records.get(0, i) == 0 && records.get(1, i) == 0;
    DoubleSummaryStatistics xs = range(records, 0, atOrigin.negate());
    DoubleSummaryStatistics ys = range(records, 1, atOrigin.negate());
    List<String> warnings = new ArrayList<>();
    if (xs.getCount() < 2) {
      return warnings;
    }
    double spread = Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double gap =
        records
            .kept()
            .filter(atOrigin.negate())
            .mapToDouble(i -> Math.max(Math.abs(records.get(0, i)), Math.abs(records.get(1, i))))
            .min()
            .orElse(0);
    int[] zeros = records.kept().filter(atOrigin).toArray();
    boolean geographic = kind == Coordinates.GEOGRAPHIC;
    if (zeros.length > 0 && (gap > 3 * spread || (geographic && gap > 4))) {
      warnings.add(
          ("%s at (0, 0), far from all others, counted as demand; the first is %s. If the"
                  + " coordinates are missing there, mend or delete such rows.")
              .formatted(Text.count(zeros.length, "row"), records.place(zeros[0])));
    }
    if (geographic && ys.getMax() < ANTARCTIC_LATITUDE && Degrees.fit(ys.getMin(), xs.getMax())) {
      warnings.add("Every point is in Antarctica; longitude and latitude may be swapped.");
    }
    if (!geographic && kindWasImplied && gap > spread && looksLikeDegrees(records)) {
      warnings.add(
          "x and y were taken as plane coordinates; if they are longitude and latitude, give"
              + " --geographic.");
    }
    return warnings;
  }

  private static DoubleSummaryStatistics range(Records records, int column, IntPredicate test) {
    return records.kept().filter(test).mapToDouble(i -> records.get(column, i)).summaryStatistics();
  }

  private static boolean looksLikeDegrees(Records records) {
    IntPredicate hasFourDecimals =
        i -> Math.abs(Math.IEEEremainder(records.get(0, i), 1e-3)) > 1e-9;
    return records.kept().allMatch(i -> Degrees.fit(records.get(0, i), records.get(1, i)))
        && records.kept().anyMatch(hasFourDecimals);
  }
}
