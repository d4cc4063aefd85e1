package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tangents of a convex cost, and what they prove about a feasible set.
 *
 * <p>Its polygons are relative to the best site, so that they keep their digits however small they
 * become.
 */
public final class Bundle {
  /** The share of the tolerance that the search aims for; the rest absorbs rounding. */
  private static final double GAP_SHARE = 0.9;

  private final FeasibleSet feasible;
  private final double cutoff;
  private final double tolerance;
  private final List<Tangent> tangents = new ArrayList<>();
  private final List<AffineFunction> planes = new ArrayList<>();
  private @Nullable Tangent best;
  private Point origin;
  private ConvexPolygon domain;

  /** The part of the domain where every tangent is below the level. */
  private ConvexPolygon open;

  /**
   * Starts from known tangents; only a site that beats the cutoff by the tolerance is of interest.
   */
  public Bundle(
      FeasibleSet feasible, List<Tangent> known, Point near, double cutoff, double tolerance) {
    this.feasible = feasible;
    this.cutoff = cutoff;
    this.tolerance = tolerance;
    tangents.addAll(known);
    for (Tangent tangent : known) {
      if (improves(tangent)) {
        best = tangent;
      }
    }
    origin = best == null ? near : best.site();
    domain = feasible.search().domain(origin);
    open = rebuild();
  }

  private boolean improves(Tangent tangent) {
    return (best == null || tangent.cost() < best.cost()) && feasible.contains(tangent.site());
  }

  /** Cuts with one more tangent. */
  public void add(Tangent tangent) {
    tangents.add(tangent);
    if (improves(tangent)) {
      best = tangent;
      origin = tangent.site();
      domain = feasible.search().domain(origin);
      open = rebuild();
    } else {
      AffineFunction plane = AffineFunction.under(tangent, origin);
      planes.add(plane);
      open = plane.below(level(), open);
    }
  }

  private ConvexPolygon rebuild() {
    planes.clear();
    for (Tangent tangent : tangents) {
      planes.add(AffineFunction.under(tangent, origin));
    }
    return below(level());
  }

  private ConvexPolygon below(double level) {
    ConvexPolygon polygon = domain;
    // The newest tangents cut the most, which leaves the older ones nothing to do.
    for (int i = planes.size() - 1; i >= 0 && !polygon.isEmpty(); i--) {
      polygon = planes.get(i).below(level, polygon);
    }
    return polygon;
  }

  /** Shrinks the domain to a part, relative to the origin, that is known to hold a best site. */
  public void narrowTo(ConvexPolygon part) {
    domain = part;
    open = below(level());
  }

  /** Returns the tangent at the cheapest feasible site, if any was taken there. */
  public Optional<Tangent> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the tangents, oldest first. */
  public List<Tangent> tangents() {
    return Collections.unmodifiableList(tangents);
  }

  /** Returns the point that the polygons are relative to: the best site, once there is one. */
  public Point origin() {
    return origin;
  }

  /** Returns the cost that a site must beat to be of interest. */
  public double level() {
    return toBeat() * (1 - GAP_SHARE * tolerance);
  }

  private double toBeat() {
    return best == null ? cutoff : Math.min(cutoff, best.cost());
  }

  /** Returns whether no site can beat the level. */
  public boolean isClosed() {
    return open.isEmpty() || toBeat() == 0;
  }

  /** Returns a cost that no feasible site can beat: the lowest point of the highest tangent. */
  public double lowerBound() {
    ConvexPolygon polygon = below(toBeat());
    if (polygon.isEmpty()) {
      return toBeat();
    }
    double bound = open.isEmpty() ? level() : 0;
    for (AffineFunction plane : planes) {
      bound = Math.max(bound, plane.lowestOn(polygon));
    }
    // A tangent that stays below that bound is nowhere the highest.
    List<AffineFunction> active = new ArrayList<>();
    for (AffineFunction plane : planes) {
      if (plane.highestOn(polygon) >= bound) {
        active.add(plane);
      }
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (AffineFunction plane : active) {
      lowest = Math.min(lowest, plane.lowestOn(plane.onTop(active, polygon)));
    }
    return Math.min(toBeat(), Double.isFinite(lowest) ? Math.max(bound, lowest) : bound);
  }

  /** Returns the centroid of the sites that may still beat the level. */
  public Point centroid() {
    Point offset = open.centroid();
    return siteAt(offset.x(), offset.y());
  }

  Point siteAt(double x, double y) {
    return new Point(origin.x() + x, origin.y() + y);
  }

  List<AffineFunction> planes() {
    return planes;
  }

  ConvexPolygon domain() {
    return domain;
  }

  ConvexPolygon open() {
    return open;
  }
}
