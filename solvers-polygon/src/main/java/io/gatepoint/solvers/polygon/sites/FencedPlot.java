package io.gatepoint.solvers.polygon.sites;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.CellConstraint;
import io.gatepoint.solvers.general.branch.ConvexPolygons;
import io.gatepoint.solvers.polygon.ground.AllowedGround;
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
final class FencedPlot implements CellConstraint {
  private static final int FEW_FENCES = 3;

  /** Halving never parts edges that meet, so one this much longer than its cell is cut along. */
  private static final int LONG_FENCE = 256;

  private final Point origin;
  private final Predicate<Point> allowed;
  private final List<Fence> fences;

  FencedPlot(Point origin, Predicate<Point> allowed, List<Fence> fences) {
    this.origin = origin;
    this.allowed = allowed;
    this.fences = fences;
  }

  @Override
  public Optional<Point> admit(Point site) {
    if (!fences.isEmpty()) {
      return Optional.of(site).filter(allowed);
    }
    // Looking any farther would take a forbidden sliver beside an edge for allowed ground.
    double reach = 2 * Math.ulp(Math.max(1, ConvexPolygons.l1Length(site)));
    return AllowedGround.nudged(
        site,
        near ->
            Math.abs(near.x() - site.x()) + Math.abs(near.y() - site.y()) <= reach
                && allowed.test(near));
  }

  @Override
  public Optional<List<Subcell>> divide(ConvexPolygon outline) {
    if (fences.isEmpty()) {
      return isForbidden(outline) ? Optional.of(List.of()) : Optional.empty();
    }
    Fence longest = fences.stream().max(Comparator.comparingDouble(Fence::length)).orElseThrow();
    boolean alongFence =
        fences.size() <= FEW_FENCES
            || longest.length()
                >= LONG_FENCE * ConvexPolygons.l1Length(ConvexPolygons.diameter(outline));
    List<Fence> left = new ArrayList<>(fences);
    if (alongFence) {
      left.remove(longest);
    }
    List<Subcell> parts = new ArrayList<>();
    for (ConvexPolygon part : alongFence ? longest.cut(outline) : ConvexPolygons.halves(outline)) {
      FencedPlot plot =
          new FencedPlot(origin, allowed, left.stream().filter(it -> it.mayMeet(part)).toList());
      if (!part.isEmpty() && !plot.isForbidden(part)) {
        parts.add(new Subcell(part, plot));
      }
    }
    return Optional.of(parts);
  }

  private boolean isForbidden(ConvexPolygon outline) {
    Point centre = outline.centroid();
    return fences.isEmpty()
        && admit(new Point(origin.x() + centre.x(), origin.y() + centre.y())).isEmpty();
  }
}
