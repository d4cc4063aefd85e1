package io.gatepoint.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a Markdown table a row at a time, as the figures come in. */
final class MarkdownTable {
  private static final MathContext DIGITS = new MathContext(3);

  MarkdownTable(String title, List<String> headings) {
    System.out.println("\n" + title + "\n");
    row(headings.toArray());
    row(Collections.nCopies(headings.size(), "---").toArray());
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(MarkdownTable::text)
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).round(DIGITS).toPlainString()
        : cell.toString();
  }
}
