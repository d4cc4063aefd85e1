package io.gatepoint.io.files;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parts text into records with FastCSV. Where quotes are rare it gets one line at a time, so that
 * it holds nothing back, and a line without any is simply cut at its separators.
 */
final class CsvParser {
  /** A row put after the text. If it does not come back as a row, an open quote swallowed it. */
  static final char END = 0xFFFF;

  private static final Pattern PADDED_QUOTE = Pattern.compile("[,;|\t] +\"|\" +[,;|\t\r\n]");

  /** Quotes are rare below one in so many characters. */
  private static final int RARE = 400;

  private final char separator;
  private final Handler handler = new Handler();
  private final Iterator<RecordBatch> records;

  /** What FastCSV has not been given yet, if it has been given nothing beyond the last record. */
  private @Nullable CharBuffer ahead;

  private long linesCut;
  private long lineAhead = 1;

  CsvParser(TextStream text, char separator) {
    this.separator = separator;
    String preview = text.preview();
    int quotes = preview.length() - preview.replace("\"", "").length();
    boolean isPadded = hasPaddedQuotes(preview, separator);
    records = parse(new Feed(text, !isPadded && RARE * quotes < preview.length()), isPadded);
  }

  /** Parses only the start of a text. */
  CsvParser(String preview, char separator) {
    this.separator = separator;
    records = parse(new StringReader(preview), hasPaddedQuotes(preview, separator));
  }

  private Iterator<RecordBatch> parse(Reader reader, boolean isPadded) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(2 * Limits.ROW_CHARACTERS)
        // This takes a slower parser, so it is on only for files that need it.
        .trimWhitespacesAroundQuotes(isPadded)
        .build(handler, reader)
        .iterator();
  }

  private static boolean hasPaddedQuotes(String preview, char separator) {
    return separator != ' ' && preview.indexOf('"') >= 0 && PADDED_QUOTE.matcher(preview).find();
  }

  /**
   * Fills a batch with up to so many records. A fault is kept in it, after the records before it.
   */
  RecordBatch fill(RecordBatch batch, int most) {
    batch.clear();
    handler.batch = batch;
    try {
      while (!batch.isFull() && batch.records < most && !batch.isLast) {
        if (ahead != null && batch.cut(ahead, separator, lineAhead)) {
          linesCut++;
          lineAhead++;
        } else if (records.hasNext()) {
          records.next().endRecord(handler.line() + linesCut);
        } else {
          batch.isLast = true;
        }
      }
    } catch (RuntimeException | Error e) {
      batch.isLast = true;
      batch.failure = e;
    }
    return batch;
  }

  private static final class Handler extends AbstractBaseCsvCallbackHandler<RecordBatch> {
    @Nullable RecordBatch batch;

    long line() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      buildRecord().beginRecord();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean isQuoted) {
      buildRecord().addCell(buffer, offset, length);
    }

    @Override
    protected RecordBatch buildRecord() {
      return Objects.requireNonNull(batch);
    }
  }

  /** The text, and then the closing row. */
  private final class Feed extends Reader {
    private final Reader ending = new StringReader("\n" + END);
    private final TextStream text;
    private boolean isByLine;
    private boolean endedInReturn;

    Feed(TextStream text, boolean isByLine) {
      this.text = text;
      this.isByLine = isByLine;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      ahead = null;
      int count = text.read(target, offset, isByLine ? untilLineEnd(length) : length);
      return count >= 0 ? count : ending.read(target, offset, length);
    }

    private int untilLineEnd(int most) throws IOException {
      CharBuffer rest = text.filledBuffer();
      int limit = Math.min(most, rest.remaining());
      for (int i = 0; i < limit; i++) {
        char next = rest.get(rest.position() + i);
        // A carriage return alone ends a line too. Such files are left to FastCSV.
        isByLine &= !endedInReturn || next == '\n';
        endedInReturn = next == '\r';
        if (next == '\n') {
          lineAhead++;
          ahead = isByLine ? rest : null;
          return i + 1;
        }
      }
      return Math.max(1, limit);
    }

    @Override
    public void close() {}
  }
}
