package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;

/** Demand on the Earth, and its cost straight from GeographicLib. */
final class Places {
  private Places() {}

  /** Takes a longitude, a latitude and a weight for each point. */
  static Demand demand(double... triples) {
    return Demand.of(column(triples, 0), column(triples, 1), column(triples, 2));
  }

  private static double[] column(double[] triples, int offset) {
    return IntStream.range(0, triples.length / 3)
        .mapToDouble(i -> triples[3 * i + offset])
        .toArray();
  }

  static Demand scattered(Random random, int size, Point centre, double radius) {
    double[] triples = new double[3 * size];
    for (int i = 0; i < size; i++) {
      Point point = near(random, centre, radius);
      triples[3 * i] = point.x();
      triples[3 * i + 1] = point.y();
      triples[3 * i + 2] = 1 + random.nextInt(9);
    }
    return demand(triples);
  }

  static Point near(Random random, Point centre, double radius) {
    return Earth.travel(centre, 360 * random.nextDouble(), radius * random.nextDouble());
  }

  static double cost(Demand demand, Point site) {
    return IntStream.range(0, demand.size())
        .mapToDouble(
            i ->
                demand.weight(i)
                    * Geodesic.WGS84.Inverse(site.y(), site.x(), demand.y(i), demand.x(i)).s12
                    / 1000)
        .sum();
  }

  static Area box(double west, double south, double east, double north) {
    return Area.of(
        "box",
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }
}
