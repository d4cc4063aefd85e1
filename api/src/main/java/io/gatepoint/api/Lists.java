package io.gatepoint.api;

import java.util.List;

/** Copies of the caller's lists. */
final class Lists {
  private Lists() {}

  /** Returns an immutable copy, or refuses a null entry by its place, as in "Zone 3". */
  static <T> List<T> copyOf(List<T> list, String entry) {
    int index = 0;
    for (T element : list) {
      if (element == null) {
        throw new InvalidInputException(
                "%s %d (index %d) is null; give a value.".formatted(entry, index + 1, index))
            .atRow(index + 1L);
      }
      index++;
    }
    return List.copyOf(list);
  }
}
