package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Coordinates;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenCoordinatesTest {
  private static final List<String> ANGLES =
      List.of(
          "%d°%d'%d\"%s",
          "%d° %d′ %d″ %s", "%d %d %d %s", "%d:%d:%d%s", "%4$s %1$d°%2$d'%3$d''", "%dd%dm%ds%s");

  private static DemandFile lines(String text) {
    return read(text.replace('/', '\n'));
  }

  private static String angle(String form, int seconds, String letters) {
    int size = Math.abs(seconds);
    return String.format(
        Locale.ROOT,
        form,
        size / 3600,
        size / 60 % 60,
        size % 60,
        letters.charAt(seconds < 0 ? 1 : 0));
  }

  @Property(seed = "11", tries = 200)
  void anAngleReadsAsItWasWrittenInAnyLayout(
      @ForAll @IntRange(min = -647_999, max = 647_999) int east,
      @ForAll @IntRange(min = -323_999, max = 323_999) int north,
      @ForAll @IntRange(max = 5) int form) {
    String lon = angle(ANGLES.get(form), east, "EW");
    String lat = angle(ANGLES.get(form), north, "NS");
    String apart = angle("%d;%d;%d;%s", north, "NS") + ";" + angle("%d;%d;%d;%s", east, "EW");
    for (String text :
        List.of(
            "lat;lon/" + lat + ";" + lon,
            "name;place/A;" + lon + ", " + lat,
            "name;place/A;" + lat + " " + lon,
            "A;" + lat + ";" + lon,
            "LatD;LatM;LatS;NS;LonD;LonM;LonS;EW/" + apart)) {
      assertThat(lines(text).demand().point(0).distanceTo(new Point(east / 3600.0, north / 3600.0)))
          .as(text)
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name;gps/A;(40.5, -3.25)",
        "name;gps/A;40,5, -3,25",
        "name;lon_lat/A;[-3.25, 40.5]",
        "name;WKT/A;POINT Z (-3.25 40.5 7)",
        "name;WKT/A;POLYGON ((-3.5 40, -3 40, -3 41, -3.5 41, -3.5 40))",
        "lat,lon/403000N,0031500W",
        "lat,lat_dir,lon,lon_dir/40.5,N,3.25,W",
        "Latitude (N),Longitude (W)/40.5,3.25",
        "lat,lon,quadrant/40.5,3.25,NW",
        "lat,lon,hemisphere/40.5,3.25,N W",
        "Latitud,Longitud (O)/40.5,3.25",
        "name,lat,lon/,°N,°W/A,40.5,3.25",
        "name,Latitude,Longitude/,North,West/A,40.5,3.25",
        "name,lat,lon/,degrees_north,degrees_east/A,40.5,-3.25",
        "Latitude,,,Longitude,,,weight/40,30,0,-3,15,0,9",
        "name;Latitude;;Longitude;/;°;';°;'/A;40;30;-3;15",
        "lat,lat_mm,lon,lon_mm/40,30,-3,15",
        "lat,lon/40.5\u200e,-3.25",
        "name;geometry/A;c(-3.25, 40.5)",
        "lon lat/1 -3.25 40.5/2 -3 40",
        "Customer name  Longitude  Latitude  Annual demand/Alba e hijos   -3.25      40.5      52",
        "40.5,N,3.25,W",
        "lat,lon,region/40.5,-3.25,South",
        "{\"data\": [{\"at\": {\"lat\": 40.5, \"lng\": -3.25}}], \"count\": 1}",
        "[{\"coordinates\": [-3.25, 40.5]}]",
        "{\"type\": \"Feature\", \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[-3, 40], [-3.5, 41]]}}"
      })
  void aPlaceIsReadHoweverItIsWritten(String text) {
    DemandFile file = lines(text);
    assertThat(file.demand().point(0)).isEqualTo(new Point(-3.25, 40.5));
    assertThat(file.coordinates()).isEqualTo(Coordinates.GEOGRAPHIC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name;gps/A;40.5, -3.25                                      | latitude, then longitude
          lat,lon/-33.9,151.2/-37.8,144.9/27.5,153/-34.9,138.6        | row 4, with the latitude 27.5
          lat,lon,minutes,w/40,3,25,1                                   | 'minutes' went unused
          x,y/-3.71,40.42/-38123,394712/-5.98,37.39/-4.11,38.2        | lost its decimal mark
          x,y,zip,revenue/1,2,3,4                                     | could be one: 'revenue'.
          """)
  void aDoubtIsReported(String text, String warning) {
    assertThat(lines(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lat,lon/3.7W,40.4N          | is no longitude
          lat,lon/40°75'N,3°W         | is no latitude
          lat,lon/40°N,3°O            | is no longitude
          lat,NS,lon,EW/40,N,3,W/4,,3,W | row 3
          name,x,y,/A,?,?,z/B,3,4,z   | row 2
          """)
  void whatCouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> lines(text)).hasMessageContaining(message);
  }

  @Test
  void degreesThatLostTheirMarkAreNotPassedInSilenceAsAPlane() {
    Source source = source("lat,lon\n40420000,-3700000\n39470000,-380000\n");
    assertThat(DemandReader.create().coordinates(Coordinates.PLANAR).read(source).warnings())
        .anyMatch(it -> it.contains("decimal mark"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "North, East/name,x,y,weight/A,1,2,3",
        "A,Y,x,1,2,3/B,N,,4,5,6",
        "name,Position,,Demand/,x,y,(t)/A,1,2,3",
        "# made by hand/# id x y weight/A 1 2 3",
        "Store name   X coord   Y coord   Demand/A   1   2   3/New York   4   5   6",
        "name,x,y,is_demand,orders/A,1,2,1,3"
      })
  void aHeaderIsFoundAsPeopleWriteIt(String text) {
    assertThat(Samples.rows(lines(text)).get(0)).isEqualTo("A 1.0 2.0 3.0");
  }

  @Property(seed = "13", tries = 2000)
  void aDecimalIsTheNearestDouble(@ForAll long digits, @ForAll @IntRange(max = 18) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(Numeral.parse(text).value()).isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "12", tries = 30)
  void aHeaderIsFoundBelowAnyTitleThatIsAllowed(@ForAll @IntRange(max = 99) int titles) {
    DemandFile file = lines("Depots, north and east/".repeat(titles) + "name;y;x/A;2;1");
    assertThat(Samples.rows(file)).containsExactly("A 1.0 2.0 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin;destination;km/40.5, -3.25;41, 2.5;600",
        "from_lat,from_lon,to_lat,to_lon,km/40°30'N,3°15'W,41°N,2°30'E,600",
        "From,,To,,km/lat,lon,lat,lon,/40.5,-3.25,41,2.5,600"
      })
  void tripsAreWrittenLikewise(String text) {
    TripFile file = TripReader.create().read(source(text.replace('/', '\n')));
    assertThat(file.trips().from(0)).isEqualTo(new Point(-3.25, 40.5));
    assertThat(file.trips().to(0)).isEqualTo(new Point(2.5, 41));
  }
}
