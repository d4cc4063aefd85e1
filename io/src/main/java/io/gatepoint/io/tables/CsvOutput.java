package io.gatepoint.io.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.tables.Sheet.SheetColumn;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes a table as RFC 4180 CSV, with decimal points. */
final class CsvOutput {
  /**
   * The places where a spreadsheet would see a formula begin, quoted or not. Where it expects
   * semicolons or tabs between cells, one may also begin after those, or on a new line.
   */
  private static final Pattern FORMULA = Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[ \"]*[-=+@])");

  /** An id such as -7 starts like a formula, and is none. */
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private final Set<String> marked = new LinkedHashSet<>();

  private CsvOutput() {}

  /** Returns a remark if any text had to be changed. */
  static List<String> write(Sheet sheet, OutputStream out) throws IOException {
    CsvOutput output = new CsvOutput();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    // Without the mark, Excel reads accents in a legacy code page.
    text.write('\uFEFF');
    try {
      CsvWriter csv = CsvWriter.builder().quoteStrategy(new QuoteSeparators()).build(text);
      csv.writeRecord(sheet.columns().stream().map(SheetColumn::heading).toList());
      for (int row = 0; row < sheet.rows(); row++) {
        CsvWriter.CsvWriterRecord cells = csv.writeRecord();
        for (SheetColumn column : sheet.columns()) {
          cells.writeField(output.text(column.cell().apply(row)));
        }
        cells.endRecord();
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
    return output.marked.isEmpty()
        ? List.of()
        : List.of(
            "In the CSV file, an apostrophe was put in %s that a spreadsheet would run as a formula: %s. An .xlsx file keeps them as they are."
                .formatted(Text.count(output.marked.size(), "id"), Text.list(output.marked)));
  }

  private String text(Object cell) {
    if (cell instanceof Number number) {
      String digits = Text.number(number.doubleValue());
      return digits.contains("E") ? Text.plain(new BigDecimal(digits)) : digits;
    }
    String text = cell.toString();
    if (FORMULA.matcher(text).find() && !NEGATIVE_NUMBER.matcher(text).matches()) {
      marked.add(text);
      return FORMULA.matcher(text).replaceAll("'");
    }
    return text;
  }

  /** Quotes text with the separators of other countries' spreadsheets too. */
  private static final class QuoteSeparators implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }
}
