package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A longitude or a latitude: a number or an {@link Angle}, and perhaps more of it in other columns.
 *
 * @param parts the columns of its minutes and then its seconds, as far as there are any
 * @param isNegated whether the header says that the numbers are degrees south or west
 */
record AngleField(
    Axis axis, Column column, List<Column> parts, @Nullable Column hemisphere, boolean isNegated)
    implements Field {
  @Override
  public @Nullable Numeral read(Row row) {
    Numeral number = row.numeral(column.index());
    if (number == null) {
      Angle angle = Angle.parse(row.text(column.index()));
      if (angle == null || (angle.axis() != null && angle.axis() != axis)) {
        return null;
      }
      number = Numeral.exactly(angle.degrees());
    }
    if (isOneCell()) {
      return number;
    }
    double degrees = Angle.sum(number.value(), part(row, 0), part(row, 1));
    if (hemisphere != null) {
      degrees = axis.towards(row.text(hemisphere.index()), degrees);
    } else if (isNegated) {
      degrees = -Math.abs(degrees);
    }
    return Double.isNaN(degrees) ? null : Numeral.exactly(degrees);
  }

  @Override
  public boolean isOneCell() {
    return parts.isEmpty() && hemisphere == null && !isNegated;
  }

  private double part(Row row, int which) {
    if (which >= parts.size() || row.text(parts.get(which).index()).isEmpty()) {
      return 0;
    }
    Numeral number = row.numeral(parts.get(which).index());
    return number == null ? Double.NaN : number.value();
  }

  /** Returns every column that it is read from. */
  Stream<Column> columns() {
    return Stream.of(Stream.of(column), parts.stream(), Stream.ofNullable(hemisphere))
        .flatMap(Function.identity());
  }

  @Override
  public Row.@Nullable Remark fault(Row row) {
    String text = row.text(column.index());
    String noun = axis == Axis.X ? "longitude" : "latitude";
    String form = axis == Axis.X ? "-3.7 or 3°42'W" : "40.42 or 40°25'12\"N";
    if (Numeral.isNumber(text)) {
      List<String> rest = columns().skip(1).map(it -> row.text(it.index())).toList();
      return new Row.Remark(
          "with %s is no %s".formatted(Text.list(rest), noun),
          "Give minutes and seconds below 60, and the hemisphere as "
              + (axis == Axis.X ? "E or W" : "N or S"));
    }
    if (Angle.parse(text) != null) {
      return new Row.Remark(
          "is no " + noun, "If the columns are swapped, name them with --lon and --lat");
    }
    return text.matches(".*\\d.*[°º'NSEWO].*")
        ? new Row.Remark("is no " + noun, "Write it as in " + form)
        : null;
  }
}
