package io.gatepoint.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a file, read one at a time. Each format has its own. */
interface Rows extends Closeable {
  /** Returns the next row, or null after the last. */
  @Nullable Row next() throws IOException;

  /** Offers the next rows to a taker until it declines one, if the format can spare making them. */
  default void offer(TextCells.Taker taker) {}

  /** Returns what the format calls a row. */
  default String noun() {
    return "row";
  }

  /** Returns whether a stray separator can push a row's cells into the wrong columns. */
  default boolean canShift() {
    return false;
  }

  /** Returns the columns' names, where the format keeps them apart from the rows. */
  default Optional<List<String>> header() {
    return Optional.empty();
  }

  /** Returns the decimal mark that the format suggests when the numbers themselves do not. */
  default DecimalMark usualMark() {
    return DecimalMark.UNKNOWN;
  }

  /** Returns the coordinate system that the file names. It may do so last, so read it all first. */
  default Optional<String> system() {
    return Optional.empty();
  }

  /** Returns whether nothing shows where an empty cell is, as in text parted by spaces. */
  default boolean hidesEmptyCells() {
    return false;
  }

  /** Returns what the user should know about how the rows so far were read. */
  default List<String> warnings() {
    return List.of();
  }
}
