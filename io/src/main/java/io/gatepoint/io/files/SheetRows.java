package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.files.Row.Remark;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. A formula is never calculated: its saved value is read. */
final class SheetRows implements Rows {
  private static final String CALCULATE =
      "Open the workbook in a spreadsheet, recalculate and save it";
  private static final Remark DATE =
      new Remark("is a date, not a number", "Format the cell as a number and type its value again");
  private static final Remark TIME =
      new Remark("is a time, and was read as a number of days", "If that is wrong, type a number");
  private static final Remark HEMISPHERE =
      new Remark(
          "is shown as west or south by its format alone, and was read as positive",
          "If it is west or south, give it a minus sign");
  private static final Remark UNSAVED = new Remark("is a formula with no saved value", CALCULATE);
  private static final Remark PLACEHOLDER =
      new Remark("is a formula that was never calculated; its saved 0 is a placeholder", CALCULATE);
  private static final Remark DOUBTFUL_ZERO =
      new Remark("is a formula's saved value, and may be a placeholder", CALCULATE);

  /** The digits that a double always keeps. */
  private static final int DIGITS = 15;

  /** A cell as it is saved. The type is as in ECMA-376, and is empty or "n" for a number. */
  private record Cell(String type, int style, @Nullable String formula, String value) {
    boolean isNumeric() {
      return type.isEmpty() || type.equals("n");
    }

    boolean isZero() {
      return isNumeric() && value.equals("0");
    }
  }

  private final Workbook workbook;
  private final String part;
  private final Closeable owner;
  private final XmlPart xml;
  private @Nullable Boolean calculated;
  private int number;
  private int hidden;
  private int firstHidden;

  /** Opens a sheet's part. The owner is closed with these rows. */
  SheetRows(Workbook workbook, String part, Closeable owner)
      throws IOException, XMLStreamException {
    this.workbook = workbook;
    this.part = part;
    this.owner = owner;
    this.xml = workbook.part(part);
  }

  @Override
  public @Nullable Row next() {
    try {
      return xml.find("row") ? readRow() : null;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw Workbook.damaged(workbook.source(), e);
    }
  }

  private Row readRow() throws IOException, XMLStreamException {
    String given = xml.attribute("r");
    number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
    boolean isHidden = xml.flag("hidden");
    Row row = new Row(number, new ArrayList<>(), new BitSet(), new HashMap<>());
    int column = -1;
    long characters = 0;
    while (xml.nextIn("row")) {
      if (xml.is("c")) {
        column = column(xml.attribute("r"), column + 1);
        characters += put(readCell(xml), row, column);
        if (characters > Limits.ROW_CHARACTERS) {
          throw beyondLimit(Limits.ROW_CHARACTERS + " characters");
        }
      }
    }
    if (isHidden && row.width() > 0 && hidden++ == 0) {
      firstHidden = number;
    }
    return row;
  }

  /** Returns the column of an address such as AB12, counted from 0. */
  private int column(String address, int otherwise) {
    int column = 0;
    for (int i = 0; i < address.length() && column <= Limits.COLUMNS; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    int index = column == 0 ? otherwise : column - 1;
    if (index >= Limits.COLUMNS) {
      throw beyondLimit(Limits.COLUMNS + " columns");
    }
    return index;
  }

  private InvalidInputException beyondLimit(String limit) {
    return workbook
        .source()
        .refusal("has more than %s in row %d; mend the row.".formatted(limit, number))
        .atRow(number);
  }

  private static Cell readCell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String formula = null;
    String value = null;
    while (xml.nextIn("c")) {
      if (xml.is("f")) {
        formula = xml.text();
      } else if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      }
    }
    // With no value at all, a formula's type says nothing; with an empty one, it may be text.
    return new Cell(
        value == null ? "" : type,
        style.isEmpty() ? 0 : Integer.parseInt(style),
        formula,
        value == null ? "" : value);
  }

  /** Puts a cell in its row, and returns the length of its text. */
  private int put(Cell cell, Row row, int column) throws IOException, XMLStreamException {
    boolean mayBePlaceholder =
        cell.formula() != null && cell.isZero() && workbook.awaitsCalculation();
    String text;
    if (cell.formula() != null && cell.isNumeric() && cell.value().isEmpty()) {
      text = "=" + cell.formula();
      row.remarks().put(column, UNSAVED);
    } else if (mayBePlaceholder && !hasCalculatedFormula()) {
      text = "=" + cell.formula();
      row.remarks().put(column, PLACEHOLDER);
    } else if (cell.isNumeric()) {
      text = number(cell, row, column);
      if (mayBePlaceholder) {
        row.remarks().put(column, DOUBTFUL_ZERO);
      }
    } else {
      text = text(cell);
      if (cell.type().equals("d")) {
        row.remarks().put(column, DATE);
      }
    }
    if (!text.isEmpty()) {
      while (row.cells().size() <= column) {
        row.cells().add("");
      }
      row.cells().set(column, text);
    }
    return text.length();
  }

  private String text(Cell cell) {
    String value = cell.value();
    return switch (cell.type()) {
      case "s" -> value.isEmpty() ? "" : workbook.sharedString(Integer.parseInt(value.strip()));
      case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
      default -> value;
    };
  }

  private String number(Cell cell, Row row, int column) {
    String saved = cell.value().strip();
    Numeral numeral = saved.contains(",") ? null : Numeral.parse(saved);
    if (numeral == null) {
      return saved;
    }
    if (workbook.styles().isDate(cell.style())) {
      row.remarks().put(column, DATE);
      return workbook.styles().date(numeral.value());
    }
    if (workbook.styles().isTime(cell.style())) {
      row.remarks().put(column, TIME);
    } else if (workbook.styles().isWestOrSouth(cell.style()) && numeral.value() > 0) {
      row.remarks().put(column, HEMISPHERE);
    }
    row.stored().set(column);
    // A long id has more digits than a double.
    return saved.length() > DIGITS && saved.chars().allMatch(c -> c >= '0' && c <= '9')
        ? saved
        : Numeral.spell(numeral.value());
  }

  /** Libraries that cannot calculate save 0 for every formula; one other value clears the sheet. */
  private boolean hasCalculatedFormula() throws IOException, XMLStreamException {
    if (calculated == null) {
      boolean found = false;
      try (XmlPart whole = workbook.part(part)) {
        while (!found && whole.find("c")) {
          Cell cell = readCell(whole);
          found = cell.formula() != null && !cell.value().isEmpty() && !cell.isZero();
        }
      }
      calculated = found;
    }
    return calculated;
  }

  @Override
  public List<String> warnings() {
    if (hidden == 0) {
      return List.of();
    }
    return List.of(
        ("%s has %s hidden by a filter or by hand, read like the others; the first is row %d. To"
                + " leave them out, copy the visible rows to a new workbook.")
            .formatted(workbook.source(), Text.count(hidden, "row"), firstHidden));
  }

  @Override
  public void close() throws IOException {
    try (owner) {
      xml.close();
    }
  }
}
