package io.gatepoint.io.files;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header of a distance table. Its names may be ids, and so may be numbers. */
final class DistanceHeading implements Heading.Finder {
  private final TableIds ids;

  DistanceHeading(TableIds ids) {
    this.ids = ids;
  }

  @Override
  public Heading find(List<Row> top) {
    int width = top.stream().mapToInt(Row::width).max().orElse(0);
    int first =
        IntStream.range(0, top.size())
            .filter(i -> isInTable(top.get(i), width))
            .findFirst()
            .orElse(0);
    Row row = top.get(first);
    List<Row> below = top.subList(first + 1, top.size());
    int above = first == 0 ? 0 : top.get(first - 1).countFilled();
    boolean hasFullRowAbove = above >= Math.max(Math.min(3, width), width - 1);
    if (!hasFullRowAbove && listsIds(row, below)) {
      return withCorner(top, first);
    }
    if (above >= Math.max(2, width - 1)) {
      return withCorner(top, first - 1);
    }
    boolean isData =
        row.countNumbers() > 0
            && below.stream().anyMatch(other -> sharesIdColumn(row, other))
            && (ids.resembles(row.text(0)) || recurs(row, below) || row.countNumbers() == 1);
    return isData || below.isEmpty() ? Heading.none(top, first) : withCorner(top, first);
  }

  /** A title may hold a number too, but it is short. */
  private boolean isInTable(Row row, int width) {
    int filled = row.countFilled();
    return (filled >= 2 && row.cells().stream().map(Row::trim).anyMatch(ids::resembles))
        || (row.countNumbers() > 0 && filled >= Math.min(3, width))
        || (row.text(0).isEmpty() && ids.resembles(row.text(1)));
  }

  /** Returns whether a row is a corner cell and then mostly ids, as a wide table's header is. */
  private boolean listsIds(Row row, List<Row> below) {
    List<String> names =
        row.cells().stream().skip(1).map(Row::trim).filter(it -> !it.isEmpty()).toList();
    if (lacksCorner(row, below) && ids.resembles(row.text(0))) {
      return names.stream().allMatch(ids::resembles);
    }
    boolean isCorner = row.text(0).isEmpty() || !(ids.resembles(row.text(0)) || recurs(row, below));
    long known = names.stream().filter(ids::resembles).count();
    return isCorner && known > 0 && (2 * known > names.size() || row.countNumbers() == 0);
  }

  private static boolean recurs(Row row, List<Row> below) {
    return !row.text(0).isEmpty() && below.stream().anyMatch(it -> it.text(0).equals(row.text(0)));
  }

  private boolean sharesIdColumn(Row row, Row other) {
    return IntStream.range(0, row.width())
        .anyMatch(i -> ids.resembles(row.text(i)) && ids.resembles(other.text(i)));
  }

  /** R, and text aligned with spaces, write nothing at all above the column of ids. */
  private static boolean lacksCorner(Row row, List<Row> below) {
    return !row.text(0).isEmpty()
        && below.stream().allMatch(other -> other.cells().size() == row.cells().size() + 1)
        && below.stream().anyMatch(other -> other.width() > row.cells().size());
  }

  private Heading withCorner(List<Row> top, int index) {
    Heading heading = Heading.at(top, index);
    Row row = top.get(index);
    Column corner = Column.of(0, row.text(0));
    boolean mayBeId =
        ids.resembles(corner.name())
            || (ids.open()
                && !corner.mentions(Vocabulary.KEY)
                && !corner.mentions(Vocabulary.CUSTOMER));
    if (!mayBeId || !lacksCorner(row, top.subList(index + 1, top.size()))) {
      return heading;
    }
    List<String> names = Stream.concat(Stream.of(""), heading.names().stream()).toList();
    return new Heading(names, index, index + 1);
  }
}
