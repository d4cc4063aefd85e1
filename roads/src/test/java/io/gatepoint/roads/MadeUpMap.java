package io.gatepoint.roads;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map that a test draws, with its own distances by Floyd and Warshall's algorithm. */
final class MadeUpMap {
  private record Way(int[] nodes, Map<String, String> tags) {}

  private final List<Point> nodes = new ArrayList<>();
  private final List<Way> ways = new ArrayList<>();

  /** One step east or north is about 110 m. */
  static Point at(double east, double north) {
    return new Point(Degrees.rounded(10 + 0.0015 * east), Degrees.rounded(48 + 0.001 * north));
  }

  /**
   * Eight columns and six rows of crossings, with a river after the fourth column. Cars cross it
   * only by the bridge in the second row, and by a motorway in the north. The third and fourth rows
   * are one-way. A lane to the east is cut off.
   */
  static MadeUpMap town() {
    MadeUpMap town = new MadeUpMap();
    for (int north = 0; north < 6; north++) {
      String oneWay = north == 2 ? " oneway=yes" : north == 3 ? " oneway=-1" : "";
      String tags = (north == 1 ? "highway=primary" : "highway=residential") + oneWay;
      town.way(tags, 0, north, 1, north, 2, north, 3, north);
      town.way(tags, 4, north, 5, north, 6, north, 7, north);
    }
    for (int east = 0; east < 8; east++) {
      town.way("highway=residential", east, 0, east, 1, east, 2, east, 3, east, 4, east, 5);
    }
    return town.way("highway=primary bridge=yes", 3, 1, 4, 1)
        .way("highway=footway bridge=yes", 3, 3, 4, 3)
        .way("highway=service access=private bridge=yes", 3, 4, 4, 4)
        .way("highway=motorway oneway=yes", 0, 5, 0, 7, 7, 7, 7, 5)
        .way("highway=unclassified", 0, 0, 0.5, -1, 1.5, -1.5, 2, -1, 2, 0)
        .way("highway=service", 7, 0, 7, -2)
        .way("highway=service", 6, 5, 6, 6)
        .way("highway=residential", 10, 0, 10, 1, 10, 2);
  }

  /** Returns a square of streets with uneven crossings, some of them fast and some one-way. */
  static MadeUpMap grid(int side) {
    MadeUpMap grid = new MadeUpMap();
    SplittableRandom random = new SplittableRandom(side);
    for (int node = 0; node < side * side; node++) {
      int row = node / side;
      grid.nodes.add(
          at(node % side + random.nextDouble(-0.3, 0.3), row + random.nextDouble(-0.3, 0.3)));
    }
    for (int line = 0; line < side; line++) {
      int k = line;
      boolean isEdge = k == 0 || k == side - 1;
      Map<String, String> tags =
          Map.of(
              "highway",
              k % 10 == 0 ? "primary" : "residential",
              "oneway",
              k % 3 == 1 && !isEdge ? "yes" : "no");
      grid.ways.add(new Way(IntStream.range(0, side).map(i -> k * side + i).toArray(), tags));
      grid.ways.add(new Way(IntStream.range(0, side).map(i -> i * side + k).toArray(), tags));
    }
    return grid;
  }

  /** Adds a way through pairs of steps east and north. */
  MadeUpMap way(String tags, double... steps) {
    int[] path = new int[steps.length / 2];
    for (int k = 0; k < path.length; k++) {
      Point place = at(steps[2 * k], steps[2 * k + 1]);
      if (!nodes.contains(place)) {
        nodes.add(place);
      }
      path[k] = nodes.indexOf(place);
    }
    ways.add(
        new Way(
            path,
            Stream.of(tags.split(" "))
                .map(tag -> tag.split("="))
                .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]))));
    return this;
  }

  List<Point> nodes() {
    return nodes;
  }

  String nodesXml() {
    return IntStream.range(0, nodes.size())
        .mapToObj(
            k ->
                "<node id='"
                    + (k + 1)
                    + "' lon='"
                    + nodes.get(k).x()
                    + "' lat='"
                    + nodes.get(k).y()
                    + "'/>\n")
        .collect(Collectors.joining());
  }

  String waysXml() {
    StringBuilder xml = new StringBuilder();
    for (int k = 0; k < ways.size(); k++) {
      xml.append("<way id='").append(k + 1).append("'>");
      Arrays.stream(ways.get(k).nodes())
          .forEach(node -> xml.append("<nd ref='" + (node + 1) + "'/>"));
      ways.get(k)
          .tags()
          .forEach((key, value) -> xml.append("<tag k='" + key + "' v='" + value + "'/>"));
      xml.append("</way>\n");
    }
    return xml.toString();
  }

  String xml() {
    return "<osm version='0.6'>\n" + nodesXml() + waysXml() + "</osm>\n";
  }

  Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("town.osm"), xml());
  }

  /** Returns the km by car from each node to each. */
  double[][] distances() {
    int size = nodes.size();
    double[][] km = new double[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(km[from], Double.POSITIVE_INFINITY);
      km[from][from] = 0;
    }
    for (Way way : ways) {
      boolean isOpen = !way.tags().containsValue("footway") && !way.tags().containsValue("private");
      String oneWay = way.tags().getOrDefault("oneway", "no");
      for (int k = 1; isOpen && k < way.nodes().length; k++) {
        int a = way.nodes()[k - 1];
        int b = way.nodes()[k];
        double length = km(nodes.get(a), nodes.get(b));
        km[a][b] = oneWay.equals("-1") ? km[a][b] : length;
        km[b][a] = oneWay.equals("yes") ? km[b][a] : length;
      }
    }
    for (int via = 0; via < size; via++) {
      for (double[] row : km) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + km[via][to]);
        }
      }
    }
    return km;
  }

  /** On a sphere of 6,371 km, for places that are close. */
  static double km(Point a, Point b) {
    double east = (b.x() - a.x()) * Math.cos(Math.toRadians((a.y() + b.y()) / 2));
    return 6371 * Math.toRadians(Math.hypot(east, b.y() - a.y()));
  }
}
