package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param index its place, counted from 0
 * @param name its name in the header, or empty
 * @param words the words of its name, in lower case and without accents
 */
record Column(int index, String name, List<String> words) {
  /** A word this long is not the end of another by chance. */
  private static final int LONG_WORD = 6;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[]*[)\\]]");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

  static Column of(int index, String name) {
    return new Column(index, name, wordsOf(name));
  }

  static List<String> wordsOf(String name) {
    String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(bare)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns the name without case, accents, spaces or punctuation. */
  String key() {
    return String.join("", words);
  }

  boolean isCalled(Set<String> names) {
    return names.contains(key());
  }

  /** Returns whether it has one of these names but for a unit in brackets, as in "Cost (EUR)". */
  boolean isCalledWithUnit(Set<String> names) {
    return of(index, BRACKETS.matcher(name).replaceAll("")).isCalled(names);
  }

  boolean mentions(Set<String> names) {
    return !Collections.disjoint(words, names) || isCalled(names) || endsWith(names, LONG_WORD);
  }

  /** Capitals hide where words part, as in TRIPDISTANCE. */
  boolean endsWith(Set<String> names, int shortest) {
    String key = key();
    return names.stream().anyMatch(word -> word.length() >= shortest && key.endsWith(word));
  }

  /**
   * Returns whether the name has a word of each set, apart as in start_lon or not as in startlon.
   */
  boolean joins(Set<String> some, Set<String> others) {
    String key = key();
    return (mentions(some) && mentions(others))
        || some.stream()
            .anyMatch(w -> key.startsWith(w) && others.contains(key.substring(w.length())));
  }

  /** Returns the name, or for a column without one its number. */
  String label() {
    return name.isEmpty() ? Integer.toString(index + 1) : name;
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "column " + label() : "column " + Text.quote(name);
  }
}
