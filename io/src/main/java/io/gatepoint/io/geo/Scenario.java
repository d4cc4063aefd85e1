package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.UniformTerritory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.internal.Degrees;
import io.gatepoint.io.internal.Text;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} in the user's own coordinates, planar or geographic.
 *
 * <pre>{@code
 * Problem problem = Problem.of(file.demand(), Territory.uniform(Norm.lp(2)));
 * Answer best = Scenario.of(problem, file.coordinates()).solve(gatepoint);
 * }</pre>
 *
 * <p>In geographic coordinates every point is (longitude, latitude), a line is the geodesic through
 * its two points, and distances are in km. One ℓ2 norm means true geodesic distance, and the bound
 * and status hold on the ellipsoid. Other norms have a meaning only in a plane: they apply in a
 * local {@link Projection} with x to the east, and the cost, bound and status are that plane's.
 *
 * <p>A scenario is immutable and thread-safe.
 */
public final class Scenario {
  private static final double MICROMETRE = 1e-9;

  /** In metres. Cracks from rounding and digitising are narrower, and any real passage is wider. */
  private static final double USUAL_GAP_WIDTH = 1;

  /** In metres. Anything wider is no crack, and is likelier a mistake of units. */
  private static final double GREATEST_GAP_WIDTH = 1000;

  private final Problem problem;
  private final Coordinates coordinates;
  private final List<Point> crossings;
  private final double gapWidth;
  private volatile @Nullable PreparedAreas areas;
  private volatile @Nullable PlanarProblem inPlane;

  private Scenario(
      Problem problem, Coordinates coordinates, List<Point> crossings, double gapWidth) {
    this.problem = problem;
    this.coordinates = coordinates;
    this.crossings = crossings;
    this.gapWidth = gapWidth;
  }

  /**
   * Returns a problem whose points are all in these coordinates.
   *
   * @throws InvalidInputException if some are evidently not
   */
  public static Scenario of(Problem problem, Coordinates coordinates) {
    Demand demand = problem.demand();
    for (int i = 0; coordinates == Coordinates.GEOGRAPHIC && i < demand.size(); i++) {
      if (!Degrees.fit(demand.x(i), demand.y(i))) {
        Earth.requireDegrees(demand.point(i), "Demand point " + Text.quote(demand.id(i)));
      }
    }
    if (problem.territory() instanceof ZonedTerritory zoned) {
      AreaCheck.requireAlike(zoned.zones().stream().map(Zone::area).toList(), demand, coordinates);
    }
    AreaCheck.requireAlike(problem.allowedAreas(), demand, coordinates);
    AreaCheck.requireAlike(problem.avoidedAreas(), demand, coordinates);
    return new Scenario(problem, coordinates, List.of(), USUAL_GAP_WIDTH);
  }

  /**
   * Returns this scenario with its line as a barrier. Unlike {@link SplitTerritory#withCrossings},
   * it checks geographic crossings against the geodesic.
   *
   * @throws InvalidInputException if there is no line or no crossing, or one is off the line
   */
  public Scenario withCrossings(List<Point> points) {
    if (points.isEmpty() || !(problem.territory() instanceof SplitTerritory)) {
      throw new InvalidInputException("A barrier needs a line and at least one crossing on it.");
    }
    Scenario barrier = new Scenario(problem, coordinates, List.copyOf(points), gapWidth);
    barrier.inPlane();
    return barrier;
  }

  /**
   * Returns this scenario with gaps between its polygons closed up to another width than the usual
   * metre. A width of 0 closes none. Planar coordinates have no unit, and no gap is closed in them.
   *
   * @throws InvalidInputException if the width is not from 0 to 1000, or is above 0 in the plane
   */
  public Scenario closingGaps(double metres) {
    if (!(metres >= 0 && metres <= GREATEST_GAP_WIDTH)) {
      throw new InvalidInputException(
          "The width of the gaps to close is %s; give metres, from 0 to %s."
              .formatted(metres, Text.number(GREATEST_GAP_WIDTH)));
    }
    if (metres > 0 && coordinates == Coordinates.PLANAR) {
      throw new InvalidInputException(
          "Gaps are closed only in longitude and latitude, and these coordinates are planar; drop the width.");
    }
    return new Scenario(problem, coordinates, crossings, metres);
  }

  /** Returns the demand, as it was given. */
  public Demand demand() {
    return problem.demand();
  }

  /** Returns what the coordinates are. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Returns whether distances are measured on the ellipsoid: geographic, with one ℓ2 norm. */
  public boolean isGeodesic() {
    return coordinates == Coordinates.GEOGRAPHIC
        && problem.territory() instanceof UniformTerritory uniform
        && uniform.norm() instanceof LpNorm norm
        && norm.exponent() == 2;
  }

  /** Returns the problem in the plane of {@link #projection}. */
  public Problem planar() {
    return inPlane().problem();
  }

  /** Returns the projection round the demand. If {@link #isGeodesic}, costs do not depend on it. */
  public Projection projection() {
    return inPlane().projection();
  }

  private PlanarProblem inPlane() {
    PlanarProblem known = inPlane;
    if (known == null) {
      known =
          coordinates == Coordinates.PLANAR
              ? PlanarProblem.planar(problem, crossings)
              : PlanarProblem.geographic(problem, areas(), crossings);
      inPlane = known;
    }
    return known;
  }

  private PreparedAreas areas() {
    PreparedAreas known = areas;
    if (known == null) {
      known = PreparedAreas.of(AreaSet.of(problem), demand(), gapWidth);
      areas = known;
    }
    return known;
  }

  /** Returns what was done to the polygons. */
  List<String> areaWarnings() {
    return coordinates == Coordinates.PLANAR ? List.of() : areas().warnings();
  }

  /** Finds the best site. */
  public Answer solve(Gatepoint gatepoint) {
    return solve(gatepoint, progress -> {});
  }

  /**
   * Finds the best site, and tells a listener of better sites in the scenario's own coordinates. A
   * geodesic median takes several solves in the plane, each of which counts its own work and time.
   */
  public Answer solve(Gatepoint gatepoint, Consumer<Progress> listener) {
    if (isGeodesic()) {
      GeodesicMedian.Result median = GeodesicMedian.solve(problem, areas(), gatepoint, listener);
      PlanarProblem around = median.aroundSite();
      Placement best =
          new Placement(
              this,
              around,
              median.site(),
              median.cost(),
              () -> gatepoint.routes(around.problem(), Earth.ORIGIN));
      return new Answer(
          best, median.lastInPlane(), median.lowerBound(), median.status(), median.elapsed());
    }
    PlanarProblem flat = inPlane();
    Solution solution =
        Refusals.inUserCoordinates(
            flat.projection(),
            () -> gatepoint.solve(flat.problem(), MappedProgress.to(listener, flat.projection())));
    Point site = flat.restore(solution.site(), demand());
    Placement best = new Placement(this, flat, site, solution.cost(), solution::routes);
    return new Answer(best, solution, solution.lowerBound(), solution.status(), solution.elapsed());
  }

  /**
   * Returns the cost and routes of a given site.
   *
   * @throws InvalidInputException if the site is not in these coordinates, or cannot be reached
   */
  public Placement at(Gatepoint gatepoint, Point site) {
    PlanarProblem flat = planeFor(site);
    Point place = offObstacles(gatepoint, flat, flat.projection().toPlane(site));
    double cost =
        Refusals.inUserCoordinates(flat.projection(), () -> gatepoint.cost(flat.problem(), place));
    return new Placement(this, flat, site, cost, () -> gatepoint.routes(flat.problem(), place));
  }

  /** Returns the cost of each site, which is infinite where it cannot be reached. */
  public double[] costs(Gatepoint gatepoint, List<Point> sites) {
    if (isGeodesic()) {
      return sites.stream().mapToDouble(site -> at(gatepoint, site).cost()).toArray();
    }
    List<Point> places = sites.stream().map(this::checked).map(projection()::toPlane).toList();
    return Refusals.inUserCoordinates(projection(), () -> gatepoint.costs(planar(), places));
  }

  /**
   * A site on an obstacle's edge can fall a rounding error inside it on its way through degrees.
   */
  private Point offObstacles(Gatepoint gatepoint, PlanarProblem flat, Point place) {
    boolean atRisk =
        coordinates == Coordinates.GEOGRAPHIC
            && problem.territory() instanceof ZonedTerritory zoned
            && zoned.zones().stream().anyMatch(zone -> zone.norm().isEmpty());
    for (int i = 0; atRisk && i <= 8; i++) {
      double step = i == 0 ? 0 : MICROMETRE;
      Point near =
          new Point(
              place.x() + step * Math.cos(i * Math.PI / 4),
              place.y() + step * Math.sin(i * Math.PI / 4));
      double[] cost =
          Refusals.inUserCoordinates(
              flat.projection(), () -> gatepoint.costs(flat.problem(), List.of(near)));
      if (Double.isFinite(cost[0])) {
        return near;
      }
    }
    return place;
  }

  private PlanarProblem planeFor(Point site) {
    checked(site);
    return isGeodesic() ? PlanarProblem.centredOn(site, problem, areas()) : inPlane();
  }

  private Point checked(Point point) {
    return coordinates == Coordinates.PLANAR ? point : Earth.requireDegrees(point, "The site");
  }
}
