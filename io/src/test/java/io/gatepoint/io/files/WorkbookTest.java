package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String TABLE = "name;latitude;longitude;weight/Nice;43.71;7.262;1.234";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String UNCALCULATED = "<calcPr fullCalcOnLoad='1'/>";
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]d\\-mmm'/>
      <numFmt numFmtId='165' formatCode='[Red]0.0 "days"'/></numFmts>
      <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
      <cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/>
      <xf numFmtId='20'/></cellXfs></styleSheet>""";
  private static final String STRINGS =
      "<sst><si><r><t>1</t></r><r><t>2_x000D_</t></r><rPh><t>9</t></rPh></si></sst>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c s='1'><v>45413</v></c>       | '2024-05-01' is a date
          <c s='2'><v>45413.5</v></c>     | '2024-05-01' is a date
          <c t='d'><v>2024-05-01</v></c>  | '2024-05-01' is a date
          <c><f>1+1</f><v/></c>           | '=1+1' is a formula with no saved value
          <c t='str'><f>1+1</f></c>       | '=1+1' is a formula with no saved value
          <c><f>2+3</f><v>0</v></c>       | its saved 0 is a placeholder
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | '#DIV/0!' is not a number
          <c r='XFE2'><v>1</v></c>        | more than 16384 columns in row 2
          """)
  void aCellThatIsNoNumberIsNamedAsWhatItIs(String cell, String message) {
    String good = "<row><c><v>3</v></c><c><v>4</v></c><c><v>5</v></c></row>";
    String settings = cell.contains("<v>0") ? UNCALCULATED : "";
    assertThatThrownBy(() -> read(withWeight(settings, cell, good)))
        .hasMessageContainingAll("row 2", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c s='3'><v>12</v></c>",
        "<c t='s'><v>0</v></c>",
        "<c><v>1.2E1</v></c><c t='d'><v>2024-05-01</v></c>",
        "<c><f t='shared' ref='C2:C9' si='0'>LOG10(A2)+ATAN2(A2,B2)</f><v>12</v></c>",
        "<c><f t='array' ref='C2'>SUM(A2:B2*4)</f><v>12</v></c>"
      })
  void soundCellsAreReadInSilence(String cell) throws IOException {
    DemandFile file = read(withWeight(UNCALCULATED, cell, ""));
    assertThat(rows(file)).containsExactly("1 1.0 2.0 12.0");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aFormulasZeroIsDoubtedOnlyWhereTheWorkbookAwaitsCalculation() throws IOException {
    String zero = "<c><f>1-1</f><v>0</v></c>";
    String five = "<row><c><v>3</v></c><c><v>4</v></c><c><f>2+3</f><v>5</v></c></row>";
    assertThat(read(withWeight("", zero, five)).warnings()).isEmpty();
    DemandFile doubted = read(withWeight(UNCALCULATED, zero, five));
    assertThat(rows(doubted)).containsExactly("1 1.0 2.0 0.0", "2 3.0 4.0 5.0");
    assertThat(doubted.warnings()).singleElement().asString().contains("row 2", "placeholder");
  }

  @Test
  void aTimeIsReadInDaysWithAWarning() throws IOException {
    DemandFile file = read(withWeight("", "<c s='4'><v>0.5</v></c>", ""));
    assertThat(file.demand().weight(0)).isEqualTo(0.5);
    assertThat(file.warnings()).singleElement().asString().contains("is a time");
  }

  @Test
  void hiddenRowsAreReadWithAWarning() throws IOException {
    String hidden = "<row hidden='1'><c><v>3</v></c><c><v>4</v></c><c><v>5</v></c></row>";
    DemandFile file = read(withWeight("", "<c><v>1</v></c>", hidden + "<row hidden='1'/>"));
    assertThat(file.demand().totalWeight()).isEqualTo(6);
    assertThat(file.warnings()).singleElement().asString().contains("1 row hidden", "row 3");
  }

  @Test
  void strictOpenXmlIsRead() throws IOException {
    String strict =
        sheet(TABLE)
            .replaceAll("<(/?)", "<$1x:")
            .replaceFirst(">", " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>");
    assertThat(rows(read(pack("", strict)))).containsExactly("Nice 7.262 43.71 1.234");
  }

  @Test
  void aRowBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> read(workbook(TABLE + ";" + "a".repeat(Limits.ROW_CHARACTERS))))
        .hasMessageContaining("more than 1048576 characters in row 2");
  }

  @Test
  void storedNumbersAreNeverInDoubt() throws IOException {
    assertThat(rows(read(workbook(TABLE)))).containsExactly("Nice 7.262 43.71 1.234");
  }

  @Test
  void numbersStoredAsTextAreReadLikeThoseOfCsv() throws IOException {
    assertThat(rows(read(workbook(TABLE.replace('.', ',')))))
        .containsExactly("Nice 7.262 43.71 1.234");
  }

  @Test
  void theSheetWithTheTableIsFoundAmongNotes() throws IOException {
    assertThat(rows(read(workbook("Read me;2026;12", "A title//" + TABLE)))).hasSize(1);
  }

  @Test
  void twoTablesAreRefusedUntilOneIsNamed() throws IOException {
    byte[] two = workbook(TABLE, TABLE.replace("Nice", "Metz"));
    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("'S1', 'S2'", "--sheet");
    assertThat(DemandReader.create().read(source(two).withSheet("s2")).demand().id(0))
        .isEqualTo("Metz");
  }

  @Test
  void aBadCellIsNamedByItsRow() throws IOException {
    byte[] bad = workbook(TABLE + "//Metz;49.1;#N.A;2");
    assertThatThrownBy(() -> read(bad)).hasMessageContaining("row 4, column 'longitude'");
  }

  @Test
  void aWorkbookThatUnpacksToFarMoreThanItsSizeIsRefused() throws IOException {
    byte[] padded = workbook(TABLE + ";" + " ".repeat(20 << 20));
    assertThatThrownBy(() -> read(padded)).hasMessageContaining("unpacks to more than 100 times");
  }

  @Test
  void aCutOffWorkbookIsRefused() throws IOException {
    byte[] cut = Arrays.copyOf(workbook(TABLE), 400);
    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged workbook");
  }

  private static DemandFile read(byte[] workbook) {
    return DemandReader.create().read(source(workbook));
  }

  /** Each sheet is rows parted by slashes, of cells parted by semicolons. */
  static byte[] workbook(String... sheets) throws IOException {
    return pack("", Arrays.stream(sheets).map(WorkbookTest::sheet).toArray(String[]::new));
  }

  /** A sheet with the columns x, y and weight, whose first point has this XML for its weight. */
  private static byte[] withWeight(String settings, String cell, String moreRows)
      throws IOException {
    String rows = "<row><c><v>1</v></c><c><v>2</v></c>" + cell + "</row>" + moreRows;
    return pack(settings, sheet("x;y;weight").replace("</sheetData>", rows + "</sheetData>"));
  }

  private static byte[] pack(String settings, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 1; i <= sheets.length; i++) {
        names.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
        links.append(
            "<Relationship Id='r%d' Type='%s/worksheet' Target='s%1$d.xml'/>".formatted(i, OFFICE));
        put(zip, "xl/s" + i + ".xml", sheets[i - 1]);
      }
      put(zip, "xl/styles.xml", STYLES);
      put(zip, "xl/sharedStrings.xml", STRINGS);
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + "sheet.main+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='"
              + OFFICE
              + "'><sheets>"
              + names
              + "</sheets>"
              + settings
              + "</workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    }
    return bytes.toByteArray();
  }

  private static String sheet(String table) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = table.split("/");
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(";")) {
        String form = cell.matches("[\\d.]+") ? "><v>%s</v>" : " t='inlineStr'><is><t>%s</t></is>";
        xml.append("<c r='" + column++ + row + "'" + form.formatted(cell) + "</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(0);
    zip.putNextEntry(entry);
    zip.write(xml.getBytes(UTF_8));
  }
}
