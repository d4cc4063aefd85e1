package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two numbers that place a point, and what their columns say about them.
 *
 * @param columns all the columns that they are read from
 * @param system the coordinate system that the cells name, if any
 */
record PlaceFields(
    Field x,
    Field y,
    List<Column> columns,
    Coordinates implied,
    @Nullable String system,
    List<String> warnings) {
  /** Reads two columns, with any minutes, seconds and hemispheres that others hold. */
  static PlaceFields of(Table table, Column x, Column y, @Nullable Coordinates forced) {
    boolean hasAngles =
        Stream.of(x, y)
            .anyMatch(
                it ->
                    table.sample().stream()
                        .anyMatch(row -> Angle.parse(row.text(it.index())) != null));
    Coordinates named = forced == null ? Axes.implied(table.header(), x, y) : forced;
    AngleColumns parts = new AngleColumns(table, x, y);
    Coordinates implied =
        forced == null && (hasAngles || parts.columns().size() > 2)
            ? Coordinates.GEOGRAPHIC
            : named;
    if (implied == Coordinates.PLANAR) {
      return new PlaceFields(
          new Field.Plain(x), new Field.Plain(y), List.of(x, y), implied, null, List.of());
    }
    return new PlaceFields(
        parts.field(Axis.X), parts.field(Axis.Y), parts.columns(), implied, null, parts.warnings());
  }

  List<Field> both() {
    return List.of(x, y);
  }
}
