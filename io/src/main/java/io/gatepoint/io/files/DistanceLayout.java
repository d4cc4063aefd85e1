package io.gatepoint.io.files;

/** How a distance table is laid out. */
interface DistanceLayout {
  /** Takes the ids of the header, before any row. */
  default void start(DistanceScan scan) {}

  /** Takes one row. */
  void read(Row row, DistanceScan scan);

  /** Returns the layout in a few words, for the summary. */
  String describe();

  /** Returns whether each row is one site's. */
  default boolean hasSiteRows() {
    return false;
  }
}
