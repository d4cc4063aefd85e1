package io.gatepoint.io.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of CSV and its kin. */
final class DelimitedRows implements Rows {
  private static final String END = String.valueOf(CsvParser.END);

  private final Source source;
  private final TextStream text;
  private final char separator;
  private final RecordQueue records;
  private final @Nullable AlignedText aligned;
  private @Nullable TextCells previous;

  /** A record that was read, and that a taker has declined. */
  private @Nullable TextCells declined;

  private long line;
  private long firstSwallowing;
  private int swallowing;

  DelimitedRows(Source source, TextStream text) {
    this.source = source;
    this.text = text;
    this.separator = Separators.detect(text.preview());
    this.aligned =
        separator == ' ' ? new AlignedText(Separators.sample(text.preview(), ' ')) : null;
    this.records = new RecordQueue(new CsvParser(text, separator), source.isFile());
  }

  /** Returns a row's cells: with spaces as the separator, its words. */
  static List<String> cells(List<String> fields, char separator) {
    return separator == ' ' ? AlignedText.words(fields) : fields;
  }

  @Override
  public void offer(TextCells.Taker taker) {
    while (declined == null && aligned == null) {
      TextCells record = nextRecord();
      if (record == null) {
        return;
      }
      declined = record.endsWith(CsvParser.END) || !taker.take(record) ? record : null;
    }
  }

  @Override
  public @Nullable Row next() {
    TextCells record = declined == null ? nextRecord() : declined;
    declined = null;
    if (record == null) {
      return null;
    }
    List<String> fields = record.strings();
    String last = fields.get(fields.size() - 1);
    if (last.endsWith("\n" + END)) {
      throw source.refusal(
          "has a quote (\") in row " + line + " that is never closed; close or remove it.");
    }
    if (fields.size() == 1 && (last.equals(END) || last.startsWith("```"))) {
      return Row.ofText(0, List.of());
    }
    return Row.ofText(record.line, aligned == null ? fields : aligned.cells(fields));
  }

  /** Two ditto marks (") make one cell of all that is between them, which is a row or more. */
  private void noteSwallowedRows(List<String> fields) {
    int width = cells(fields, separator).size();
    for (String cell : fields) {
      if (cell.contains("\n") || cell.contains("\r")) {
        Row inside = Row.ofText(0, List.of(cell.split("[\r\n" + separator + "]", -1)));
        // A table of ids may have one number in a row, as an address may; its rows are as wide.
        boolean hasWholeRow =
            cell.lines()
                .skip(1)
                .anyMatch(it -> it.chars().filter(c -> c == separator).count() == width - 1);
        if (inside.cells().size() >= width
            && inside.hasValues(hasWholeRow ? 1 : 2)
            && swallowing++ == 0) {
          firstSwallowing = line;
        }
      }
    }
  }

  private @Nullable TextCells nextRecord() {
    TextCells record = parseRecord();
    if (record != null) {
      // Only a record that spans lines, or has empty ones after it, needs a closer look.
      if (previous != null && record.line > line + 1) {
        noteSwallowedRows(previous.strings());
      }
      previous = record;
      line = record.line;
    }
    return record;
  }

  private @Nullable TextCells parseRecord() {
    try {
      return records.next();
    } catch (InterruptedIOException e) {
      throw source.unreadable(e);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InvalidInputException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof IOException failure) {
        throw source.unreadable(failure);
      }
      throw source.refusal(
          ("has a stray quote (\") in the row after row %d, or that row has more than %d characters"
                  + " or %d columns; mend the row.")
              .formatted(line, Limits.ROW_CHARACTERS, Limits.COLUMNS),
          e);
    }
  }

  @Override
  public boolean canShift() {
    return true;
  }

  @Override
  public boolean hidesEmptyCells() {
    return aligned != null;
  }

  @Override
  public DecimalMark usualMark() {
    return separator == ',' || separator == ' ' ? DecimalMark.POINT : DecimalMark.UNKNOWN;
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(text.warnings());
    if (swallowing > 0) {
      all.add(
          ("%s has %s that may have swallowed whole rows; the first is in row %d. If its quote (\")"
                  + " is a ditto mark or stands for inches, write the word out.")
              .formatted(source, Text.count(swallowing, "quoted cell"), firstSwallowing));
    }
    return all;
  }

  @Override
  public void close() throws IOException {
    records.close();
    text.close();
  }
}
