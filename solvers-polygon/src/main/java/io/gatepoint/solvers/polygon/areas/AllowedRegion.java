package io.gatepoint.solvers.polygon.areas;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.AreaOverlay;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Where a problem's site may be: in an allowed area and not inside an avoided one, edges kept. */
public final class AllowedRegion {
  private static final int DIRECTIONS = 32;
  private static final int FARTHEST_NUDGE_IN_ULPS = 1 << 12;

  /**
   * The widest gap between polygons that is closed. It is measured in ulps of the demand's
   * coordinates, since those of a vast area could swallow a small area near the demand.
   */
  private static final int WIDEST_SEAM_IN_ULPS = 1 << 12;

  private final Geometry avoided;
  private final PointOnGeometryLocator inAvoided;

  /** The allowed areas less the avoided ones, or null if the site is not confined. */
  private final @Nullable Geometry confined;

  private final @Nullable PointOnGeometryLocator inAllowed;

  private AllowedRegion(Problem problem, Envelope demand) {
    avoided = withoutSeams(Areas.union(problem.avoidedAreas()), problem, demand);
    inAvoided = new IndexedPointInAreaLocator(avoided);
    if (problem.allowedAreas().isEmpty()) {
      confined = null;
      inAllowed = null;
      return;
    }
    Geometry allowed = Areas.union(problem.allowedAreas());
    inAllowed = new IndexedPointInAreaLocator(allowed);
    confined = withoutSeams(Areas.overlay(allowed, avoided, OverlayNG.DIFFERENCE), problem, demand);
    if (confined.isEmpty()) {
      throw new InvalidInputException(
          "No place is left for the site: the avoided areas %s cover the allowed areas %s; allow more or avoid less."
              .formatted(problem.avoidedAreas(), problem.allowedAreas()));
    }
  }

  /**
   * Closes what is only as wide as rounding. A vertex that is meant to lie on a neighbour's slanted
   * edge misses it by that much, and the seam would otherwise count as ground.
   */
  private static Geometry withoutSeams(Geometry shape, Problem problem, Envelope demand) {
    long polygons =
        Stream.concat(problem.allowedAreas().stream(), problem.avoidedAreas().stream())
            .mapToLong(area -> area.polygons().size())
            .sum();
    if (polygons < 2 || shape.isEmpty()) {
      return shape;
    }
    double width =
        Math.min(
            Areas.rounding(magnitude(shape.getEnvelopeInternal())),
            WIDEST_SEAM_IN_ULPS * Math.ulp(magnitude(demand)));
    return Areas.snapped(shape, width);
  }

  private static double magnitude(Envelope box) {
    return Math.max(
        Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
  }

  /**
   * Returns the ground that a problem leaves for its site.
   *
   * @throws InvalidInputException if an area is malformed, or no place is left
   */
  public static AllowedRegion of(Problem problem) {
    return of(problem, Areas.extent(problem.demand()));
  }

  /** Returns the same for any demand in a box, whose coordinates set the precision. */
  public static AllowedRegion of(Problem problem, Envelope demand) {
    return new AllowedRegion(problem, demand);
  }

  /** Returns whether the site may be here. The test is exact. */
  public boolean allows(Point site) {
    Coordinate place = Areas.coordinate(site);
    return (inAllowed == null || inAllowed.locate(place) != Location.EXTERIOR)
        && inAvoided.locate(place) != Location.INTERIOR;
  }

  /** Returns the ground with its edges indexed, for many questions about distances. */
  public AreaOverlay.Ground indexed() {
    return confined == null
        ? new IndexedGround(avoided, Location.INTERIOR)
        : new IndexedGround(confined, Location.EXTERIOR);
  }

  /** Returns the allowed ground in a box. It is made of polygons, and may be empty. */
  public Geometry inside(Envelope box) {
    return confined == null ? Areas.clip(box, avoided, false) : Areas.clip(box, confined, true);
  }

  /**
   * Returns a box round every edge of the allowed ground: outside it, the site may be everywhere or
   * nowhere. It is the null envelope if the problem has no areas.
   */
  public Envelope extent() {
    return (confined == null ? avoided : confined).getEnvelopeInternal();
  }

  /**
   * Returns an allowed point within rounding error of this one, if there is one. A point computed
   * on a slanted edge falls on either side of it.
   */
  public Optional<Point> nudged(Point site) {
    return nudged(site, this::allows);
  }

  /**
   * Returns the point itself or one within rounding error of it that passes a test, if any does.
   */
  public static Optional<Point> nudged(Point site, Predicate<Point> test) {
    if (test.test(site)) {
      return Optional.of(site);
    }
    double ulp = Math.ulp(Math.max(1, Math.max(Math.abs(site.x()), Math.abs(site.y()))));
    for (int ulps = 1; ulps <= FARTHEST_NUDGE_IN_ULPS; ulps *= 4) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        Point near = Areas.onCircle(site, ulps * ulp, angle);
        if (test.test(near)) {
          return Optional.of(near);
        }
      }
    }
    return Optional.empty();
  }
}
