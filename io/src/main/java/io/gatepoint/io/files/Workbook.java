package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;

/** An .xlsx workbook: what its sheets share, and which of them holds the table. */
final class Workbook implements Closeable {
  private record Sheet(String name, String part, boolean visible) {}

  private final Source source;
  private final WorkbookArchive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final DateStyles styles = new DateStyles();
  private boolean awaitsCalculation;

  private Workbook(Source source, WorkbookArchive archive) {
    this.source = source;
    this.archive = archive;
  }

  /** Returns the rows of the sheet with the table. Closing them closes the workbook. */
  static Rows open(Source source, InputStream input, Predicate<Row> isHeader) {
    try {
      Workbook workbook = new Workbook(source, WorkbookArchive.open(source, input));
      try {
        workbook.load();
        return new SheetRows(workbook, workbook.choose(isHeader).part(), workbook);
      } catch (IOException | XMLStreamException | RuntimeException e) {
        workbook.close();
        throw e;
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(source, e);
    }
  }

  private void load() throws IOException, XMLStreamException {
    String main = links("").getOrDefault("officeDocument", "xl/workbook.xml");
    if (!archive.has(main) || !main.endsWith(".xml")) {
      throw Formats.unreadArchive(source, archive.names());
    }
    Map<String, String> links = links(main);
    try (XmlPart xml = archive.part(main)) {
      while (xml.nextIn("")) {
        if (xml.is("sheet")) {
          String part = links.getOrDefault(xml.attribute("id"), "");
          sheets.add(
              new Sheet(xml.attribute("name"), part, xml.attribute("state").matches("|visible")));
        } else if (xml.is("calcPr")) {
          awaitsCalculation = xml.flag("fullCalcOnLoad");
        } else if (xml.is("workbookPr") && xml.flag("date1904")) {
          styles.countFrom1904();
        }
      }
    }
    if (sheets.isEmpty()) {
      throw Formats.unreadArchive(source, archive.names());
    }
    loadStrings(links.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
    loadStyles(links.getOrDefault("styles", "xl/styles.xml"));
  }

  /** Returns the parts that a part links to, by each link's id and by the last word of its type. */
  private Map<String, String> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, String> links = new HashMap<>();
    if (archive.has(name)) {
      try (XmlPart xml = archive.part(name)) {
        while (xml.find("Relationship")) {
          String target = xml.attribute("Target");
          String path =
              (target.startsWith("/") ? target.substring(1) : folder + target)
                  .replaceAll("[^/]+/\\.\\./|\\./", "");
          links.put(xml.attribute("Id"), path);
          links.putIfAbsent(xml.attribute("Type").replaceFirst(".*/", ""), path);
        }
      }
    }
    return links;
  }

  private void loadStrings(String part) throws IOException, XMLStreamException {
    if (archive.has(part)) {
      try (XmlPart xml = archive.part(part)) {
        while (xml.find("si")) {
          strings.add(xml.richText());
        }
      }
    }
  }

  private void loadStyles(String part) throws IOException, XMLStreamException {
    if (archive.has(part)) {
      try (XmlPart xml = archive.part(part)) {
        styles.read(xml);
      }
    }
  }

  private Sheet choose(Predicate<Row> isHeader) throws IOException, XMLStreamException {
    String wanted = source.sheet();
    if (wanted != null) {
      return sheets.stream()
          .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(() -> askForSheet("has no sheet " + Text.quote(wanted), sheets));
    }
    List<Sheet> fitting = visibleWith(isHeader);
    if (fitting.isEmpty()) {
      fitting = visibleWith(row -> row.hasValues(2));
    }
    if (fitting.size() > 1) {
      throw askForSheet("has a table on several sheets", fitting);
    }
    return fitting.isEmpty() ? sheets.get(0) : fitting.get(0);
  }

  private List<Sheet> visibleWith(Predicate<Row> test) throws IOException, XMLStreamException {
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.visible() && startsWith(sheet, test)) {
        found.add(sheet);
      }
    }
    return found;
  }

  private boolean startsWith(Sheet sheet, Predicate<Row> test)
      throws IOException, XMLStreamException {
    try (SheetRows rows = new SheetRows(this, sheet.part(), () -> {})) {
      int filled = 0;
      for (Row row = rows.next(); row != null && filled < Limits.HEADER_ROWS; row = rows.next()) {
        if (row.width() > 0 && test.test(row)) {
          return true;
        }
        filled += row.width() > 0 ? 1 : 0;
      }
      return false;
    }
  }

  private InvalidInputException askForSheet(String fault, List<Sheet> among) {
    List<String> names = among.stream().map(Sheet::name).toList();
    return source.refusal(fault + "; name one of " + Text.list(names) + " with --sheet.");
  }

  Source source() {
    return source;
  }

  XmlPart part(String name) throws IOException, XMLStreamException {
    return archive.part(name);
  }

  String sharedString(int index) {
    return strings.get(index);
  }

  DateStyles styles() {
    return styles;
  }

  /** Returns whether the writer left the formulas to be calculated when the file is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  // Damage also shows as a bad index or number, or as the XML parser's unchecked exception.
  static InvalidInputException damaged(Source source, Exception cause) {
    return cause instanceof InvalidInputException refusal
        ? refusal
        : source.refusal(
            "is a damaged workbook, or another kind of zip file; save it again as .xlsx or CSV.",
            cause);
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
