package io.gatepoint.io.tables;

import io.gatepoint.api.internal.Text;
import io.gatepoint.io.tables.Sheet.SheetColumn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook, a few rows at a time. Every text is a string cell. */
final class XlsxOutput {
  private static final int ROWS_AT_ONCE = 4096;

  /** Excel takes a workbook with a longer text for a damaged one. */
  private static final int LONGEST_TEXT = 32_767;

  /** A column is as wide as its text in so many rows, within these numbers of characters. */
  private static final int ROWS_FOR_WIDTH = 200;

  private static final int NARROWEST = 12;
  private static final int WIDEST = 100;

  /** Excel writes a character that XML lacks as _x0001_, so text of that form is escaped too. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]|_(?=x\\p{XDigit}{4}_)");

  private XlsxOutput() {}

  static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Gatepoint", null);
    for (Sheet sheet : sheets) {
      write(sheet, book.newWorksheet(sheet.name()));
    }
    book.finish();
  }

  private static void write(Sheet sheet, Worksheet cells) throws IOException {
    List<SheetColumn> columns = sheet.columns();
    for (int k = 0; k < columns.size(); k++) {
      cells.value(0, k, columns.get(k).heading());
      cells.width(k, width(sheet, columns.get(k)));
    }
    cells.range(0, 0, 0, columns.size() - 1).style().bold().fillColor("DDE5EE").set();
    cells.freezePane(0, 1);
    for (int row = 0; row < sheet.rows(); row++) {
      for (int k = 0; k < columns.size(); k++) {
        Object cell = columns.get(k).cell().apply(row);
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
          cells.value(row + 1, k, number);
        } else if (!cell.toString().isEmpty()) {
          cells.value(row + 1, k, escaped(cell.toString()));
        }
      }
      if ((row + 1) % ROWS_AT_ONCE == 0) {
        cells.flush();
      }
    }
    cells.finish();
  }

  private static int width(Sheet sheet, SheetColumn column) {
    int longest =
        IntStream.range(0, Math.min(sheet.rows(), ROWS_FOR_WIDTH))
            .mapToObj(column.cell())
            .filter(String.class::isInstance)
            .mapToInt(text -> text.toString().length())
            .reduce(column.heading().length(), Math::max);
    return Math.max(NARROWEST, Math.min(WIDEST, longest + 2));
  }

  private static String escaped(String text) {
    String kept = text.length() > LONGEST_TEXT ? Text.shortened(text, LONGEST_TEXT) : text;
    return NEEDS_ESCAPE
        .matcher(kept)
        .replaceAll(it -> "_x%04X_".formatted((int) it.group().charAt(0)));
  }
}
