package io.gatepoint.io.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of CSV and its kin. */
final class DelimitedRows implements Rows {
  /** A row put after the text. If it does not come back as a row, an open quote swallowed it. */
  private static final String END = String.valueOf((char) 0xFFFF);

  private static final Pattern PADDED_QUOTE = Pattern.compile("[,;|\t] +\"|\" +[,;|\t\r\n]");

  private final Source source;
  private final TextStream text;
  private final char separator;
  private final Iterator<CsvRecord> records;
  private final @Nullable AlignedText aligned;
  private @Nullable CsvRecord previous;
  private long line;
  private long firstSwallowing;
  private int swallowing;

  DelimitedRows(Source source, TextStream text) {
    this.source = source;
    this.text = text;
    this.separator = Separators.detect(text.preview());
    this.aligned =
        separator == ' ' ? new AlignedText(Separators.sample(text.preview(), ' ')) : null;
    this.records = parse(new Terminated(text), separator, text.preview());
  }

  static Iterator<CsvRecord> parse(Reader reader, char separator, String preview) {
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(Limits.COLUMNS)
            .maxFieldSize(Limits.ROW_CHARACTERS)
            .maxRecordSize(Limits.ROW_CHARACTERS)
            .build();
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(2 * Limits.ROW_CHARACTERS)
        // This takes a slower parser, so it is on only for files that need it.
        .trimWhitespacesAroundQuotes(separator != ' ' && PADDED_QUOTE.matcher(preview).find())
        .build(handler, reader)
        .iterator();
  }

  static Row toRow(CsvRecord record, char separator) {
    List<String> cells = record.getFields();
    if (separator == ' ') {
      cells = AlignedText.words(cells);
    }
    return Row.ofText((int) Math.min(record.getStartingLineNumber(), Integer.MAX_VALUE), cells);
  }

  @Override
  public @Nullable Row next() {
    CsvRecord record = nextRecord();
    if (record == null) {
      return null;
    }
    // Only a record that spans lines, or has empty ones after it, needs a closer look.
    if (previous != null && record.getStartingLineNumber() > line + 1) {
      noteSwallowedRows(previous);
    }
    previous = record;
    line = record.getStartingLineNumber();
    String last = record.getField(record.getFieldCount() - 1);
    if (last.endsWith("\n" + END)) {
      throw source.refusal(
          "has a quote (\") in row " + line + " that is never closed; close or remove it.");
    }
    boolean noData = record.getFieldCount() == 1 && (last.equals(END) || last.startsWith("```"));
    Row row = noData ? Row.ofText(0, List.of()) : toRow(record, separator);
    return aligned == null || noData
        ? row
        : Row.ofText(row.number(), aligned.cells(record.getFields()));
  }

  /** Two ditto marks (") make one cell of all that is between them, which is a row or more. */
  private void noteSwallowedRows(CsvRecord record) {
    int width = toRow(record, separator).cells().size();
    for (String cell : record.getFields()) {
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

  private @Nullable CsvRecord nextRecord() {
    try {
      return records.hasNext() ? records.next() : null;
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
    text.close();
  }

  /** The text, and then the closing row. */
  private static final class Terminated extends FilterReader {
    private final Reader ending = new StringReader("\n" + END);

    Terminated(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      return count >= 0 ? count : ending.read(target, offset, length);
    }
  }
}
