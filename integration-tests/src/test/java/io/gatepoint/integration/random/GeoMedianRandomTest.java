package io.gatepoint.integration.random;

import static io.gatepoint.integration.random.GeoOracle.near;
import static io.gatepoint.integration.random.GeoOracle.travel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Geodesic medians of made-up demand, anywhere on the Earth and of any extent. */
class GeoMedianRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  /** GeographicLib's distances are good to 15 nm. In km, for a cost and a bound. */
  private static final double DISTANCE_ERROR = 3e-11;

  /** How far over an edge rounding may put a site, in degrees. */
  private static final double ON_THE_EDGE = 2e-13;

  /** In km. At this mean distance every site costs nearly the same, and a proof may give up. */
  private static final double ROUND_THE_GLOBE = 9000;

  private static final double[] EXTENTS = {0.05, 2, 50, 800, 3000, 9000, 20_000};

  @Test
  void freeMediansAreProven() {
    new RandomRun("geodesic median", 60, 20_000)
        .check(
            random -> {
              int size = random.nextInt(20) == 0 ? random.nextInt(100, 400) : random.nextInt(1, 9);
              return Problem.of(
                  demand(random, size, anywhere(random), pick(random, EXTENTS)), OPEN);
            },
            GeoMedianRandomTest::solve,
            GeoMedianRandomTest::check);
  }

  @Test
  void mediansAmongAreasAreProven() {
    new RandomRun("geodesic median with areas", 25, 5000)
        .check(
            random -> amongAreas(random, random.nextInt(1, 9)),
            GeoMedianRandomTest::solve,
            GeoMedianRandomTest::check);
  }

  /** Above 2,000 points the search merges demand. */
  @Test
  void largeMediansAreProven() {
    new RandomRun("large geodesic median", 1, 60)
        .check(
            random -> {
              int size = (int) pick(random, 1999, 2000, 2001, 2500, 6000);
              return random.nextBoolean()
                  ? amongAreas(random, size)
                  : Problem.of(demand(random, size, anywhere(random), pick(random, EXTENTS)), OPEN);
            },
            GeoMedianRandomTest::solve,
            GeoMedianRandomTest::check);
  }

  private static Answer solve(Problem problem) {
    return Scenario.of(problem.closingGaps(0), Coordinates.GEOGRAPHIC).solve(GATEPOINT);
  }

  private static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }

  private static Point anywhere(SplittableRandom random) {
    double longitude = random.nextDouble(-180, 180);
    double latitude = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
    return new Point(
        pick(random, longitude, longitude, 0, 180),
        pick(random, latitude, latitude, latitude, 0, 90, -89.9));
  }

  private static Demand demand(SplittableRandom random, int size, Point centre, double extent) {
    boolean onALine = random.nextInt(3) == 0;
    boolean mirrored = random.nextInt(6) == 0;
    boolean equalWeights = mirrored || random.nextBoolean();
    double bearing = pick(random, 0, 90, random.nextDouble(360));
    double offLine = extent * pick(random, 0, 0, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2);
    List<Point> points = new ArrayList<>();
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      if (mirrored && i % 2 == 1) {
        Point twin = points.get(i - 1);
        points.add(new Point(GeoOracle.wrap(2 * centre.x() - twin.x()), twin.y()));
      } else if (i > 0 && random.nextInt(10) == 0) {
        points.add(points.get(random.nextInt(i)));
      } else if (onALine) {
        Point onLine = travel(centre, bearing, extent * random.nextDouble(-1, 1));
        points.add(near(random, onLine, offLine));
      } else {
        points.add(near(random, centre, extent));
      }
      weights[i] = equalWeights ? 1 : random.nextInt(i == 0 ? 1 : 0, 10);
    }
    if (size > 1 && random.nextInt(8) == 0) {
      double others = GeoOracle.demand(points, weights).totalWeight() - weights[0];
      weights[0] = Math.max(1, others * pick(random, 0.9, 0.999, 1, 1.001, 5));
    }
    return GeoOracle.demand(points, weights);
  }

  /** Avoided areas lie over the middle of the demand, often evenly, so that sites nearly tie. */
  private static Problem amongAreas(SplittableRandom random, int size) {
    Point centre = new Point(anywhere(random).x(), pick(random, 0, random.nextDouble(-75, 75)));
    // Areas on the far side of the Earth from the demand are refused.
    double extent = Math.min(ROUND_THE_GLOBE, pick(random, EXTENTS));
    Problem problem = Problem.of(demand(random, size, centre, extent), OPEN);
    double degrees = Math.min(extent / 111, 1) * random.nextDouble(0.1, 1);
    Point middle = random.nextBoolean() && extent < 1000 ? solve(problem).site() : centre;
    List<Area> avoided = new ArrayList<>();
    int kind = random.nextInt(4);
    for (int i = kind == 0 ? 0 : random.nextInt(1, 4); i > 0; i--) {
      avoided.add(polygon(random, i == 1 ? middle : near(random, middle, 60 * degrees), degrees));
    }
    if (kind > 1) {
      return problem.avoiding(avoided);
    }
    // The second allowed area is out of the avoided ones' reach, so some ground is always left.
    Point east = new Point(GeoOracle.wrap(middle.x() + 6 * degrees), middle.y());
    Point west = new Point(GeoOracle.wrap(middle.x() - 6 * degrees), middle.y());
    Area first = kind == 0 ? polygon(random, west, degrees) : polygon(random, middle, 2 * degrees);
    return problem.avoiding(avoided).within(List.of(first, polygon(random, east, degrees)));
  }

  private static Area polygon(SplittableRandom random, Point centre, double degrees) {
    boolean isBox = random.nextBoolean();
    int corners = isBox ? 4 : random.nextInt(4, 12);
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + (isBox ? 0.5 : random.nextDouble(0.8))) / corners;
      double radius = isBox ? degrees : degrees * random.nextDouble(0.3, 1);
      ring.add(
          new Point(
              GeoOracle.wrap(centre.x() + radius * Math.cos(angle)),
              centre.y() + radius * Math.sin(angle)));
    }
    return Area.of("area", ring);
  }

  private static boolean allows(Problem problem, Point site, double overEdge) {
    return GeoOracle.depth(problem.avoidedAreas(), site) <= overEdge
        && (problem.allowedAreas().isEmpty()
            || GeoOracle.depth(problem.allowedAreas(), site) >= -overEdge);
  }

  private static void check(Problem problem, Answer answer) {
    Demand demand = problem.demand();
    double error = DISTANCE_ERROR * demand.totalWeight() + 1e-13 * answer.cost();
    assertThat(answer.cost()).isCloseTo(GeoOracle.cost(demand, answer.site()), within(error));
    assertThat(allows(problem, answer.site(), ON_THE_EDGE))
        .as("%s is allowed", answer.site())
        .isTrue();
    // The search for a cheaper site may step over an edge as far as the answer may.
    double overEdge = problem.isRestricted() ? 112 * ON_THE_EDGE * demand.totalWeight() : 0;
    assertThat(answer.lowerBound())
        .isLessThanOrEqualTo(leastFound(problem, answer) + error + overEdge);
    if (answer.cost() < ROUND_THE_GLOBE * demand.totalWeight()) {
      assertThat(answer.status())
          .as("cost %s, bound %s", answer.cost(), answer.lowerBound())
          .isEqualTo(Status.OPTIMAL);
    }
    if (answer.status() == Status.OPTIMAL) {
      assertThat(answer.lowerBound()).isGreaterThanOrEqualTo(answer.cost() * (1 - 1.001e-9));
    }
  }

  private static double leastFound(Problem problem, Answer answer) {
    Demand demand = problem.demand();
    // At a sharp corner, a step over both edges goes several times as far.
    ToDoubleFunction<Point> cost =
        site ->
            allows(problem, site, ON_THE_EDGE / 8)
                ? GeoOracle.cost(demand, site)
                : Double.POSITIVE_INFINITY;
    double mean = answer.cost() / demand.totalWeight();
    double least = GeoOracle.descend(cost, answer.site(), mean / 100);
    for (int i = 0; i < Math.min(demand.size(), demand.size() < 10 ? 8 : 1); i++) {
      least = Math.min(least, GeoOracle.descend(cost, demand.point(i), mean));
    }
    for (Area area :
        Stream.concat(problem.allowedAreas().stream(), problem.avoidedAreas().stream()).toList()) {
      least = Math.min(least, GeoOracle.leastAlong(cost, area.polygons().get(0).get(0)));
    }
    return least;
  }
}
