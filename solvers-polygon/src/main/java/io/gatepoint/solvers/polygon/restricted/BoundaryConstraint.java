package io.gatepoint.solvers.polygon.restricted;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.CellConstraint;
import io.gatepoint.solvers.general.branch.ConvexPolygons;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A cell with the edges of the allowed ground that may run through it. It is halved while they are
 * many, and then cut along them, until each part is wholly allowed or wholly forbidden. Only cells
 * that may hold the best site are ever divided, so most edges are never cut along.
 */
final class BoundaryConstraint implements CellConstraint {
  private static final int FEW_SEGMENTS = 3;

  /**
   * Halving never separates segments that meet at a vertex. So once a segment is this many times
   * longer than the cell, the cell is cut along it.
   */
  private static final int LONG_SEGMENT = 256;

  private final Point origin;
  private final Predicate<Point> allowed;
  private final List<BoundarySegment> boundary;

  BoundaryConstraint(Point origin, Predicate<Point> allowed, List<BoundarySegment> boundary) {
    this.origin = origin;
    this.allowed = allowed;
    this.boundary = boundary;
  }

  @Override
  public Optional<Point> admit(Point site) {
    if (!boundary.isEmpty()) {
      return Optional.of(site).filter(allowed);
    }
    // Looking any farther would take a forbidden sliver beside an edge for allowed ground.
    double reach = 2 * Math.ulp(Math.max(1, ConvexPolygons.l1Length(site)));
    return AllowedRegion.nudged(
        site,
        near ->
            Math.abs(near.x() - site.x()) + Math.abs(near.y() - site.y()) <= reach
                && allowed.test(near));
  }

  @Override
  public Optional<List<Subcell>> divide(ConvexPolygon outline) {
    if (boundary.isEmpty()) {
      return isForbidden(outline) ? Optional.of(List.of()) : Optional.empty();
    }
    BoundarySegment longest =
        boundary.stream().max(Comparator.comparingDouble(BoundarySegment::length)).orElseThrow();
    boolean alongSegment =
        boundary.size() <= FEW_SEGMENTS
            || longest.length()
                >= LONG_SEGMENT * ConvexPolygons.l1Length(ConvexPolygons.diameter(outline));
    List<BoundarySegment> remaining = new ArrayList<>(boundary);
    if (alongSegment) {
      remaining.remove(longest);
    }
    List<Subcell> parts = new ArrayList<>();
    for (ConvexPolygon part :
        alongSegment ? longest.cut(outline) : ConvexPolygons.halves(outline)) {
      BoundaryConstraint constraint =
          new BoundaryConstraint(
              origin, allowed, remaining.stream().filter(it -> it.mayMeet(part)).toList());
      if (!part.isEmpty() && !constraint.isForbidden(part)) {
        parts.add(new Subcell(part, constraint));
      }
    }
    return Optional.of(parts);
  }

  private boolean isForbidden(ConvexPolygon outline) {
    Point centre = outline.centroid();
    return boundary.isEmpty()
        && admit(new Point(origin.x() + centre.x(), origin.y() + centre.y())).isEmpty();
  }
}
