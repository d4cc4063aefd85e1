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
 * The tangents of a convex cost, and what they prove about a piece of ground.
 *
 * <p>Its polygons are relative to the best site, so that they keep their digits however small they
 * become.
 */
public final class Bundle {
  /** The share of the tolerance that the search aims for; the rest absorbs rounding. */
  private static final double AIM = 0.9;

  private final Ground ground;
  private final double cutoff;
  private final double tolerance;
  private final List<Tangent> tangents = new ArrayList<>();
  private final List<Plane> planes = new ArrayList<>();
  private @Nullable Tangent best;
  private Point origin;
  private ConvexPolygon domain;
  private ConvexPolygon open;

  /**
   * Starts from known tangents; only a site that beats the cutoff by the tolerance is of interest.
   */
  public Bundle(Ground ground, List<Tangent> known, Point near, double cutoff, double tolerance) {
    this.ground = ground;
    this.cutoff = cutoff;
    this.tolerance = tolerance;
    tangents.addAll(known);
    for (Tangent tangent : known) {
      if (improves(tangent)) {
        best = tangent;
      }
    }
    origin = best == null ? near : best.site();
    domain = ground.around(origin);
    open = rebuild();
  }

  private boolean improves(Tangent tangent) {
    return (best == null || tangent.cost() < best.cost()) && ground.holds(tangent.site());
  }

  /** Cuts with one more tangent. */
  public void add(Tangent tangent) {
    tangents.add(tangent);
    if (improves(tangent)) {
      best = tangent;
      origin = tangent.site();
      domain = ground.around(origin);
      open = rebuild();
    } else {
      Plane plane = Plane.under(tangent, origin);
      planes.add(plane);
      open = plane.below(level(), open);
    }
  }

  private ConvexPolygon rebuild() {
    planes.clear();
    for (Tangent tangent : tangents) {
      planes.add(Plane.under(tangent, origin));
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

  /** Returns the tangent at the cheapest site on the ground, if any was taken there. */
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
    return toBeat() * (1 - AIM * tolerance);
  }

  private double toBeat() {
    return best == null ? cutoff : Math.min(cutoff, best.cost());
  }

  /** Returns whether no site can beat the level. */
  public boolean isClosed() {
    return open.isEmpty() || toBeat() == 0;
  }

  /**
   * Returns a cost that no site on the ground can beat: the lowest point of the highest tangent.
   */
  public double lowerBound() {
    ConvexPolygon polygon = below(toBeat());
    if (polygon.isEmpty()) {
      return toBeat();
    }
    double floor = open.isEmpty() ? level() : 0;
    for (Plane plane : planes) {
      floor = Math.max(floor, plane.lowestOn(polygon));
    }
    List<Plane> rivals = new ArrayList<>();
    for (Plane plane : planes) {
      if (plane.highestOn(polygon) >= floor) {
        rivals.add(plane);
      }
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (Plane plane : rivals) {
      lowest = Math.min(lowest, plane.lowestOn(plane.onTop(rivals, polygon)));
    }
    return Math.min(toBeat(), Double.isFinite(lowest) ? Math.max(floor, lowest) : floor);
  }

  /** Returns the centre of gravity of the sites that may still beat the level. */
  public Point centre() {
    Point offset = open.centroid();
    return siteAt(offset.x(), offset.y());
  }

  Point siteAt(double x, double y) {
    return new Point(origin.x() + x, origin.y() + y);
  }

  List<Plane> planes() {
    return planes;
  }

  ConvexPolygon domain() {
    return domain;
  }

  ConvexPolygon open() {
    return open;
  }
}
