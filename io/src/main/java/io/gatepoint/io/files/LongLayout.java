package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A distance table with a site, a demand point and their distance in each row. */
final class LongLayout implements DistanceLayout {
  private static final String OPTION = "--distance-column";

  /** A column, and how well its values and its name suit each of the two roles. */
  private record Ids(Column column, double asSites, double asDemand, int count, boolean isText) {
    /** Above 0 for a name such as "depot" or "from", below for "customer" or "to". */
    int leaning() {
      return 2 * (mentions(Vocabulary.SITE) - mentions(Vocabulary.CUSTOMER))
          + mentions(Vocabulary.ORIGIN)
          - mentions(Vocabulary.DESTINATION);
    }

    private int mentions(Set<String> names) {
      return column.mentions(names) || column.joins(names, Vocabulary.KEY) ? 1 : 0;
    }
  }

  private record Roles(Ids site, Ids demand) {}

  private final Table table;
  private final Column site;
  private final Column demand;
  private final Column distance;
  private final boolean assumed;

  private LongLayout(Table table, Roles roles, boolean assumed, @Nullable String named) {
    this.table = table;
    this.site = roles.site().column();
    this.demand = roles.demand().column();
    this.assumed = assumed;
    this.distance = named == null ? findDistance() : table.header().named(named, OPTION);
  }

  /** Returns the long layout, if two columns hold ids. The caller may name that of distances. */
  static Optional<DistanceLayout> find(
      Table table, TableIds ids, boolean isWhole, @Nullable String named) {
    Header header = table.header();
    Column given = named == null ? null : header.named(named, OPTION);
    List<Ids> columns =
        header.columns().stream()
            .filter(column -> !column.equals(given))
            .map(column -> profile(table, column, ids))
            .filter(it -> it.count() > 0 && (it.isText() || !isMeasure(it.column())))
            .toList();
    List<Roles> all = new ArrayList<>();
    for (Ids site : columns) {
      columns.stream()
          .filter(demand -> !demand.equals(site) && site.asSites() > 0 && demand.asDemand() > 0)
          .forEach(demand -> all.add(new Roles(site, demand)));
    }
    int rows = table.sample().size();
    Comparator<Roles> byEvidence =
        Comparator.<Roles>comparingDouble(it -> it.site().asSites() + it.demand().asDemand())
            .thenComparing(it -> isWhole && it.demand().count() >= ids.demand().size())
            .thenComparing(it -> it.site().count() < rows)
            .thenComparingInt(it -> it.site().leaning() - it.demand().leaning())
            .thenComparing(it -> it.site().isText());
    // Of equals, max() keeps the first, which has the sites on the left.
    return all.stream()
        .max(byEvidence)
        .map(
            best -> {
              Roles reversed = new Roles(/* site= */ best.demand(), /* demand= */ best.site());
              return new LongLayout(table, best, byEvidence.compare(best, reversed) == 0, named);
            });
  }

  private static Ids profile(Table table, Column column, TableIds ids) {
    Set<String> values = table.distinct(column);
    double asDemand = ids.demand().share(values);
    double asSites = ids.siteShare(values);
    // In a table of all pairs, both columns have the ids of both kinds.
    boolean mixed =
        asDemand > 0
            && values.stream().allMatch(ids::has)
            && values.size()
                == Stream.concat(ids.demand().all().stream(), ids.sites().all().stream())
                    .distinct()
                    .count()
            && asDemand < 1;
    return new Ids(
        column,
        mixed ? 1 : asSites,
        mixed ? 1 : asDemand,
        values.size(),
        !table.holdsNumbers(column));
  }

  /** Returns whether a column's name is that of a distance or a time. */
  static boolean isMeasure(Column column) {
    return Stream.of(Vocabulary.DISTANCE, Vocabulary.DURATION, Vocabulary.TRAVEL)
            .anyMatch(column::mentions)
        && !column.mentions(Vocabulary.KEY);
  }

  private Column findDistance() {
    Header header = table.header();
    List<Column> others = header.matching(it -> !it.equals(site) && !it.equals(demand));
    List<Column> numeric =
        others.stream()
            .filter(
                it ->
                    table.sample().stream()
                        .anyMatch(
                            row ->
                                row.hasNumber(it.index())
                                    || (isMeasure(it) && row.mayMeanNumber(it.index()))))
            .filter(it -> !header.hasNames() || !it.name().isEmpty())
            .toList();
    List<Column> found =
        Stream.of(
                numeric.stream().filter(it -> it.mentions(Vocabulary.DISTANCE)).toList(),
                numeric.stream().filter(LongLayout::isMeasure).toList(),
                numeric,
                others.size() == 1 ? others : numeric)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElseThrow(
                () -> header.refusal("has no column of distances", "name it with " + OPTION));
    return header.single(found, OPTION).orElseThrow();
  }

  @Override
  public void start(DistanceScan scan) {
    if (assumed) {
      String assumption =
          "%s was taken as the sites and %s as the demand; if it is the other way round, head them 'demand' and 'site'."
              .formatted(site, demand);
      scan.warn(table.source() + ": " + assumption);
      scan.sites().advise("The " + assumption);
    }
  }

  @Override
  public void read(Row row, DistanceScan scan) {
    String siteId = row.text(site.index());
    String pointId = row.text(demand.index());
    int from = scan.sites().indexOf(siteId, row.number(), site);
    int to = scan.demand().indexOf(pointId, row.number(), demand);
    if (!scan.put(from, to, row, distance)) {
      throw table.refusal(
          row.number(),
          "%s: the pair of site %s and demand point %s is there a second time; keep one."
              .formatted(table.place(row.number()), Text.quote(siteId), Text.quote(pointId)));
    }
  }

  @Override
  public String describe() {
    return "long: site %s, demand %s, distance %s"
        .formatted(
            Text.quote(site.label()), Text.quote(demand.label()), Text.quote(distance.label()));
  }
}
