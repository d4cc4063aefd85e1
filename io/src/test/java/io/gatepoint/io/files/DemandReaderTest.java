package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.geo.Coordinates;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandReaderTest {
  @ParameterizedTest
  @CsvSource({
    "lng, lat, GEOGRAPHIC",
    "Longitude, Latitude, GEOGRAPHIC",
    "LONGITUD_ETRS89, LATITUD_ETRS89, GEOGRAPHIC",
    "startLon, startLat, GEOGRAPHIC",
    "pickup_longitude, pickup_latitude, GEOGRAPHIC",
    "Längengrad, Breitengrad, GEOGRAPHIC",
    "easting, northing, PLANAR",
    "POINT_X, POINT_Y, PLANAR",
    "x (m), y (m), PLANAR"
  })
  void coordinatesAreFoundByTheirUsualNamesInAnyOrder(String x, String y, Coordinates kind) {
    DemandFile file = read("Demand (t)," + y + ",zip," + x + "\n7,2,41001,1\n");
    assertThat(rows(file)).containsExactly("1 1.0 2.0 7.0");
    assertThat(file.coordinates()).isEqualTo(kind);
    assertThat(file.xColumn()).isEqualTo(x);
  }

  @Test
  void columnsMayBeNamedInAnyCaseOrByNumber() {
    Source source = source("a,B b,c,d\n1,2,3,four\n");
    DemandFile file = DemandReader.create().x("3").y("b_B").weight("A").id("d").read(source);
    assertThat(rows(file)).containsExactly("four 3.0 2.0 1.0");
  }

  @Test
  void withoutAWeightColumnEveryWeightIsOneAndTheFileSaysSo() {
    DemandFile file = read("x,y,revenue\n1,2,300\n");
    assertThat(file.weightColumn()).isEmpty();
    assertThat(file.demand().weight(0)).isEqualTo(1);
  }

  @Test
  void aColumnThatOnlyDescribesTheDemandIsNotItsWeight() {
    DemandFile file = read("demand_id,demand_x,demand_y,demand_type\n7,1,2,shop\n");
    assertThat(rows(file)).containsExactly("7 1.0 2.0 1.0");
  }

  @Test
  void aFirstRowThatMentionsAnAxisIsStillData() {
    assertThat(rows(read("Long Lat Ltd,1,2\nB,3,4\n"))).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y/1,2/3,n.a.               | row 3, column 'y': 'n.a.' is not a number
          x,y/1,2//3,                  | row 4, column 'y': the cell is empty
          x,y/1,NaN                    | row 2, column 'y': 'NaN' is not a number
          x,y/1,1e999                  | row 2, column 'y': '1e999' is not a finite number
          x,y,weight/1,2,-3            | row 2, column 'weight': the weight -3 is negative
          x,y,weight/1,2,0             | column 'weight': Every weight is zero
          x,y/1,5,2,5                  | row 2: it has 4 cells where the table has 2 columns
          x,y,note/1,2,"open/3,4,b     | a quote (") in row 2 that is never closed
          x,y,id/1,2,"a"b/3,4,c        | a stray quote
          x,y/m,m/1,2                  | a row of units
          id,x,y,w/a,1,2,3/Total,,,3   | a row of totals
          id,x,y/a,1,2/b,3,4/Total,4,6 | row 4: it holds the totals
          x,y                          | has no data rows
          a,b/1,2                      | Its columns are 'a', 'b'
          x,y,x/1,2,3                  | several columns that could serve
          x,y,weight_kg,weight_lb/1,2,3,4 | 'weight_kg', 'weight_lb'
          1,2,3,4/5,6,7,8              | does not show which columns are the coordinates
          1,5,5/2,6,6/3,7,1/4,0,2/5,9,9 | does not show which columns are the coordinates
          1,oops/3,4/5,6               | row 1, column 2: 'oops' is not a number
          lon,lat/37.77,-122.4         | column 'lat': the latitude -122.4 is beyond 90 degrees, so longitude and latitude look swapped
          lon,lat/440000,4470000       | --planar
          <?xml version="1.0"?>        | is XML or HTML
          """)
  void whatCannotBeReadIsRefusedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("in.dat")
        .hasMessageContaining(message);
  }

  @Test
  void skippedRowsAreCountedAndTheRestKeepTheirRowNumbers() {
    Source source = source("x,y,weight\n1,2,3\n?,2,3\n4,5,-1\n6,7,8\n");
    DemandFile file = DemandReader.create().skipBadRows().read(source);
    assertThat(rows(file)).containsExactly("row 2 1.0 2.0 3.0", "row 5 6.0 7.0 8.0");
    assertThat(file.skippedRows()).isEqualTo(2);
    assertThat(file.warnings()).singleElement().asString().contains("2 bad rows", "row 3");
  }

  @Test
  void skippingDoesNotHideSwappedColumns() {
    Source source = source("lon,lat\n40.7,-74.0\n37.8,-122.4\n");
    assertThatThrownBy(() -> DemandReader.create().skipBadRows().read(source))
        .hasMessageContaining("--lon 'lat' --lat 'lon'");
  }

  @Test
  void rowsAtTheOriginAreKeptWithAWarningOnlyWhenFarFromAllOthers() {
    DemandFile far = read("lon,lat\n-74,40.7\n0,0\n-73.9,40.8\n");
    assertThat(far.demand().size()).isEqualTo(3);
    assertThat(far.warnings()).singleElement().asString().contains("1 row at (0, 0)", "row 3");
    assertThat(read("x,y\n0,0\n3,0\n-1,1\n").warnings()).isEmpty();
  }

  @Test
  void planeCoordinatesThatLookLikeDegreesGetAHint() {
    assertThat(read("x,y\n-5.9845,37.3891\n-5.9412,37.4023\n").warnings())
        .singleElement()
        .asString()
        .contains("--geographic");
  }

  @Test
  void aRowBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> read("x,y,id\n1,2," + "a".repeat(Limits.ROW_CHARACTERS + 1)))
        .hasMessageContaining("more than 1048576 characters");
  }

  @Test
  void aStreamThatCannotTellWhatIsAvailableIsRead() {
    InputStream pipe =
        new FilterInputStream(new ByteArrayInputStream("1,2\n".repeat(9000).getBytes(UTF_8))) {
          @Override
          public int available() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    assertThat(DemandReader.create().read(Source.of("pipe", pipe)).demand().size()).isEqualTo(9000);
  }

  @Test
  void aMissingOrEmptyFileIsRefused() {
    assertThatThrownBy(() -> DemandReader.create().read(Path.of("none.csv")))
        .hasMessageContaining("There is no file none.csv");
    assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
  }
}
