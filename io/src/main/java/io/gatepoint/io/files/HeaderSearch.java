package io.gatepoint.io.files;

import java.util.List;
import java.util.function.Predicate;

/** Finds the header of a table whose columns have names, below any title. */
final class HeaderSearch {
  private HeaderSearch() {}

  /**
   * The header is the nearest row above the numbers that has the wanted names. Failing that, it is
   * the row just above them, unless that is a title.
   *
   * @param numbers how many numbers a data row has at least
   */
  static Heading find(List<Row> top, Predicate<Row> isHeader, int numbers) {
    for (int i = 0; i < top.size(); i++) {
      boolean lastOfItsKind = i + 1 == top.size() || !isHeader.test(top.get(i + 1));
      if (isHeader.test(top.get(i)) && lastOfItsKind) {
        return Heading.at(top, i);
      }
    }
    int first = 0;
    while (first < top.size() && top.get(first).countNumbers() < numbers) {
      first++;
    }
    if (first == top.size()) {
      return numbers < 2 && top.get(0).width() == 1 ? Heading.none(top, 0) : Heading.at(top, 0);
    }
    if (first > 0 && top.get(first - 1).width() > 1 && top.get(first - 1).countNumbers() == 0) {
      return Heading.at(top, first - 1);
    }
    // With no header to mark the start, a row that holds any number may be data gone wrong.
    while (first > 0 && top.get(first - 1).countNumbers() > 0) {
      first--;
    }
    return Heading.none(top, first);
  }
}
