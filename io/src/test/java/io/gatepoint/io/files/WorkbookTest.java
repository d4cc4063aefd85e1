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

class WorkbookTest {
  private static final String TABLE = "name;latitude;longitude;weight/Nice;43.71;7.262;1.234";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 1; i <= sheets.length; i++) {
        names.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
        links.append(
            "<Relationship Id='r%d' Type='%s/worksheet' Target='s%1$d.xml'/>".formatted(i, OFFICE));
        put(zip, "xl/s" + i + ".xml", sheet(sheets[i - 1]));
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + "sheet.main+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + OFFICE + "'><sheets>" + names + "</sheets></workbook>");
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
