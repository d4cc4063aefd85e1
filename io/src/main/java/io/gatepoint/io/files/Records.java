package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some columns of a table, read as numbers. A bad row is refused, or else skipped and counted. */
final class Records {
  /** What becomes of a bad row. */
  enum BadRows {
    SKIP,
    REFUSE,
    /** Refuse it, and do not offer to skip it: no option does that for this file. */
    FORBID
  }

  private final Table table;
  private final List<NumberColumn> columns;
  private final List<Field> fields;
  private final BadRows badRows;
  private final RowLabels labels;
  private final List<String> warnings = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private final BitSet remarked = new BitSet();

  private int size;
  private int skipped;
  private String firstFault = "";
  private @Nullable Row last;
  private @Nullable Extent extent;

  Records(Table table, List<Field> numeric, BadRows badRows) {
    this.table = table;
    this.columns = numeric.stream().map(NumberColumn::new).toList();
    this.fields = numeric;
    this.labels = new RowLabels(table.format().noun());
    this.badRows = badRows;
    Map<Integer, Field> byColumn = new HashMap<>();
    for (Field field : numeric) {
      Field other = byColumn.put(field.column().index(), field);
      if (other != null && !PairColumn.areHalves(field, other)) {
        throw table.header().usedTwice();
      }
    }
  }

  /** Reads every row. The first so many columns are coordinates; the label column is text. */
  void read(int coordinates, @Nullable Column label) throws IOException {
    Numeral[] numbers = new Numeral[columns.size()];
    PlainRows plain = PlainRows.suits(fields) ? new PlainRows(columns, labels, label) : null;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (parse(row, numbers)) {
        keep(row, numbers, label);
      }
      Row taken = plain == null ? null : plain.takeFrom(table);
      if (taken != null) {
        last = taken;
        size = columns.get(0).size();
      }
    }
    labels.endPage();
    columns.forEach(NumberColumn::join);
    settleDoubts(coordinates);
  }

  private boolean parse(Row row, Numeral[] numbers) {
    String overflow = table.overflow(row);
    if (overflow != null) {
      skip(row.number(), overflow, "Put quotes round cells that hold the separator");
      return false;
    }
    for (int i = 0; i < numbers.length; i++) {
      Field field = columns.get(i).field();
      Numeral number = field.read(row);
      if (number == null && field.mayBeEmpty() && row.text(field.column().index()).isEmpty()) {
        number = Numeral.exactly(Double.NaN);
      } else if (number == null || !(Math.abs(number.value()) <= Limits.NUMBER)) {
        skipUnreadable(row, field, number != null);
        return false;
      }
      numbers[i] = number;
    }
    return true;
  }

  private void skipUnreadable(Row row, Field field, boolean outOfRange) {
    Column column = field.column();
    String text = row.text(column.index());
    String fault = outOfRange ? " is not a finite number up to 1e100" : " is not a number";
    String remedy = "Write a plain decimal number";
    Row.Remark remark = row.remark(column.index());
    remark = remark == null && !text.isEmpty() && !outOfRange ? field.fault(row) : remark;
    if (remark != null) {
      fault = " " + remark.fault();
      remedy = remark.remedy();
    } else if (isLabelledTotal(row)) {
      remedy = "It looks like a row of totals: delete it";
    } else if (size == 0
        && columns.size() > 1
        && !row.hasValues(1)
        && table.format().header().isEmpty()) {
      remedy = "If it is a row of units or a second header, delete it";
    }
    String cell = text.isEmpty() ? "the cell is empty" : Text.quote(text) + fault;
    skip(row.number(), ", " + column + ": " + cell, remedy);
  }

  private void keep(Row row, Numeral[] numbers, @Nullable Column label) {
    for (int i = 0; i < numbers.length; i++) {
      columns.get(i).add(numbers[i].value(), numbers[i].mark(), numbers[i].doubtful());
    }
    if (!row.remarks().isEmpty()) {
      columns.forEach(column -> warnOfRemark(row, column.column()));
    }
    char[] text = label == null ? new char[0] : row.text(label.index()).toCharArray();
    labels.add(row.number(), text, 0, text.length);
    size++;
    last = row;
  }

  /** Warns of the first doubtful cell in each column. */
  private void warnOfRemark(Row row, Column column) {
    Row.Remark remark = row.remark(column.index());
    if (remark != null && !remarked.get(column.index())) {
      remarked.set(column.index());
      String text = Text.quote(row.text(column.index()));
      warnings.add(
          "%s, %s: %s %s. %s."
              .formatted(table.place(row.number()), column, text, remark.fault(), remark.remedy()));
    }
  }

  /**
   * The decimal mark of a doubtful number is the caller's, or else its column's, or else the other
   * columns'. Coordinates are not written in whole thousands, so theirs is the last evidence.
   */
  private void settleDoubts(int coordinates) {
    DecimalMark shown = DecimalMark.UNKNOWN;
    DecimalMark inCoordinates = DecimalMark.UNKNOWN;
    for (int i = 0; i < columns.size(); i++) {
      shown = shown.and(columns.get(i).doubts().evidence());
      inCoordinates =
          i < coordinates ? inCoordinates.and(columns.get(i).doubts().separator()) : inCoordinates;
    }
    for (int i = 0; i < columns.size(); i++) {
      NumberColumn column = columns.get(i);
      if (column.doubts().separator() != DecimalMark.UNKNOWN) {
        settle(column, shown.or(inCoordinates), i < coordinates);
      }
    }
  }

  private void settle(NumberColumn column, DecimalMark elsewhere, boolean isCoordinate) {
    DecimalMark own = table.source().decimalMark().or(column.doubts().evidence());
    DecimalMark usual = table.format().usualMark();
    DecimalMark mark =
        own.or(elsewhere).or(usual == column.doubts().separator() ? usual : DecimalMark.UNKNOWN);
    int first = column.doubts().first();
    String text = String.format(Locale.ROOT, "%.3f", column.get(first));
    String cell =
        "%s, %s: '%s'"
            .formatted(
                place(first),
                column.column(),
                column.doubts().separator() == DecimalMark.COMMA ? text.replace('.', ',') : text);
    if (mark == DecimalMark.UNKNOWN || mark == DecimalMark.MIXED) {
      throw refusal(first, cell + DoubtfulNumbers.ADVICE);
    }
    column.settle(mark);
    if (own == DecimalMark.UNKNOWN && mark != usual && !isCoordinate) {
      warnings.add(
          "%s was read as %s, going by the other columns; if that is wrong, give --decimal."
              .formatted(cell, Text.number(column.get(first))));
    }
  }

  /** Rejects a last row that adds up the others: in every column, or in one and by its label. */
  void rejectTotals() {
    if (last == null || size < 3) {
      return;
    }
    boolean isTotal =
        isLabelledTotal(last)
            ? columns.stream().anyMatch(this::endsInItsSum)
            : columns.size() > 2 && size > 5 && columns.stream().allMatch(this::endsInItsSum);
    if (isTotal) {
      reject(size - 1, ": it holds the totals of the rows above", "Delete it");
    }
  }

  /** Rejects the rows in which a field is negative. */
  void rejectNegative(Field field, String noun) {
    NumberColumn numbers = numbersOf(field);
    for (int i = 0; i < size && numbers.hasNegative(); i++) {
      if (numbers.get(i) < 0) {
        String value = Text.number(numbers.get(i));
        reject(
            i,
            ", %s: the %s %s is negative".formatted(field.column(), noun, value),
            "Use zero or more");
      }
    }
  }

  /** Refuses a label that two rows have. */
  void requireDistinctLabels(Column column, String otherwise) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i : kept().toArray()) {
      Integer earlier = seen.putIfAbsent(labels.label(i), labels.number(i));
      if (earlier != null) {
        throw refusal(
                i,
                "%s, %s: the id %s is in %s %d too. Give each its own, or %s."
                    .formatted(
                        place(i),
                        column,
                        Text.quote(labels.label(i)),
                        table.format().noun(),
                        earlier,
                        otherwise))
            .withId(labels.label(i));
      }
    }
  }

  private NumberColumn numbersOf(Field field) {
    return columns.get(fields.indexOf(field));
  }

  private boolean endsInItsSum(NumberColumn column) {
    double sum = 0;
    for (int i = 0; i < size - 1; i++) {
      sum += column.get(i);
    }
    return Math.abs(sum - column.get(size - 1)) <= 1e-4 * Math.abs(sum);
  }

  private static boolean isLabelledTotal(Row row) {
    return row.cells().stream().anyMatch(cell -> Column.of(0, cell).mentions(Vocabulary.TOTAL));
  }

  /** Refuses or drops a record that was read. The fault continues the row's place. */
  void reject(int index, String fault, String remedy) {
    if (!dropped.get(index)) {
      skip(labels.number(index), fault, remedy);
      dropped.set(index);
      extent = null;
    }
  }

  private void skip(int rowNumber, String fault, String remedy) {
    if (skipped++ == 0) {
      firstFault = table.place(rowNumber) + fault;
    }
    if (badRows != BadRows.SKIP) {
      String offer =
          badRows == BadRows.REFUSE ? ", or leave such rows out with --skip-bad-rows" : "";
      throw table.refusal(rowNumber, firstFault + ". " + remedy + offer + ".");
    }
  }

  /** Returns the exception for a message that names a record's place. */
  InvalidInputException refusal(int index, String message) {
    return table.refusal(labels.number(index), message);
  }

  /** Returns the number of records read, those dropped since included. */
  int size() {
    return size;
  }

  double get(int column, int index) {
    return columns.get(column).get(index);
  }

  /** Returns the point whose x is in this column, and whose y is in the next. */
  Point point(int column, int index) {
    return new Point(get(column, index), get(column + 1, index));
  }

  /** Returns where the rows that are not dropped lie. The first two columns are x and y. */
  Extent extent() {
    if (extent == null) {
      extent = new Extent(this);
    }
    return extent;
  }

  /** Returns what the rows show of their coordinate system. The first two columns are x and y. */
  SavedSystem.Evidence evidence(PlaceFields place) {
    boolean allFit = extent().fitsDegrees();
    int fitting = 0;
    for (int i = 0; i < size && !allFit; i++) {
      fitting += Degrees.fit(get(0, i), get(1, i)) || Degrees.fit(get(1, i), get(0, i)) ? 1 : 0;
    }
    String name =
        table
            .format()
            .system()
            .filter(any -> place.x().column().name().equals(FeatureRows.X))
            .orElse(place.system());
    return new SavedSystem.Evidence(name, place.implied(), allFit || 2 * fitting > size);
  }

  /** Returns some points from all over the table. The first two columns are x and y. */
  List<Point> somePoints() {
    int step = 1 + size / Limits.HEADER_ROWS;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < size; i += step) {
      if (!dropped.get(i) && (get(0, i) != 0 || get(1, i) != 0)) {
        points.add(point(0, i));
      }
    }
    return points;
  }

  boolean isKept(int index) {
    return !dropped.get(index);
  }

  /** Returns the indices of the records that are not dropped. */
  IntStream kept() {
    IntStream all = IntStream.range(0, size);
    return dropped.isEmpty() ? all : all.filter(index -> !dropped.get(index));
  }

  /** Returns a field's numbers, for the records that are not dropped. */
  double[] values(Field field) {
    return numbersOf(field).without(dropped);
  }

  void requireSome() {
    if (dropped.cardinality() == size) {
      throw tooManyBad("no row that can be read");
    }
  }

  /** Refuses a table in which bad rows are the rule, which points to a fault of the whole file. */
  void requireMostlyGood() {
    if (skipped > size) {
      throw tooManyBad("more bad rows than good");
    }
  }

  private InvalidInputException tooManyBad(String fault) {
    return table.source().refusal("has " + fault + ". The first: " + firstFault + ".");
  }

  /** Returns the labels of the records that are not dropped: where one has none, its row. */
  IntFunction<String> keptLabels() {
    RowLabels all = labels;
    int[] kept = dropped.isEmpty() ? null : kept().toArray();
    return index -> all.label(kept == null ? index : kept[index]);
  }

  String place(int index) {
    return table.place(labels.number(index));
  }

  int skipped() {
    return skipped;
  }

  List<String> warnings() {
    List<String> all = table.warnings();
    all.addAll(warnings);
    if (skipped > 0) {
      all.add("Skipped %s. The first: %s.".formatted(Text.count(skipped, "bad row"), firstFault));
    }
    return all;
  }
}
