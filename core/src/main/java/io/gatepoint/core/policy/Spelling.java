package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.core.plugins.Registry;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reading the words that users type, and suggesting the one that they meant. */
final class Spelling {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST_SHOWN = 80;

  private Spelling() {}

  /**
   * Reads a plain decimal number, or NaN: not the hexadecimal and suffixed forms that Java reads.
   */
  static double number(String text) {
    return text.length() < 400 && DECIMAL.matcher(text).matches()
        ? Double.parseDouble(text)
        : Double.NaN;
  }

  /** Removes the padding that editors and spreadsheets leave, no-break spaces included. */
  static String trim(String text) {
    return text.replace('\u00a0', ' ').strip();
  }

  /** Quotes text on one short line, with a mark for each character that would not show. */
  static String quoted(String text) {
    return "'" + shortened(text).replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
  }

  /** Refuses a name with the nearest known one and the list of them all. */
  static InvalidInputException unknown(
      String what, String name, String place, Collection<String> known) {
    String choices =
        known.isEmpty()
            ? "None is installed."
            : "Did you mean '%s'? Known: %s."
                .formatted(nearest(name, known), String.join(", ", known));
    return new InvalidInputException(
        "Unknown " + what + " " + quoted(name) + place + ". " + choices);
  }

  /**
   * Refuses an unknown name, which is no typing mistake if it is that of a provider that failed.
   */
  static InvalidInputException notLoaded(
      String what, String name, String place, Collection<String> known, Registry registry) {
    if (registry.failures().isEmpty()) {
      return unknown(what, name, place, known);
    }
    String failures =
        registry.failures().stream().map(Throwable::getMessage).collect(Collectors.joining("; "));
    String typo =
        known.stream().anyMatch(word -> isNearly(name, word))
            ? " Or did you mean '" + nearest(name, known) + "'?"
            : "";
    return new InvalidInputException(
        "The %s %s%s is not available, probably because a plugin is broken. %s.%s"
            .formatted(what, quoted(name), place, failures, typo),
        registry.failures().get(0));
  }

  static String nearest(String typed, Collection<String> known) {
    String word = shortened(typed).toLowerCase(Locale.ROOT);
    return Collections.min(known, Comparator.comparingInt(candidate -> edits(word, candidate)));
  }

  static boolean isNearly(String typed, String word) {
    return edits(shortened(typed), word) <= 2;
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
