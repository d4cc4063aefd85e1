package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet of an .xlsx workbook that holds the table. */
final class Workbook implements Rows {
  private final Source source;
  private final Path copy;
  private @Nullable ReadableWorkbook workbook;
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();

  private Workbook(Source source, Path copy) {
    this.source = source;
    this.copy = copy;
  }

  /** A zip file is read from its end, so the stream is copied to a temporary file first. */
  static Rows open(Source source, InputStream input, Predicate<Row> isHeader) throws IOException {
    Workbook opened = new Workbook(source, Files.createTempFile("gatepoint", ".xlsx"));
    try {
      opened.load(input, isHeader);
      return opened;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw opened.damaged(e);
    }
  }

  private void load(InputStream input, Predicate<Row> isHeader) throws IOException {
    try (input;
        OutputStream output = Files.newOutputStream(copy)) {
      if (transfer(input, output, Limits.WORKBOOK_BYTES) > Limits.WORKBOOK_BYTES) {
        throw source.refusal("is a workbook of more than 1 GiB; save the table as CSV.");
      }
    }
    checkUnpackedSize();
    workbook = new ReadableWorkbook(copy.toFile(), new ReadingOptions(false, true));
    rows = choose(workbook.getSheets().toList(), isHeader).openStream().iterator();
  }

  // The sizes that a zip file declares may be false, so the parts are unpacked and counted.
  private void checkUnpackedSize() throws IOException {
    long left = Math.max(Limits.UNPACKED_FREELY, Limits.UNPACK_RATIO * Files.size(copy));
    try (ZipFile zip = new ZipFile(copy.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          left -= transfer(part, OutputStream.nullOutputStream(), left);
        }
        if (left < 0) {
          throw source.refusal(
              "unpacks to more than %d times its size; save the table as CSV."
                  .formatted(Limits.UNPACK_RATIO));
        }
      }
    }
  }

  /** Copies until the end or until past the limit, and returns how many bytes that was. */
  private static long transfer(InputStream from, OutputStream to, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = from.read(buffer); count >= 0 && total <= limit; count = from.read(buffer)) {
      to.write(buffer, 0, count);
      total += count;
    }
    return total;
  }

  private Sheet choose(List<Sheet> sheets, Predicate<Row> isHeader) throws IOException {
    String wanted = source.sheet();
    if (wanted != null) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(() -> askForSheet("has no sheet " + Text.quote(wanted), sheets));
    }
    List<Sheet> visible = sheets.stream().filter(Workbook::isVisible).toList();
    List<Sheet> fitting = having(visible, isHeader);
    if (fitting.isEmpty()) {
      fitting = having(visible, row -> row.countNumbers() >= 2);
    }
    if (fitting.size() > 1) {
      throw askForSheet("has a table on several sheets", fitting);
    }
    return fitting.isEmpty() ? sheets.get(0) : fitting.get(0);
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  private static List<Sheet> having(List<Sheet> sheets, Predicate<Row> test) throws IOException {
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<org.dhatim.fastexcel.reader.Row> top = sheet.openStream()) {
        if (top.limit(Limits.HEADER_ROWS).map(Workbook::toRow).anyMatch(test)) {
          found.add(sheet);
        }
      }
    }
    return found;
  }

  private InvalidInputException askForSheet(String fault, List<Sheet> sheets) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    return source.refusal(fault + "; name one of " + Text.list(names) + " with --sheet.");
  }

  @Override
  public @Nullable Row next() {
    try {
      return rows.hasNext() ? toRow(rows.next()) : null;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private static Row toRow(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    BitSet stored = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (value instanceof BigDecimal number) {
        stored.set(cells.size());
        boolean whole = number.scale() == 0;
        cells.add(whole ? number.toString() : Text.number(number.doubleValue()));
      } else if (value == null) {
        cells.add(cell == null || cell.getRawValue() == null ? "" : cell.getRawValue());
      } else {
        cells.add(value.toString());
      }
    }
    return new Row(row.getRowNum(), cells, stored);
  }

  // The workbook library reports damage with unchecked exceptions of many kinds.
  private InvalidInputException damaged(Exception cause) {
    return cause instanceof InvalidInputException refusal
        ? refusal
        : source.refusal(
            "is a damaged workbook, or another kind of zip file; save it again as .xlsx or CSV.",
            cause);
  }

  @Override
  public void close() throws IOException {
    try {
      if (workbook != null) {
        workbook.close();
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
