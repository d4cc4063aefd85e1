package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table of points hold their coordinates, amounts and ids. */
final class DemandColumns {
  private final Table table;
  private final Header header;
  private final Choices choices;
  private final PlaceColumns place;
  private final Map<Amount, Field> amounts = new EnumMap<>(Amount.class);
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Column id;

  DemandColumns(Table table, Choices choices) {
    this.table = table;
    this.header = table.header();
    this.choices = choices;
    this.place = new PlaceColumns(table, choices);
    if (choices.load() != null) {
      amounts.put(Amount.LOAD, new Field.Plain(header.named(choices.load(), "--load")));
    }
    if (choices.weight() != null) {
      amounts.put(Amount.WEIGHT, new Field.Plain(header.named(choices.weight(), "--weight")));
    }
    if (choices.id() != null) {
      id = header.named(choices.id(), "--id");
    } else if (!header.hasNames() && place().isEmpty()) {
      id = spare().findFirst().orElse(null);
    }
    if (choices.weight() == null && choices.sought().contains(Amount.WEIGHT)) {
      findWeight().ifPresent(column -> amounts.put(Amount.WEIGHT, new Field.Plain(column)));
    }
    findLimit(Amount.CAPACITY, Vocabulary.CAPACITY);
    findLimit(Amount.COST, Vocabulary.COST);
    id = id == null ? findId().orElse(null) : id;
    if (choices.sought().contains(Amount.WEIGHT) && !amounts.containsKey(Amount.WEIGHT)) {
      warnOfPossibleWeights();
    }
    if (choices.areForSites() && amounts.isEmpty() && warnings.isEmpty()) {
      warnOfUnusedAmounts();
    }

    if (id == null && place().isEmpty()) {
      throw header.refusal(
          "has no ids for the distance table to go by", "add a column 'id', or name one with --id");
    }
  }

  /** Returns whether a row could be the header of a table that has ids in place of coordinates. */
  static boolean fitsWithoutPlaces(Header header, Choices choices) {
    Predicate<Column> isUsual =
        column ->
            Stream.concat(
                        Vocabulary.ID.stream(),
                        Stream.of(
                            Vocabulary.SITE,
                            Vocabulary.WEIGHT,
                            Vocabulary.AMOUNT,
                            Vocabulary.COST,
                            Vocabulary.CAPACITY))
                    .anyMatch(column::isCalledWithUnit)
                || column.joins(Vocabulary.SITE, Vocabulary.KEY)
                || column.joins(Vocabulary.CUSTOMER, Vocabulary.KEY);
    return !header.matching(isUsual).isEmpty()
        || Stream.of(choices.id(), choices.weight(), choices.load())
            .anyMatch(
                name -> name != null && !Numeral.isNumber(name) && !header.called(name).isEmpty());
  }

  private Optional<Column> findWeight() {
    if (!header.hasNames()) {
      return choices.leavesPlaceOpen()
              && placeFields().filter(it -> it.columns().size() == 1).isEmpty()
          ? header.single(spare().filter(table::holdsNumbers).toList(), "--weight")
          : Optional.empty();
    }
    List<Column> found = spare().filter(c -> c.isCalled(Vocabulary.WEIGHT)).toList();
    if (found.isEmpty()) {
      found = spare().filter(this::couldBeWeight).toList();
    }
    if (found.isEmpty()) {
      found = spare().filter(c -> c.isCalled(Vocabulary.AMOUNT)).toList();
    }
    if (found.isEmpty()) {
      found =
          spare()
              .filter(c -> c.isCalledWithUnit(Vocabulary.AMOUNT) && table.holdsNumbers(c))
              .toList();
      found = found.size() == 1 ? found : List.of();
    }
    return header.single(found, "--weight");
  }

  private boolean couldBeWeight(Column column) {
    return column.mentions(Vocabulary.WEIGHT)
        && Vocabulary.ID.stream().noneMatch(column::mentions)
        && !isLabel(column)
        && mayHoldNumbers(column);
  }

  /** A flag holds only 0 and 1. A name such as "demand per year" needs the values to tell. */
  private boolean isLabel(Column column) {
    Set<String> values = table.distinct(column);
    List<String> words = column.words();
    return values.equals(Set.of("0", "1"))
        || (column.mentions(Vocabulary.LABEL) && Set.of("0", "1").containsAll(values))
        || (Vocabulary.LABEL.contains(words.get(words.size() - 1))
            && (!column.mentions(Set.of("year"))
                || values.stream().allMatch(it -> it.matches("(19|20)\\d\\d"))));
  }

  private List<Column> possibleAmounts() {
    return spare()
        .filter(
            column ->
                table.holdsNumbers(column)
                    && !column.isCalled(Vocabulary.LABEL)
                    && !column.mentions(Vocabulary.KEY))
        .filter(
            column ->
                column.name().isEmpty()
                    ? !header.hasNames()
                    : column.words().isEmpty()
                        || !isLabel(column)
                        || column.mentions(Vocabulary.WEIGHT))
        .filter(
            column ->
                Stream.of(Axis.values())
                    .noneMatch(
                        axis ->
                            column.mentions(axis.inDegrees()) || column.mentions(axis.onPlane())))
        .filter(
            column ->
                table.sample().stream().noneMatch(row -> row.text(column.index()).startsWith("-")))
        .toList();
  }

  /** Sites may be listed in a file of demand, whose weights are not missed. */
  private void warnOfUnusedAmounts() {
    List<Column> unused =
        possibleAmounts().stream()
            .filter(it -> !it.mentions(Vocabulary.WEIGHT) && !it.isCalled(Vocabulary.AMOUNT))
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          "%s: %s went unused. To use one, call it 'capacity'%s."
              .formatted(
                  header.source(),
                  Header.labels(unused),
                  choices.sought().contains(Amount.COST) ? " or 'cost'" : ""));
    }
  }

  private void warnOfPossibleWeights() {
    List<Column> possible = possibleAmounts();
    if (!possible.isEmpty()) {
      warnings.add(
          "%s has no column named as a weight, so every weight is 1. These could be one: %s. Give --weight, or --unweighted."
              .formatted(header.source(), Header.labels(possible)));
    }
  }

  private boolean mayHoldNumbers(Column column) {
    return table.sample().stream().anyMatch(row -> row.mayMeanNumber(column.index()));
  }

  /** Finds a site's capacity or cost. No option names these, so a guess is reported. */
  private void findLimit(Amount amount, Set<String> names) {
    if (!choices.sought().contains(amount)) {
      return;
    }
    List<Column> found = spare().filter(column -> column.isCalledWithUnit(names)).toList();
    if (found.isEmpty()) {
      List<Column> near = spare().filter(c -> c.mentions(names) && mayHoldNumbers(c)).toList();
      found = near.stream().filter(column -> !column.mentions(Vocabulary.RATE)).toList();
      if (!near.isEmpty()) {
        warnings.add(
            found.isEmpty()
                ? "%s: %s was not taken as each site's %s; if it is, call it '%3$s'."
                    .formatted(header.source(), near.get(0), amount)
                : "%s: %s was taken as each site's %s; if it is not, rename it."
                    .formatted(header.source(), found.get(0), amount));
      }
    }
    if (found.size() > 1) {
      throw header
          .source()
          .refusal(
              "has several columns that could be the %s: %s. Call just one of them '%1$s'."
                  .formatted(amount, Header.labels(found)));
    }
    found.forEach(column -> amounts.put(amount, new Field.OrEmpty(column)));
  }

  private Optional<Column> findId() {
    if (!header.hasNames()) {
      return spare().filter(column -> !table.holdsNumbers(column) && holdsText(column)).findFirst();
    }
    return Stream.of(
            Vocabulary.ID.stream().flatMap(names -> spare().filter(c -> c.isCalled(names))),
            Vocabulary.ID.stream().flatMap(names -> spare().filter(c -> c.mentions(names))),
            spare().filter(column -> place().isEmpty() && column.index() == 0),
            spare()
                .filter(
                    column ->
                        choices.areForSites()
                            && !table.holdsNumbers(column)
                            && table.distinct(column).size() == table.sample().size()))
        .flatMap(Function.identity())
        .findFirst();
  }

  private boolean holdsText(Column column) {
    return table.sample().stream().anyMatch(row -> !row.text(column.index()).isEmpty());
  }

  private Stream<Column> spare() {
    return header.columns().stream()
        .filter(
            column ->
                place.place().stream().noneMatch(it -> it.columns().contains(column))
                    && !column.equals(id))
        .filter(column -> amounts.values().stream().noneMatch(it -> it.column().equals(column)));
  }

  Optional<PlaceFields> placeFields() {
    return place.place();
  }

  /** Returns x and y, or nothing if the table has only ids. */
  List<Field> place() {
    return place.place().map(PlaceFields::both).orElse(List.of());
  }

  Map<Amount, Field> amounts() {
    return amounts;
  }

  /** Returns the coordinates and then the amounts, of which the load may be the weight. */
  List<Field> numeric() {
    return Stream.concat(place().stream(), amounts.values().stream().distinct()).toList();
  }

  @Nullable Column id() {
    return id;
  }

  List<String> warnings() {
    return Stream.concat(place.warnings().stream(), warnings.stream()).toList();
  }
}
