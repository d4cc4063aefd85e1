package io.gatepoint.io.files;

import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;

/** Finds demand that was read as numbers but cannot be meant. Columns 0 and 1 are x and y. */
final class DemandChecks {
  private static final double ANTARCTIC_LATITUDE = -60;

  /** A row is far from the others beyond so many times their spread. */
  private static final double FAR = 2;

  private DemandChecks() {}

  static void rejectBadRows(Records records, DemandColumns columns, Coordinates kind) {
    records.rejectTotals();
    List<Field> place = columns.place();
    if (kind == Coordinates.GEOGRAPHIC && !place.isEmpty() && !records.extent().fitsDegrees()) {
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
    boolean allOutside = 2L * outside.length > records.size();
    for (int i : outside) {
      double x = records.get(0, i);
      double y = records.get(1, i);
      String fault = ", " + (Math.abs(y) > 90 ? lat : lon) + ": " + Degrees.fault(x, y).orElse("");
      if (swapped && lon.equals(lat)) {
        throw records.refusal(
            i,
            "%s%s. Give only --lon %s if the longitude is first, or only --lat %3$s."
                .formatted(records.place(i), fault, Text.quote(lon.label())));
      }
      if (swapped) {
        throw records.refusal(
            i,
            "%s%s. If the columns are swapped, give --lon %s --lat %s."
                .formatted(
                    records.place(i), fault, Text.quote(lat.label()), Text.quote(lon.label())));
      }
      boolean isWhole =
          (Math.abs(x) > 360 && x == Math.rint(x)) || (Math.abs(y) > 360 && y == Math.rint(y));
      String remedy =
          isWhole
              ? "If they are degrees that lost their decimal mark, put it back"
              : "Mend the row";
      records.reject(
          i,
          fault,
          remedy + (allOutside ? "; if the file is on a grid, give --crs or --planar" : ""));
    }
  }

  /** Returns warnings about demand that is valid, but probably not what the user meant. */
  static List<String> suspicions(Records records, Coordinates kind, boolean kindWasImplied) {
    List<String> warnings = new ArrayList<>();
    Extent.Signs offOrigin = (x, y) -> x != 0 || y != 0;
    if (records.extent().count(offOrigin) < 2) {
      return warnings;
    }
    Envelope box = records.extent().box(offOrigin);
    double spread = box.getDiameter();
    boolean geographic = kind == Coordinates.GEOGRAPHIC;
    IntPredicate atOrigin = i -> records.get(0, i) == 0 && records.get(1, i) == 0;
    boolean hasZeros = records.extent().count((x, y) -> x == 0 && y == 0) > 0;
    int[] zeros = hasZeros ? records.kept().filter(atOrigin).toArray() : new int[0];
    double gap = hasZeros || (!geographic && kindWasImplied) ? gapToOrigin(records) : 0;
    if (zeros.length > 0 && (gap > 3 * spread || (geographic && gap > 4))) {
      warnings.add(
          ("%s at (0, 0), far from all others, counted as demand; the first is %s. If the"
                  + " coordinates are missing there, mend or delete such rows.")
              .formatted(Text.count(zeros.length, "row"), records.place(zeros[0])));
    }
    if (geographic
        && box.getMaxY() < ANTARCTIC_LATITUDE
        && Degrees.fit(box.getMinY(), box.getMaxX())) {
      warnings.add("Every point is in Antarctica; longitude and latitude may be swapped.");
    }
    if (geographic) {
      lostSign(records, 0).or(() -> lostSign(records, 1)).ifPresent(warnings::add);
    } else if (kindWasImplied) {
      degreesOnPlane(records, gap / spread).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Returns the one such warning that holds for trips, whose bad rows the fit sets aside. */
  static List<String> ofTrips(Records records, Coordinates kind, boolean kindWasImplied) {
    return suspicions(records, kind, kindWasImplied).stream()
        .filter(warning -> warning.contains("--geographic"))
        .map(warning -> warning.replace("--lat and --lon", "--from and --to"))
        .toList();
  }

  private static double gapToOrigin(Records records) {
    double gap = Double.POSITIVE_INFINITY;
    for (int i = 0; i < records.size(); i++) {
      double size = Math.max(Math.abs(records.get(0, i)), Math.abs(records.get(1, i)));
      gap = size > 0 && size < gap && records.isKept(i) ? size : gap;
    }
    return gap;
  }

  /** Finds a row far from most, which would be among them if one coordinate had the other sign. */
  private static Optional<String> lostSign(Records records, int axis) {
    Extent extent = records.extent();
    int negative = extent.count((x, y) -> (axis == 0 ? x : y) < 0);
    int positive = extent.count((x, y) -> (axis == 0 ? x : y) > 0);
    int sign = negative > positive ? -1 : 1;
    long few = Math.min(negative, positive);
    Envelope usual = extent.box((x, y) -> (axis == 0 ? x : y) == sign);
    Envelope odd = extent.box((x, y) -> (axis == 0 ? x : y) == -sign);
    double size = usual.maxExtent();
    double farthest =
        Math.max(
            beyond(usual, axis, axis == 0 ? odd.getMinX() : odd.getMinY()),
            beyond(usual, axis, axis == 0 ? odd.getMaxX() : odd.getMaxY()));
    if (few == 0 || Math.max(negative, positive) < 3 * few || farthest <= FAR * size) {
      return Optional.empty();
    }
    int[] rows =
        records
            .kept()
            .filter(i -> beyond(usual, axis, records.get(axis, i)) > FAR * size)
            .filter(i -> axis == 1 || Math.abs(records.get(0, i)) < 180 - size)
            .filter(i -> beyond(usual, axis, -records.get(axis, i)) <= size)
            .filter(i -> beyond(usual, 1 - axis, records.get(1 - axis, i)) <= size)
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s far from the others may have %s a minus sign; the first is %s, with the %s %s."
            .formatted(
                Text.count(rows.length, "row"),
                sign < 0 ? "lost" : "gained",
                records.place(rows[0]),
                axis == 0 ? "longitude" : "latitude",
                Text.number(records.get(axis, rows[0]))));
  }

  private static double beyond(Envelope box, int axis, double value) {
    double least = axis == 0 ? box.getMinX() : box.getMinY();
    double most = axis == 0 ? box.getMaxX() : box.getMaxY();
    return Math.max(0, Math.max(least - value, value - most));
  }

  /** Degrees have decimals, and lie away from the origin by some multiple of their spread. */
  private static Optional<String> degreesOnPlane(Records records, double remoteness) {
    IntPredicate fits =
        i ->
            Degrees.fit(records.get(0, i), records.get(1, i))
                || Degrees.fit(records.get(1, i), records.get(0, i));
    int[] outside = records.kept().filter(fits.negate()).limit(1 + records.size() / 4).toArray();
    if (outside.length == 0) {
      boolean isLikely =
          (remoteness > 1 && hasDecimals(records, 0.1))
              || (remoteness > 0.5 && hasDecimals(records, 1e-3));
      return Optional.of(
              "x and y were taken as plane coordinates; if they are longitude and latitude, give"
                  + " --geographic. If the latitude is first, name the columns with --lat and --lon.")
          .filter(any -> isLikely);
    }
    boolean areHuge =
        Arrays.stream(outside)
            .allMatch(i -> Math.abs(records.get(0, i)) + Math.abs(records.get(1, i)) > 1e4);
    return Optional.of(
            "Most rows look like degrees, but %s does not. If it lost its decimal mark, put that back and give --geographic."
                .formatted(records.place(outside[0])))
        .filter(
            any -> outside.length <= records.size() / 4 && areHuge && hasDecimals(records, 0.1));
  }

  /** Returns whether some x is no multiple of this step. */
  private static boolean hasDecimals(Records records, double step) {
    return records
        .kept()
        .anyMatch(i -> Math.abs(Math.IEEEremainder(records.get(0, i), step)) > 1e-9);
  }
}
