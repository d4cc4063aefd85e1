package io.gatepoint.io.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A distance table with a row for each demand point and a column for each site, or the reverse. */
final class WideLayout implements DistanceLayout {
  static final String DEMAND_ROWS = "wide: a row for each demand point, a column for each site";

  /**
   * The ids are in the last column or one of the first; a row number or a name may come before
   * them.
   */
  private static final int ID_COLUMNS = 4;

  private final Table table;
  private final Column idColumn;
  private final List<Column> across;
  private final boolean siteRows;
  private final int[] indices;
  private boolean warned;

  private WideLayout(Table table, TableIds ids, Column idColumn, boolean isWhole) {
    this.table = table;
    this.idColumn = idColumn;
    this.across = table.header().matching(it -> isBeyond(it, idColumn) && isOfDistances(it, ids));
    this.indices = new int[across.size()];
    Set<String> names = across.stream().map(Column::name).collect(Collectors.toSet());
    this.siteRows = areSites(table.distinct(idColumn), names, ids, isWhole);
  }

  /** Returns the wide layout, if the header or a column has the demand's ids. */
  static Optional<DistanceLayout> find(Table table, TableIds ids, boolean isWhole) {
    int last = table.header().columns().size() - 1;
    List<Column> leading =
        Stream.concat(
                table.header().columns().stream()
                    .limit(ID_COLUMNS)
                    .takeWhile(it -> it.index() == 0 || !ids.resembles(it.name())),
                table
                    .header()
                    .matching(it -> it.index() == last && !table.holdsNumbers(it))
                    .stream())
            .toList();
    Comparator<Column> byIds =
        Comparator.comparingDouble(
            it ->
                Math.max(
                    ids.demand().share(table.distinct(it)), ids.sites().share(table.distinct(it))));
    // Of equals, max() keeps the first.
    Column idColumn =
        leading.stream().max(byIds.thenComparing(it -> !table.holdsNumbers(it))).orElseThrow();
    WideLayout layout = new WideLayout(table, ids, idColumn, isWhole);
    boolean hasDemand =
        Stream.concat(table.distinct(idColumn).stream(), layout.across.stream().map(Column::name))
            .anyMatch(ids.demand()::resembles);
    return hasDemand && !layout.across.isEmpty() ? Optional.of(layout) : Optional.empty();
  }

  /** The distances follow the ids, unless those come last. */
  private boolean isBeyond(Column column, Column ids) {
    boolean areLast = ids.index() == table.header().columns().size() - 1;
    return areLast ? column.index() < ids.index() : column.index() > ids.index();
  }

  /** A column of names or notes is passed over, and so is an empty one without a name. */
  private boolean isOfDistances(Column column, TableIds ids) {
    return ids.resembles(column.name())
        || table.sample().stream()
            .anyMatch(
                row -> row.mayMeanNumber(column.index()) && DistanceCells.isDistance(row, column))
        || (!column.name().isEmpty()
            && ids.open()
            && !column.mentions(Vocabulary.KEY)
            && table.sample().stream().allMatch(row -> DistanceCells.isDistance(row, column)));
  }

  /** Returns whether the ids down the side are sites, and those across the top are demand. */
  private static boolean areSites(
      Set<String> down, Set<String> top, TableIds ids, boolean isWhole) {
    if (top.containsAll(down) && (!isWhole || down.size() == top.size())) {
      // Probably all pairs. Unless the rest of the rows may yet show otherwise, rows are demand.
      return !isWhole
          && top.size() == ids.demand().size()
          && ids.demand().share(top) == 1
          && ids.siteShare(down) == 1;
    }
    double asSites = ids.siteShare(down) + ids.demand().share(top);
    double asDemand = ids.siteShare(top) + ids.demand().share(down);
    return asSites == asDemand
        ? top.size() == ids.demand().size()
            && (isWhole
                ? down.size() != top.size()
                : ids.open() || ids.sites().size() != top.size())
        : asSites > asDemand;
  }

  @Override
  public void start(DistanceScan scan) {
    TableSide side = siteRows ? scan.demand() : scan.sites();
    Arrays.setAll(indices, i -> side.indexOfOnly(across.get(i).name(), 0, across.get(i)));
  }

  @Override
  public void read(Row row, DistanceScan scan) {
    TableSide side = siteRows ? scan.sites() : scan.demand();
    int down = side.indexOfOnly(row.text(idColumn.index()), row.number(), idColumn);
    if (!warned
        && table.format().canShift()
        && row.cells().size() <= across.get(across.size() - 1).index()) {
      warned = true;
      scan.warn(
          table.place(row.number())
              + " is shorter than the header, and the pairs that it lacks cannot be travelled.");
    }
    for (int i = 0; i < indices.length; i++) {
      scan.put(siteRows ? down : indices[i], siteRows ? indices[i] : down, row, across.get(i));
    }
  }

  @Override
  public String describe() {
    return siteRows ? "wide: a row for each site, a column for each demand point" : DEMAND_ROWS;
  }

  @Override
  public boolean hasSiteRows() {
    return siteRows;
  }
}
