package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header of a table whose columns have names, below any title. */
final class HeaderSearch {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*|kg|t|tons?|tonnes|lbs?|units|pallets|m3|(deg|degrees|°).*|north|south|east|west|eur|usd|[€$£]");

  private final List<Row> top;

  /** Whether each row has enough numbers to be data. */
  private final boolean[] isData;

  private HeaderSearch(List<Row> top, int numbers) {
    this.top = top;
    this.isData = new boolean[top.size()];
    for (int i = 0; i < top.size(); i++) {
      isData[i] = top.get(i).hasValues(numbers);
    }
  }

  /**
   * The header is the nearest row above the data that has the wanted names over columns of numbers.
   * Failing that, it is the row just above the data, unless that is a title.
   */
  static Heading find(List<Row> top, Predicate<Row> isHeader) {
    HeaderSearch search = new HeaderSearch(top, 2);
    // A row that is a header only with the one above it adds nothing, if that is one alone.
    IntPredicate isBelowHeader =
        i -> i > 0 && isHeader.test(top.get(i - 1)) && !isHeader.test(top.get(i));
    return search
        .nearest(i -> !isBelowHeader.test(i) && isHeader.test(search.overNumbers(i)))
        .or(
            () ->
                search.nearest(
                    i ->
                        !search.isData[i]
                            && isHeader.test(top.get(i))
                            && search.dataBelow(i).isEmpty()))
        .orElseGet(() -> search.byShape(true));
  }

  /** Finds the header of a table that may have one number in a row, or only ids. */
  static Heading findWithoutPlaces(List<Row> top, Predicate<Row> isHeader) {
    HeaderSearch search = new HeaderSearch(top, 1);
    return search
        .nearest(i -> isHeader.test(top.get(i)) && (i == 0 || !search.isData[i]))
        .orElseGet(() -> search.byShape(top.get(0).width() > 1));
  }

  private Optional<Heading> nearest(IntPredicate isHeader) {
    int found = -1;
    for (int i = 0; i < Math.min(top.size(), Limits.HEADER_ROWS); i++) {
      if (isHeader.test(i)) {
        found = i;
      } else if (found >= 0 && isData[i] && top.get(i).width() >= top.get(found).width()) {
        break;
      }
      if (found >= 0 && i > found && isData[i] && isData[i - 1]) {
        break;
      }
    }
    return found < 0 ? Optional.empty() : Optional.of(at(found));
  }

  private List<Row> dataBelow(int index) {
    return IntStream.range(index + 1, top.size())
        .filter(i -> isData[i])
        .mapToObj(top::get)
        .toList();
  }

  /** Returns a row's names without those that have no numbers below them, such as a flag "Y". */
  private Row overNumbers(int index) {
    List<Row> below = dataBelow(index);
    List<String> names = at(index).names();
    // Too many names are left as they are, for their places may not be those of their columns.
    boolean isAligned = below.isEmpty() || isData[index] || names.size() <= usualWidth(index + 1);
    return Row.ofText(
        0,
        IntStream.range(0, names.size())
            .mapToObj(
                c ->
                    !isAligned || below.stream().anyMatch(row -> row.mayMeanNumber(c))
                        ? names.get(c)
                        : "")
            .toList());
  }

  private Heading byShape(boolean needsHeader) {
    int first = 0;
    while (first < top.size() && !isData[first]) {
      first++;
    }
    if (first == top.size()) {
      return needsHeader ? at(0) : Heading.none(top, 0);
    }
    int width = usualWidth(first);
    if (first > 0 && !top.get(first - 1).hasValues(1)) {
      Row above = top.get(first - 1);
      // A title may have a comma, but it seldom has as many as the table, and a space follows it.
      boolean isShort =
          above.cells().size() < width - 1
              || (above.cells().size() < width
                  && above.width() > 1
                  && above.cells().get(1).startsWith(" "));
      if (above.width() > 1 ? !isShort : width == 1) {
        return at(first - 1);
      }
    }
    // With no header to mark the start, a row that holds any number may be data gone wrong.
    while (first > 0 && top.get(first - 1).hasValues(1)) {
      first--;
    }
    return new Heading(
        Collections.nCopies(Math.max(width, top.get(first).width()), ""), first, first);
  }

  /** Returns the median width of the rows from this one on. */
  private int usualWidth(int from) {
    int[] widths = top.stream().skip(from).mapToInt(Row::width).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  /** Returns the heading at a row, with the other half of a header that is merged over two. */
  private Heading at(int index) {
    Row row = top.get(index);
    if (index > 0 && areHalves(index - 1)) {
      return new Heading(merged(top.get(index - 1), row), index - 1, index + 1);
    }
    if (index + 2 < top.size() && areHalves(index) && continues(row, top.get(index + 1))) {
      return new Heading(merged(row, top.get(index + 1)), index, index + 2);
    }
    List<String> names = Heading.at(top, index).names();
    if (names.get(0).matches("[#%]+|//")
        && (names.size() > usualWidth(index + 1)
            || top.stream().skip(index + 1L).anyMatch(it -> it.text(0).matches("-?\\d+\\.\\d+")))) {
      names = names.subList(1, names.size());
    }
    return new Heading(
        lacksRowNames(index, names.size())
            ? Stream.concat(Stream.of(""), names.stream()).toList()
            : names,
        index,
        index + 1);
  }

  /** R numbers its rows in a first column, and writes no name above that. */
  private boolean lacksRowNames(int header, int names) {
    return top.size() > header + 2
        && IntStream.range(header + 1, top.size())
            .allMatch(
                i ->
                    top.get(i).width() == names + 1
                        && top.get(i).text(0).equals(Integer.toString(i - header)));
  }

  /**
   * Returns whether a row and the next are one header. A row of bad data must not pass for that.
   */
  private boolean areHalves(int index) {
    Row upper = top.get(index);
    Row lower = top.get(index + 1);
    boolean isProse = upper.text(0).equals("#") && lower.text(0).equals("#");
    if (isProse
        || upper.countFilled() < 2
        || lower.number() != upper.number() + 1
        || isData[index]
        || isData[index + 1]) {
      return false;
    }
    boolean hasGroup =
        IntStream.range(1, lower.width())
            .anyMatch(
                c ->
                    !upper.text(c - 1).isEmpty()
                        && (upper.text(c).isEmpty() || upper.text(c).equals(upper.text(c - 1)))
                        && !lower.text(c - 1).isEmpty()
                        && !lower.text(c).isEmpty());
    // A row of data that has lost its coordinates still has a number or so.
    return (hasGroup && !lower.hasValues(1)) || continues(upper, lower);
  }

  /** Returns whether a row has no id and no digit, and so only adds to the names above it. */
  private static boolean continues(Row upper, Row lower) {
    return lower.text(0).isEmpty()
        && !upper.text(0).isEmpty()
        && !upper.hasValues(1)
        && lower.cells().stream().noneMatch(Numeral::hasDigit);
  }

  private static List<String> merged(Row upper, Row lower) {
    List<String> names = new ArrayList<>();
    List<String> below = lower.cells().stream().map(Row::trim).toList();
    String group = "";
    for (int c = 0; c < Math.max(upper.cells().size(), below.size()); c++) {
      String name = lower.text(c);
      group = upper.text(c).isEmpty() && !name.isEmpty() ? group : upper.text(c);
      // A group's name is kept where the column's own is not enough, as in "Weight" over "kg".
      boolean needsGroup =
          name.isEmpty()
              || Collections.frequency(below, name) > 1
              || (UNIT.matcher(name).matches() && !upper.text(c).isEmpty());
      names.add(needsGroup ? (group + " " + name).strip() : name);
    }
    return names;
  }
}
