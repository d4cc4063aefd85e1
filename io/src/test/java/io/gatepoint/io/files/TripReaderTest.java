package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TripReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          startLon,startLat,endLon,endLat,tripDistance                          | GEOGRAPHIC | 10
          pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude,miles | GEOGRAPHIC | 16.09344
          FROMLNG,FROMLAT,TOLNG,TOLAT,distance_m                                | GEOGRAPHIC | 0.01
          lon1,lat1,lon2,lat2,duration                                          | GEOGRAPHIC | 10
          x1,y1,x2,y2,miles                                                     | PLANAR     | 10
          """)
  void columnsAndUnitsAreFoundByTheirNames(String header, Coordinates kind, double driven) {
    TripFile file = TripReader.create().read(source(header + "\n1,2,3,4,10\n"));
    assertThat(file.trips().coordinates()).isEqualTo(kind);
    assertThat(file.trips().from(0)).isEqualTo(new Point(1, 2));
    assertThat(file.trips().to(0)).isEqualTo(new Point(3, 4));
    assertThat(file.trips().driven(0)).isEqualTo(driven);
  }

  @Test
  void rowsThatCannotBeReadAreCounted() {
    TripReader reader = TripReader.create().from("a", "b").to("c", "d").distance("e");
    TripFile file = reader.read(source("a,b,c,d,e\n1,2,3,4,5\n,,3,4,5\n"));
    assertThat(file.trips().size()).isEqualTo(1);
    assertThat(file.skippedRows()).isEqualTo(1);
  }

  @Test
  void aLogThatIsMostlyUnreadableIsRefusedWithItsFirstFault() {
    Source source = source("X1,Y1,X2,Y2,TRIPDISTANCE\n1,2,3,4,5\n1,2,3,4,5 km\n1,2,3,4,6 km\n");
    assertThatThrownBy(() -> TripReader.create().read(source))
        .hasMessageContaining("row 3, column 'TRIPDISTANCE': '5 km' is not a number");
  }

  @Test
  void latitudeFirstIsRefused() {
    TripReader reader = TripReader.create().from("lat1", "lon1").to("lat2", "lon2");
    assertThatThrownBy(() -> reader.read(source("lon1,lat1,lon2,lat2,km\n1,2,3,4,5\n")))
        .hasMessageContaining("look swapped");
  }
}
