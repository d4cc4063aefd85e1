package io.gatepoint.io.files;

import io.gatepoint.api.internal.Degrees;
import io.gatepoint.io.geo.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column that holds both coordinates, and the order in which it has them. */
final class PairColumn {
  private record Half(Column column, Axis axis, Axis first) implements Field {
    @Override
    public @Nullable Numeral read(Row row) {
      CoordinatePair pair = CoordinatePair.parse(row.text(column.index()));
      return pair == null ? null : Numeral.exactly(pair.get(axis, first));
    }

    @Override
    public boolean isOneCell() {
      return false;
    }

    @Override
    public Row.Remark fault(Row row) {
      return new Row.Remark(
          "is not a pair of coordinates", "Write two numbers, as in the other rows");
    }
  }

  private final Table table;
  private final Column column;
  private final List<CoordinatePair> sample;

  PairColumn(Table table, Column column) {
    this.table = table;
    this.column = column;
    this.sample =
        table.distinct(column).stream()
            .map(CoordinatePair::parse)
            .filter(Objects::nonNull)
            .toList();
  }

  /** Returns whether two fields are the x and the y of one cell. */
  static boolean areHalves(Field one, Field other) {
    return one instanceof Half first
        && other instanceof Half second
        && first.axis() != second.axis();
  }

  static boolean holdsPairs(Table table, Column column) {
    return table.mostly(row -> CoordinatePair.parse(row.text(column.index())) != null);
  }

  /**
   * Returns the two fields. Their order is the cells' own, the caller's, the name's, or the only
   * one that fits degrees. Failing those the latitude is first, as maps on the web give it.
   *
   * @param given the axis that the caller says is first
   * @param remedy how the user gives the other order
   */
  PlaceFields fields(@Nullable Axis given, @Nullable Coordinates forced, String remedy) {
    boolean fitsXFirst = sample.stream().allMatch(it -> fits(it, Axis.X));
    boolean fitsYFirst = sample.stream().allMatch(it -> fits(it, Axis.Y));
    Coordinates kind = forced != null ? forced : impliedKind();
    Axis first = given != null ? given : firstInName();
    boolean isShown = sample.stream().allMatch(it -> it.firstAxis() != null);
    List<String> warnings = new ArrayList<>();
    if (first == null) {
      // JSON borrows this name, and the order with it, from GeoJSON.
      boolean isLikeGeoJson =
          table.format() instanceof FeatureRows && column.mentions(Set.of("coordinates"));
      first =
          kind == Coordinates.PLANAR || (fitsXFirst && (!fitsYFirst || isLikeGeoJson))
              ? Axis.X
              : Axis.Y;
      if (!isShown
          && kind == Coordinates.GEOGRAPHIC
          && fitsXFirst == fitsYFirst
          && !table.header().hasNames()) {
        throw table
            .source()
            .refusal(
                "has both coordinates in %s, and does not show their order; %s."
                    .formatted(column, remedy));
      }
      String order =
          kind == Coordinates.PLANAR
              ? "x, then y"
              : first == Axis.X ? "longitude, then latitude" : "latitude, then longitude";
      if (!isShown) {
        warnings.add(
            "%s: %s was read as %s. To set the order, %s."
                .formatted(table.source(), column, order, remedy));
      } else if (forced == null
          && kind == Coordinates.GEOGRAPHIC
          && system().isEmpty()
          && table.distinct(column).stream().anyMatch(it -> it.contains("("))) {
        warnings.add(
            "%s: %s was read as longitude, then latitude; if it is x and y, give --planar."
                .formatted(table.source(), column));
      }
    }
    if (table.distinct(column).stream().anyMatch(CoordinatePair::isShape)) {
      warnings.add("%s: each shape in %s stands at its centre.".formatted(table.source(), column));
    }
    return new PlaceFields(
        new Half(column, Axis.X, first),
        new Half(column, Axis.Y, first),
        List.of(column),
        kind,
        system().orElse(null),
        warnings);
  }

  private Coordinates impliedKind() {
    long fitting = sample.stream().filter(it -> fits(it, Axis.X) || fits(it, Axis.Y)).count();
    boolean namesPlane =
        column.isCalled(Set.of("xy", "yx")) || column.joins(Vocabulary.X, Vocabulary.Y);
    return 2 * fitting > sample.size() && !namesPlane ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR;
  }

  private Optional<String> system() {
    return table.distinct(column).stream()
        .flatMap(it -> CoordinatePair.system(it).stream())
        .findFirst();
  }

  private static boolean fits(CoordinatePair pair, Axis first) {
    return Degrees.fit(pair.get(Axis.X, first), pair.get(Axis.Y, first));
  }

  private @Nullable Axis firstInName() {
    String key = column.key();
    if (key.matches(".*lat.*(lon|lng).*|yx|.*north.*east.*")) {
      return Axis.Y;
    }
    return key.matches(".*(lon|lng).*lat.*|xy") ? Axis.X : null;
  }
}
