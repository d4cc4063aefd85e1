package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a distance table, and keeps note of those that are in doubt. */
final class DistanceCells {
  private static final Numeral NO_WAY = Numeral.exactly(Double.POSITIVE_INFINITY);
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf|infinity|∞)");
  private static final Pattern MISSING =
      Pattern.compile("(?i)#?n/?a|<na>|nan|null|none|unreachable|[-–—]+");

  private final Table table;
  private final List<String> warnings = new ArrayList<>();
  private String firstDoubtful = "";
  private int firstDoubtfulRow;
  private String firstMissing = "";
  private long missing;

  DistanceCells(Table table) {
    this.table = table;
  }

  /** Returns whether a cell is a distance, or says that there is none. */
  static boolean isDistance(Row row, Column column) {
    String text = row.text(column.index());
    return row.hasNumber(column.index())
        || text.isEmpty()
        || INFINITE.matcher(text).matches()
        || MISSING.matcher(text).matches();
  }

  /** Refuses a row that has more cells than the header. */
  void requireAligned(Row row) {
    String overflow = table.overflow(row);
    if (overflow != null) {
      throw table.refusal(
          row.number(),
          table.place(row.number())
              + overflow
              + ". Put quotes round cells that hold the separator.");
    }
  }

  /** Returns a cell's distance, which is infinite if there is no way. */
  Numeral read(Row row, Column column) {
    Numeral number = row.numeral(column.index());
    if (number == null || !(number.value() >= 0 && number.value() <= Limits.NUMBER)) {
      return readOther(row, column, number);
    }
    if (number.doubtful() && firstDoubtful.isEmpty()) {
      firstDoubtful = cell(row, column);
      firstDoubtfulRow = row.number();
    }
    Row.Remark remark = row.remark(column.index());
    if (remark != null && warnings.isEmpty()) {
      warnings.add("%s %s. %s.".formatted(cell(row, column), remark.fault(), remark.remedy()));
    }
    return number;
  }

  private Numeral readOther(Row row, Column column, @Nullable Numeral number) {
    String text = row.text(column.index());
    // Programs write their largest number for infinity.
    boolean isHuge = number != null && number.value() > Limits.NUMBER;
    if (text.isEmpty() || isHuge || INFINITE.matcher(text).matches()) {
      return NO_WAY;
    }
    if (MISSING.matcher(text).matches()) {
      firstMissing = missing++ == 0 ? cell(row, column) : firstMissing;
      return NO_WAY;
    }
    Row.Remark remark = row.remark(column.index());
    String fault =
        remark != null
            ? remark.fault() + ". " + remark.remedy()
            : (number == null ? "is not a number" : "is a negative distance")
                + ". Write zero or more, or leave the cell empty if there is no way";
    throw table.refusal(row.number(), cell(row, column) + " " + fault + ".");
  }

  private String cell(Row row, Column column) {
    return place(row.number(), column) + ": " + Text.quote(row.text(column.index()));
  }

  String place(int rowNumber, Column column) {
    return table.place(rowNumber) + ", " + column;
  }

  /** Returns the table's decimal mark: the caller's, or else the numbers', or else the format's. */
  DecimalMark decimalMark(DecimalMark evidence, DecimalMark separator) {
    DecimalMark usual = table.format().usualMark();
    DecimalMark mark =
        table
            .source()
            .decimalMark()
            .or(evidence)
            .or(usual == separator ? usual : DecimalMark.UNKNOWN);
    if (separator != DecimalMark.UNKNOWN
        && mark != DecimalMark.POINT
        && mark != DecimalMark.COMMA) {
      throw table.refusal(firstDoubtfulRow, firstDoubtful + DoubtfulNumbers.ADVICE);
    }
    return mark;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (missing > 0) {
      all.add(
          "%s with a word or a dash for a distance cannot be travelled; the first is %s. If that means zero, write 0."
              .formatted(Text.count(missing, "pair"), firstMissing));
    }
    return all;
  }
}
