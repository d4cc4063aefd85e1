package io.gatepoint.io.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells which character parts the cells of a text table. */
final class Separators {
  /** Ties go to the earlier, because commas and spaces also occur inside numbers and names. */
  private static final String CANDIDATES = "\t;|, ";

  private Separators() {}

  static char detect(String preview) {
    if (preview.regionMatches(true, 0, "sep=", 0, 4)
        && preview.length() > 4
        && CANDIDATES.indexOf(preview.charAt(4)) >= 0) {
      return preview.charAt(4);
    }
    char best = ',';
    int bestScore = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char candidate = CANDIDATES.charAt(i);
      int score = preview.indexOf(candidate) < 0 ? 0 : score(preview, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Scores the largest group of equally wide rows; rows with two clean numbers count most. */
  private static int score(String preview, char separator) {
    Map<Integer, Integer> byWidth = new HashMap<>();
    boolean oneWord = false;
    List<List<String>> records = sample(preview, separator);
    for (int i = 0; i < records.size(); i++) {
      Row row = Row.ofText(0, DelimitedRows.cells(records.get(i), separator));
      int width = row.cells().size();
      // Below a header of one word, spaces are those of names, as in "Store 1".
      oneWord |= i == 0 && width == 1 && separator == ' ';
      // Lines without a digit may be a long title, which must not outvote the table.
      boolean isSurplus =
          row.cells().stream().noneMatch(Numeral::hasDigit) && byWidth.getOrDefault(width, 0) >= 4;
      if (width >= 2 && !isSurplus && !(oneWord && row.countNumbers() < 2)) {
        int points = (separator == ' ' ? row.countNumbers() >= 2 : row.hasValues(2)) ? 8 : 2;
        byWidth.merge(width, separator == ' ' ? points / 2 : points, Integer::sum);
      }
    }
    return byWidth.values().stream().max(Integer::compare).orElse(0);
  }

  /** Returns the first rows of a text, as far as they can be read with this separator. */
  static List<List<String>> sample(String preview, char separator) {
    // A wrong separator can make good quotes look stray; the rows before them still count.
    RecordBatch batch =
        new CsvParser(preview, separator).fill(new RecordBatch(), 2 * Limits.HEADER_ROWS);
    return IntStream.range(0, batch.records)
        .mapToObj(i -> new TextCells().at(batch, i).strings())
        .toList();
  }
}
