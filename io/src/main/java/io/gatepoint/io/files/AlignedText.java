package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Text aligned with spaces, in which a single space may be part of a name, as in "Cust No". */
final class AlignedText {
  private final int width;

  /** The table is as wide as most of these rows can be: cut at every space, or at wider gaps. */
  AlignedText(List<List<String>> sample) {
    Map<Integer, Double> votes = new TreeMap<>();
    for (List<String> record : sample) {
      int words = words(record).size();
      int phrases = phrases(record).size();
      votes.merge(words, 1.0, Double::sum);
      if (phrases != words) {
        // A tie leaves the words apart, unless they are evidently one long name.
        votes.merge(
            phrases, words - phrases > 1 && !endsInNumber(record) ? 1.01 : 0.999, Double::sum);
      }
    }
    width =
        votes.entrySet().stream()
            .filter(vote -> vote.getKey() > 1)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Integer.MAX_VALUE);
  }

  private static boolean endsInNumber(List<String> record) {
    return phrases(record).stream().anyMatch(it -> it.matches(".* [-+]?\\d[\\d.,]*"));
  }

  /** Returns the cells of a row that was cut at every space. */
  List<String> cells(List<String> fields) {
    List<String> words = words(fields);
    if (words.size() <= width) {
      return words;
    }
    List<String> phrases = phrases(fields);
    return phrases.size() >= width ? phrases : words;
  }

  static List<String> words(List<String> fields) {
    return fields.stream().filter(field -> !field.isEmpty()).toList();
  }

  /**
   * In a row with wider gaps, joins words that are one space apart. A number or a comment's mark
   * starts no phrase.
   */
  private static List<String> phrases(List<String> fields) {
    List<String> inner = fields.stream().dropWhile(String::isEmpty).toList();
    int gap = inner.indexOf("");
    if (gap < 0 || gap == words(fields).size()) {
      return words(fields);
    }
    List<String> phrases = new ArrayList<>();
    boolean joins = false;
    for (String field : fields) {
      if (joins && !field.isEmpty()) {
        phrases.set(phrases.size() - 1, phrases.get(phrases.size() - 1) + " " + field);
      } else if (!field.isEmpty()) {
        phrases.add(field);
      }
      joins = !field.isEmpty() && !field.equals("#") && !Numeral.isNumber(field);
    }
    return phrases;
  }
}
