package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;
import java.util.List;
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
    boolean hasAngles = false;
    for (Row row : table.sample()) {
      hasAngles |= row.hasAngle(x.index()) || row.hasAngle(y.index());
    }
    Coordinates named = forced == null ? Axes.implied(table.header(), x, y) : forced;
    Coordinates kind = forced == null && hasAngles ? Coordinates.GEOGRAPHIC : named;
    if (forced != Coordinates.PLANAR && AngleColumns.mayApply(table, x, y)) {
      AngleColumns parts = new AngleColumns(table, x, y);
      if (kind == Coordinates.GEOGRAPHIC || parts.columns().size() > 2) {
        return new PlaceFields(
            parts.field(Axis.X),
            parts.field(Axis.Y),
            parts.columns(),
            Coordinates.GEOGRAPHIC,
            null,
            parts.warnings());
      }
    }
    return new PlaceFields(
        alone(Axis.X, x, kind), alone(Axis.Y, y, kind), List.of(x, y), kind, null, List.of());
  }

  private static Field alone(Axis axis, Column column, Coordinates kind) {
    return kind == Coordinates.PLANAR
        ? new Field.Plain(column)
        : new AngleField(axis, column, List.of(), null, false);
  }

  List<Field> both() {
    return List.of(x, y);
  }
}
