package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainersTest {
  /** Packs each text by itself and joins the results, as {@code cat a.gz b.gz} does. */
  private static byte[] gzip(String... texts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String text : texts) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(text.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void everyReaderUnpacksGzip() throws IOException {
    assertThat(rows(DemandReader.create().read(source(gzip("x,y\n1,2\n", "3,4\n")))))
        .containsExactly("1 1.0 2.0 1.0", "2 3.0 4.0 1.0");
    assertThat(AreaFile.read(source(gzip(GeoJsonTest.ZONES))).areas()).hasSize(3);
    Source trips = source(gzip("x1,y1,x2,y2,km\n1,2,3,4,5\n"));
    assertThat(TripReader.create().read(trips).trips().driven(0)).isEqualTo(5);
  }

  @Test
  void aCutOffGzipFileIsRefused() throws IOException {
    byte[] whole = gzip("x,y\n" + "1,2\n".repeat(90_000));
    Source cut = source(Arrays.copyOf(whole, whole.length - 20));
    assertThatThrownBy(() -> DemandReader.create().read(cut)).hasMessageContaining("cut off");
  }

  @Test
  void aGeoJsonTextSequenceIsRead() {
    assertThat(rows(read(("\u001e" + GeoJsonTest.POINT + "\n").repeat(2))))
        .containsExactly("Leeds -1.55 53.8 12.5", "Leeds -1.55 53.8 12.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SQLite format 3~GPKG                 | GeoPackage
          PAR1~~                               | Parquet
          <?xml version="1.0"?><kml xmlns="">  | is KML
          """)
  void aFormatThatIsNotReadIsNamedWithHowToExportIt(String start, String name) {
    String text = start.replace('~', '\0');
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll(name, "export it as");
    assertThatThrownBy(() -> AreaFile.read(source(text))).hasMessageContaining(name);
  }

  @ParameterizedTest
  @CsvSource({"roads.shp, zipped shapefile", "doc.kml, KMZ", "content.xml, OpenDocument"})
  void aZipFileIsNamedByItsParts(String part, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(part));
    }
    assertThatThrownBy(() -> DemandReader.create().read(source(bytes.toByteArray())))
        .hasMessageContaining(name);
    assertThatThrownBy(() -> AreaFile.read(source(bytes.toByteArray()))).hasMessageContaining(name);
  }

  @Test
  void dittoMarksThatSwallowARowGetAWarningButAnAddressDoesNot() {
    assertThat(read("town,x,y\nLeeds,1,2\n\",3,4\n\",5,6\nYork,7,8\n").warnings())
        .singleElement()
        .asString()
        .contains("swallowed", "row 3");
    assertThat(read("town,x,y\n\"1 High St,\nLeeds, LS1\",1,2\nYork,7,8\n").warnings()).isEmpty();
  }
}
