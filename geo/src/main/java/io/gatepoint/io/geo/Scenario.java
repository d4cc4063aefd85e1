package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.geo.Wgs84Geodesy;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} with its coordinates. It is immutable and thread-safe.
 *
 * @deprecated Give the coordinates to {@link Problem#of(Demand, io.gatepoint.api.Territory,
 *     io.gatepoint.api.CoordinateSystem)}, and call {@link Gatepoint} itself.
 */
@Deprecated
public final class Scenario {
  private final Problem problem;
  private final Coordinates coordinates;
  private volatile Geodesy.@Nullable Projected projected;
  private volatile Map.@Nullable Entry<Gatepoint, PreparedTerritory> lastPrepared;

  private Scenario(Problem problem, Coordinates coordinates) {
    this.problem = problem;
    this.coordinates = coordinates;
  }

  /**
   * Returns a problem whose points are all in these coordinates.
   *
   * @throws InvalidInputException if some are evidently not
   */
  public static Scenario of(Problem problem, Coordinates coordinates) {
    Problem declared = Problem.of(problem.demand(), problem.territory(), coordinates.system());
    declared =
        problem.allowedAreas().isEmpty() ? declared : declared.within(problem.allowedAreas());
    declared =
        coordinates.system().isGeographic() ? declared.closingGaps(problem.gapWidth()) : declared;
    return new Scenario(declared.avoiding(problem.avoidedAreas()), coordinates);
  }

  /**
   * Returns this scenario with its line as a barrier.
   *
   * @throws InvalidInputException if there is no line or no crossing, or one is off the line
   */
  public Scenario withCrossings(List<Point> points) {
    Scenario barrier = new Scenario(problem.withCrossings(points), coordinates);
    barrier.projected();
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
    return problem.isGeodesic();
  }

  /** Returns the problem in the plane of {@link #projection}. */
  public Problem planar() {
    return projected().problem();
  }

  /** Returns the projection round the demand. If {@link #isGeodesic}, costs do not depend on it. */
  public Projection projection() {
    return new ProjectionView(projected().projection());
  }

  private Geodesy.Projected projected() {
    Geodesy.Projected known = projected;
    if (known == null) {
      known = Wgs84Geodesy.inPlane(problem);
      projected = known;
    }
    return known;
  }

  /** Finds the best site. */
  public Answer solve(Gatepoint gatepoint) {
    return solve(gatepoint, progress -> {});
  }

  /** Finds the best site, and tells a listener of better sites in the scenario's coordinates. */
  public Answer solve(Gatepoint gatepoint, Consumer<Progress> listener) {
    return new Answer(this, gatepoint.solve(problem, listener));
  }

  /**
   * Returns the cost and routes of a given site.
   *
   * @throws InvalidInputException if the site is not in these coordinates, or cannot be reached
   */
  public Placement at(Gatepoint gatepoint, Point site) {
    return new Placement(this, preparedBy(gatepoint).evaluate(site));
  }

  /** Returns the cost of each site, which is infinite where it cannot be reached. */
  public double[] costs(Gatepoint gatepoint, List<Point> sites) {
    return preparedBy(gatepoint).costs(sites);
  }

  private PreparedTerritory preparedBy(Gatepoint gatepoint) {
    Map.Entry<Gatepoint, PreparedTerritory> known = lastPrepared;
    if (known == null || !known.getKey().equals(gatepoint)) {
      known = Map.entry(gatepoint, gatepoint.prepare(problem));
      lastPrepared = known;
    }
    return known.getValue();
  }
}
