package io.gatepoint.io.files;

/** The sizes beyond which a file is refused. */
final class Limits {
  static final int ROWS = 50_000_000;
  static final int ROW_CHARACTERS = 1 << 20;
  static final int COLUMNS = 16_384;

  /** How far down a table its header may be, in rows that are not empty. */
  static final int HEADER_ROWS = 100;

  static final int JSON_DEPTH = 64;

  /** The numbers, strings and lists in one GeoJSON feature. */
  static final int FEATURE_VALUES = 30_000_000;

  /** A workbook may unpack to this many times its size, or to {@link #UNPACKED_FREELY}. */
  static final int UNPACK_RATIO = 100;

  static final long UNPACKED_FREELY = 16L << 20;
  static final long WORKBOOK_BYTES = 1L << 30;

  /** The largest number that the model takes. */
  static final double NUMBER = 1e100;

  private Limits() {}
}
