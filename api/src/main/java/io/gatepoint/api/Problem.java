package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The question: which site has the least weighted distance to this demand, in this territory? */
public final class Problem {
  /** In metres. Cracks from rounding and digitising are narrower, and any real passage is wider. */
  private static final double USUAL_GAP_WIDTH = 1;

  /** In metres. Anything wider is no crack, and is likelier a mistake of units. */
  private static final double GREATEST_GAP_WIDTH = 1000;

  private final Demand demand;
  private final Territory territory;
  private final List<Area> allowed;
  private final List<Area> avoided;

  /** Null if the caller did not say, and the plane is assumed. */
  private final @Nullable CoordinateSystem declared;

  private final double gapWidth;

  private Problem(
      Demand demand,
      Territory territory,
      List<Area> allowed,
      List<Area> avoided,
      @Nullable CoordinateSystem declared,
      double gapWidth) {
    this.demand = Objects.requireNonNull(demand, "demand");
    this.territory = Objects.requireNonNull(territory, "territory");
    this.allowed = allowed;
    this.avoided = avoided;
    this.declared = declared;
    this.gapWidth = gapWidth;
  }

  /**
   * Returns the problem in the plane in which the site may be anywhere. Demand that was read as
   * longitude and latitude is taken as plane coordinates too, with a warning in every answer.
   */
  public static Problem of(Demand demand, Territory territory) {
    return new Problem(demand, territory, List.of(), List.of(), null, USUAL_GAP_WIDTH);
  }

  /**
   * Returns the problem in which the site may be anywhere, and every point is in these coordinates.
   *
   * <p>In longitude and latitude a line is the geodesic through its two points. One ℓ2 norm means
   * true geodesic distance, and the bound and status hold on the ellipsoid. Other norms have a
   * meaning only in a plane: they apply in a local projection with x to the east, and the cost,
   * bound and status are that plane's.
   *
   * @throws InvalidInputException if the demand or a zone is evidently in other coordinates
   */
  public static Problem of(Demand demand, Territory territory, CoordinateSystem coordinates) {
    CoordinateCheck.require(demand, coordinates);
    CoordinateCheck.require(
        territory.zones().stream().map(Zone::area).toList(), demand, coordinates);
    return new Problem(demand, territory, List.of(), List.of(), coordinates, USUAL_GAP_WIDTH);
  }

  /** Returns this problem, with its demand and areas, in another territory. */
  public Problem withTerritory(Territory other) {
    if (declared != null) {
      CoordinateCheck.require(other.zones().stream().map(Zone::area).toList(), demand, declared);
    }
    return new Problem(demand, other, allowed, avoided, declared, gapWidth);
  }

  /** Returns this problem for other demand in the same coordinates. */
  public Problem withDemand(Demand points) {
    CoordinateCheck.require(points, coordinates());
    return new Problem(points, territory, allowed, avoided, declared, gapWidth);
  }

  /**
   * Returns this problem with its line as a barrier. Unlike {@link SplitTerritory#withCrossings},
   * it leaves geographic crossings to be checked against the geodesic, when the problem is
   * prepared.
   *
   * @throws InvalidInputException if there is no line or no crossing, or one is off the line
   */
  public Problem withCrossings(List<Point> points) {
    if (points.isEmpty() || !(territory instanceof SplitTerritory split)) {
      throw new InvalidInputException("A barrier needs a line and at least one crossing on it.");
    }
    Territory barrier =
        coordinates().isGeographic()
            ? split.withCrossings(points, coordinates()::require)
            : split.withCrossings(points);
    return new Problem(demand, barrier, allowed, avoided, declared, gapWidth);
  }

  /**
   * Returns this problem with gaps between its polygons closed up to another width than the usual
   * metre. A width of 0 closes none. Plane coordinates have no unit, and no gap is closed in them.
   *
   * @throws InvalidInputException if the width is not from 0 to 1000, or is above 0 in the plane
   */
  public Problem closingGaps(double metres) {
    if (!(metres >= 0 && metres <= GREATEST_GAP_WIDTH)) {
      throw new InvalidInputException(
          "The width of the gaps to close is %s; give metres, from 0 to %s."
              .formatted(metres, Text.number(GREATEST_GAP_WIDTH)));
    }
    if (metres > 0 && !coordinates().isGeographic()) {
      throw new InvalidInputException(
          "Gaps are closed only in longitude and latitude, and these coordinates are planar; drop the width.");
    }
    return new Problem(demand, territory, allowed, avoided, declared, metres);
  }

  private List<Area> checked(List<Area> areas, String entry) {
    List<Area> copy = Lists.copyOf(areas, entry);
    if (declared != null) {
      CoordinateCheck.require(copy, demand, declared);
    }
    return copy;
  }

  /**
   * Returns this problem with the site confined to these areas, edges included, in place of any
   * given before. Solving it takes {@code io.gatepoint:gatepoint-solvers-polygon}.
   *
   * @throws InvalidInputException if there is no area
   */
  public Problem within(List<Area> areas) {
    if (areas.isEmpty()) {
      throw new InvalidInputException("The site must be within no area; give at least one.");
    }
    return new Problem(
        demand, territory, checked(areas, "Allowed area"), avoided, declared, gapWidth);
  }

  /**
   * Returns this problem with the site kept out of these areas, in place of any given before. The
   * site may be on their outer edge, and routes may cross them. Solving it takes {@code
   * io.gatepoint:gatepoint-solvers-polygon}.
   */
  public Problem avoiding(List<Area> areas) {
    return new Problem(
        demand, territory, allowed, checked(areas, "Avoided area"), declared, gapWidth);
  }

  /** Returns the points to be served. */
  public Demand demand() {
    return demand;
  }

  /** Returns the ground that routes cross. */
  public Territory territory() {
    return territory;
  }

  /** Returns the areas in one of which the site must be, or none if it is not confined. */
  public List<Area> allowedAreas() {
    return allowed;
  }

  /** Returns the areas that the site must stay out of. */
  public List<Area> avoidedAreas() {
    return avoided;
  }

  /** Returns what the points' numbers mean. */
  public CoordinateSystem coordinates() {
    return declared == null ? CoordinateSystem.PLANE : declared;
  }

  /** Returns whether distances are measured on the ellipsoid: geographic, with one ℓ2 norm. */
  public boolean isGeodesic() {
    return coordinates().isGeographic()
        && territory.normIn(Region.PLANE).orElse(null) instanceof LpNorm norm
        && norm.exponent() == 2;
  }

  /** Returns the unit of distances: "km", a network's own, or nothing in the plane. */
  public Optional<String> unit() {
    return territory
        .network()
        .map(NetworkTerritory::unit)
        .or(() -> Optional.of("km").filter(km -> coordinates().isGeographic()));
  }

  /** Returns the width in metres up to which gaps between geographic polygons are closed. */
  public double gapWidth() {
    return gapWidth;
  }

  /** Returns the doubts about how the problem was posed, which every answer to it repeats. */
  public List<String> warnings() {
    return declared == null
            && demand.coordinates().filter(CoordinateSystem::isGeographic).isPresent()
        ? List.of(
            "The demand is in longitude and latitude, but was solved as a plane, so distances are wrong."
                + " Use Problem.of(demand, territory, CoordinateSystem.LON_LAT), or PLANE if you mean that.")
        : List.of();
  }

  /** Returns whether areas limit where the site may be. */
  public boolean isRestricted() {
    return !allowed.isEmpty() || !avoided.isEmpty();
  }

  @Override
  public String toString() {
    return demand + "; " + territory;
  }
}
