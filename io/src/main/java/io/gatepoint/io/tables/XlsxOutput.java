package io.gatepoint.io.tables;

import io.gatepoint.api.internal.Text;
import io.gatepoint.io.tables.Sheet.SheetColumn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook, a few rows at a time. Every text is a string cell. */
final class XlsxOutput {
  private static final int ROWS_AT_ONCE = 4096;

  /** Excel takes a workbook with a longer text for a damaged one. */
  static final int LONGEST_TEXT = 32_767;

  /** A column is as wide as its text in so many rows, within these numbers of characters. */
  private static final int ROWS_SAMPLED = 200;

  private static final int NARROWEST = 12;
  private static final int WIDEST = 100;
  private static final int MARGIN = 4;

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
    List<Look> looks = columns.stream().map(column -> Look.of(sheet, column)).toList();
    for (int k = 0; k < columns.size(); k++) {
      cells.value(0, k, columns.get(k).heading());
      cells.width(k, looks.get(k).width());
      looks.get(k).applyTo(cells.style(0, k).bold().fillColor("DDE5EE"));
    }
    cells.freezePane(0, 1);
    for (int first = 0; first < sheet.rows(); first += ROWS_AT_ONCE) {
      int end = Math.min(sheet.rows(), first + ROWS_AT_ONCE);
      for (int k = 0; k < columns.size(); k++) {
        for (int row = first; row < end; row++) {
          Object cell = columns.get(k).cell().apply(row);
          if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            cells.value(row + 1, k, number);
          } else if (!cell.toString().isEmpty()) {
            cells.value(row + 1, k, escaped(cell.toString()));
          }
        }
        looks.get(k).applyTo(cells.range(first + 1, k, end, k).style());
      }
      cells.flush();
    }
    cells.finish();
  }

  /**
   * How a column is shown, judged by its first rows. Amounts keep every digit, whatever is shown.
   */
  private record Look(int width, boolean hasText, boolean isRounded) {
    static Look of(Sheet sheet, SheetColumn column) {
      List<Object> sample =
          IntStream.range(0, Math.min(sheet.rows(), ROWS_SAMPLED)).mapToObj(column.cell()).toList();
      int longestText =
          sample.stream()
              .filter(String.class::isInstance)
              .mapToInt(text -> text.toString().length())
              .max()
              .orElse(0);
      double largest =
          sample.stream()
              .filter(Number.class::isInstance)
              .mapToDouble(number -> ((Number) number).doubleValue())
              .max()
              .orElse(0);
      boolean isRounded = column.isAmount() && largest >= 1 && largest < 1e15;
      int digits = isRounded ? String.format(Locale.ROOT, "%,.3f", 10 * largest).length() : 0;
      int characters = Math.max(column.heading().length(), Math.max(longestText, digits));
      return new Look(
          Math.max(NARROWEST, Math.min(WIDEST, characters + MARGIN)), longestText > 0, isRounded);
    }

    void applyTo(StyleSetter style) {
      style.horizontalAlignment(hasText ? "left" : "right").indent(hasText ? 1 : 0);
      (isRounded ? style.format("#,##0.000") : style).set();
    }
  }

  private static String escaped(String text) {
    String kept = text.length() > LONGEST_TEXT ? Text.shortened(text, LONGEST_TEXT) : text;
    return NEEDS_ESCAPE
        .matcher(kept)
        .replaceAll(it -> "_x%04X_".formatted((int) it.group().charAt(0)));
  }
}
