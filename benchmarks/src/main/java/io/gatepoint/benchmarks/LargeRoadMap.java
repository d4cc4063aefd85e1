package io.gatepoint.benchmarks;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.roads.RoadMap;
import io.gatepoint.roads.Travel;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times five sites on a made-up map of a million junctions, beside GraphHopper's own trees. */
public final class LargeRoadMap {
  private static final int SIDE = 1000;
  private static final int CUSTOMERS = 2000;
  private static final int SITES = 5;
  private static final int PEER_TREES = 5;

  /**
   * Streets are cut into ways of so many blocks. Some side streets are missing, and some one-way.
   */
  private static final int BLOCKS_PER_WAY = 10;

  private static final double MISSING = 0.04;
  private static final double ONE_WAY = 0.2;

  private LargeRoadMap() {}

  /** Takes an empty directory, in which it writes about 110 MB. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0], "grid.osm");
    SplittableRandom random = new SplittableRandom(1);
    write(file, random);
    double peer = CUSTOMERS * secondsPerTree(file);
    long began = System.nanoTime();
    RoadMap map = RoadMap.read(file);
    double importing = (System.nanoTime() - began) / 1e9;
    Demand demand =
        Demand.at(
            Stream.generate(() -> at(random.nextDouble(SIDE - 1), random.nextDouble(SIDE - 1)))
                .limit(CUSTOMERS)
                .toList());
    MarkdownTable table =
        new MarkdownTable(
            "The peer is one GraphHopper tree for each customer, from the fastest of %d."
                .formatted(PEER_TREES),
            List.of(
                "travel", "import, s", "solve, s", "status", "gap, %", "peer, s", "peer / solve"));
    for (Travel travel : Travel.values()) {
      MultiSiteSolution plan =
          Gatepoint.create()
              .solve(
                  MultiSiteProblem.of(
                      Problem.of(demand, map.territory(travel), CoordinateSystem.LON_LAT), SITES));
      double seconds = plan.elapsed().toNanos() / 1e9;
      table.row(
          travel,
          importing,
          seconds,
          plan.status(),
          100 * (1 - plan.lowerBound() / plan.cost()),
          peer,
          peer / seconds);
    }
  }

  private static double secondsPerTree(Path file) {
    Profile car = new Profile("car").setCustomModel(GHUtility.loadCustomModelFromJar("car.json"));
    GraphHopper hopper =
        new GraphHopper()
            .setOSMFile(file.toString())
            .setGraphHopperLocation(file.resolveSibling("graphhopper").toString())
            .setEncodedValuesString("car_access, car_average_speed")
            .setProfiles(car)
            .importOrLoad();
    double fastest = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= PEER_TREES; k++) {
      ShortestPathTree tree =
          new ShortestPathTree(
              hopper.getBaseGraph(),
              hopper.createWeighting(car, new PMap()),
              false,
              TraversalMode.NODE_BASED);
      tree.setWeightLimit(Double.MAX_VALUE);
      long began = System.nanoTime();
      tree.search(k * hopper.getBaseGraph().getNodes() / (PEER_TREES + 1), label -> {});
      if (tree.getVisitedNodes() > hopper.getBaseGraph().getNodes() / 2) {
        fastest = Math.min(fastest, (System.nanoTime() - began) / 1e9);
      }
    }
    hopper.close();
    return fastest;
  }

  /** One block is about 110 m each way. */
  private static Point at(double east, double north) {
    return new Point(5 + 0.0014 * east, 45 + 0.001 * north);
  }

  private static void write(Path file, SplittableRandom random) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<osm version='0.6'>\n");
      for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
          Point place =
              at(column + random.nextDouble(-0.3, 0.3), row + random.nextDouble(-0.3, 0.3));
          out.write(
              String.format(
                  Locale.ROOT,
                  "<node id='%d' lon='%.7f' lat='%.7f'/>\n",
                  row * SIDE + column + 1,
                  place.x(),
                  place.y()));
        }
      }
      for (int street = 0; street < 2 * SIDE; street++) {
        for (int first = 0; first < SIDE - 1; first += BLOCKS_PER_WAY) {
          out.write(way(street, first, random));
        }
      }
      out.write("</osm>\n");
    }
  }

  private static String way(int street, int first, SplittableRandom random) {
    int line = street % SIDE;
    boolean isSideStreet = line % 10 != 0;
    if (isSideStreet && random.nextDouble() < MISSING) {
      return "";
    }
    String oneWay =
        isSideStreet && random.nextDouble() < ONE_WAY
            ? (random.nextBoolean() ? "yes" : "-1")
            : "no";
    return IntStream.rangeClosed(first, Math.min(SIDE - 1, first + BLOCKS_PER_WAY))
        .mapToObj(
            k -> "<nd ref='" + (1 + (street < SIDE ? line * SIDE + k : k * SIDE + line)) + "'/>")
        .collect(
            Collectors.joining(
                "",
                "<way id='" + (1 + street * SIDE + first) + "'>",
                "<tag k='highway' v='%s'/><tag k='oneway' v='%s'/></way>\n"
                    .formatted(
                        isSideStreet ? "residential" : line % 50 == 0 ? "primary" : "tertiary",
                        oneWay)));
  }
}
