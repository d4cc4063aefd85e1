package io.gatepoint.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.Profile;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Costs against the routes of a whole GraphHopper instance, with its own profile for a car. */
class GraphHopperTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();

  private static GraphHopper hopper;
  private static RoadMap read;

  @BeforeAll
  static void load(@TempDir Path folder) throws IOException {
    Path file = MadeUpMap.town().write(folder);
    read = RoadMap.read(file);
    hopper =
        new GraphHopper()
            .setOSMFile(file.toString())
            .setGraphHopperLocation(folder.resolve("graph").toString())
            .setEncodedValuesString("car_access, car_average_speed")
            .setMinNetworkSize(0)
            .setProfiles(profile("time", 0), profile("distance", 1e9))
            .importOrLoad();
  }

  private static Profile profile(String name, double secondsPerKm) {
    CustomModel car = GHUtility.loadCustomModelFromJar("car.json");
    return new Profile(name).setCustomModel(car.setDistanceInfluence(secondsPerKm));
  }

  @AfterAll
  static void close() {
    hopper.close();
  }

  /** On a street of either bank, and clear of the crossings, where two streets are equally near. */
  private static Point somewhere(SplittableRandom random) {
    int block = random.nextInt(3) + 4 * random.nextInt(2);
    return MadeUpMap.at(
        block + random.nextDouble(0.2, 0.8), random.nextInt(6) + random.nextDouble(-0.1, 0.1));
  }

  @ParameterizedTest
  @EnumSource
  void tripsAreGraphHoppersOwnWhetherTheFileOrTheInstanceIsGiven(Travel travel) {
    Territory fromFile = read.territory(travel);
    Territory fromInstance = RoadMap.of(hopper, "time").territory(travel);
    SplittableRandom random = new SplittableRandom(1);
    for (int trip = 0; trip < 300; trip++) {
      Point from = somewhere(random);
      Point to = trip % 10 == 0 ? MadeUpMap.at(1.4, -1.4) : somewhere(random);
      GHResponse response =
          hopper.route(
              new GHRequest(from.y(), from.x(), to.y(), to.x()).setProfile(travel.toString()));
      assertThat(response.getErrors()).isEmpty();
      ResponsePath own = response.getBest();
      Route route = GATEPOINT.route(fromFile, from, to);

      // Each end is rounded to a quarter of a metre, which takes 30 ms at most.
      if (travel == Travel.DISTANCE) {
        assertThat(1000 * route.distance()).isCloseTo(own.getDistance(), within(0.3));
        assertThat(length(route.path())).isCloseTo(route.distance(), within(1e-4));
      } else {
        assertThat(60_000 * route.distance()).isCloseTo(own.getTime(), within(50.0));
      }
      assertThat(GATEPOINT.route(fromInstance, from, to).distance()).isEqualTo(route.distance());
    }
  }

  private static double length(List<Point> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(k -> MadeUpMap.km(path.get(k - 1), path.get(k)))
        .sum();
  }

  @Test
  void anUnknownProfileListsTheKnownOnes() {
    assertThatThrownBy(() -> RoadMap.of(hopper, "truck"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'time', 'distance'");
  }
}
