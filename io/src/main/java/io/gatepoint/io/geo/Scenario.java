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
  private final Problem problem;
  private final Coordinates coordinates;
  private final List<Point> crossings;
  private volatile @Nullable Flattened flattened;

  private Scenario(Problem problem, Coordinates coordinates, List<Point> crossings) {
    this.problem = problem;
    this.coordinates = coordinates;
    this.crossings = crossings;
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
    return new Scenario(problem, coordinates, List.of());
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
    Scenario barrier = new Scenario(problem, coordinates, List.copyOf(points));
    barrier.flatten();
    return barrier;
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
    return flatten().problem();
  }

  /** Returns the projection round the demand. If {@link #isGeodesic}, costs do not depend on it. */
  public Projection projection() {
    return flatten().projection();
  }

  private Flattened flatten() {
    Flattened known = flattened;
    if (known == null) {
      known =
          coordinates == Coordinates.PLANAR
              ? Flattened.planar(problem, crossings)
              : Flattened.geographic(problem, crossings);
      flattened = known;
    }
    return known;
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
      return new GeodesicMedian(problem, gatepoint, listener).solve(this);
    }
    Flattened flat = flatten();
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
    Flattened flat = planeFor(site);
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
  private Point offObstacles(Gatepoint gatepoint, Flattened flat, Point place) {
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

  private Flattened planeFor(Point site) {
    checked(site);
    return isGeodesic() ? Flattened.centredOn(site, problem) : flatten();
  }

  private Point checked(Point point) {
    return coordinates == Coordinates.PLANAR ? point : Earth.requireDegrees(point, "The site");
  }
}
