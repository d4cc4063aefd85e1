package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.cuts.AffineFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The lower bound that evaluating one site gives over a cell: a concave minorant of the whole cost.
 * The site and all polygons are relative to the search's origin.
 */
final class TangentBound {
  private final Minorant minorant;
  private final Point site;
  private final boolean exact;
  private final AffineFunction atSite;

  /** The minorant at each vertex so far. One value can take a pass over the demand. */
  private final Map<Point, AffineFunction> atVertices = new HashMap<>();

  /** The part of a polygon that may hold a site below some level, and a bound on its cost. */
  record Remainder(ConvexPolygon polygon, double lowerBound) {}

  TangentBound(Minorant minorant, Point site, boolean exact) {
    this.minorant = minorant;
    this.site = site;
    this.exact = exact;
    atSite = minorant.at(0, 0);
  }

  Point site() {
    return site;
  }

  boolean isExact() {
    return exact;
  }

  /** Returns the cost of the site itself, or somewhat less if the bound is not exact. */
  double cost() {
    return Math.max(0, atSite.value());
  }

  private AffineFunction atVertex(ConvexPolygon polygon, int vertex) {
    return atVertices.computeIfAbsent(
        new Point(polygon.x(vertex) - site.x(), polygon.y(vertex) - site.y()),
        step -> minorant.at(step.x(), step.y()));
  }

  /**
   * Cuts off what cannot cost less than a level. The minorant is concave, so it is above the level
   * on the whole convex hull of any points where it is so, and its vertex values suffice.
   */
  Remainder below(double level, ConvexPolygon polygon) {
    int size = polygon.size();
    double[] excess = new double[size];
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = atVertex(polygon, i).value() - AffineFunction.ROUNDING * cost();
      excess[i] = value - level;
      bound = Math.min(bound, value);
    }
    List<Point> kept = new ArrayList<>();
    // A segment has one edge, not two.
    for (int i = 0, previous = size == 2 ? 0 : size - 1; i < size; previous = i++) {
      if ((excess[previous] < 0) != (excess[i] < 0)) {
        kept.add(zeroOnEdge(polygon, previous, i, excess));
      }
      if (excess[i] < 0) {
        kept.add(new Point(polygon.x(i), polygon.y(i)));
      }
    }
    return new Remainder(ConvexPolygon.of(kept), bound);
  }

  /** Interpolates from the nearer end, which keeps the most digits. */
  private static Point zeroOnEdge(ConvexPolygon polygon, int a, int b, double[] excess) {
    if (Math.abs(excess[b]) < Math.abs(excess[a])) {
      return zeroOnEdge(polygon, b, a, excess);
    }
    double share = excess[a] / (excess[a] - excess[b]);
    return new Point(
        polygon.x(a) + share * (polygon.x(b) - polygon.x(a)),
        polygon.y(a) + share * (polygon.y(b) - polygon.y(a)));
  }

  /** Returns how far the minorant drops below its value at the site, within a polygon. */
  double largestDrop(ConvexPolygon polygon) {
    double lowest = atSite.value();
    for (int i = 0; i < polygon.size(); i++) {
      lowest = Math.min(lowest, atVertex(polygon, i).value());
    }
    return atSite.value() - lowest;
  }

  /** Returns the most that demand gains within a polygon by leaving its routes to the site. */
  double switchingGain(ConvexPolygon polygon) {
    return gainAt(polygon, vertexOfMostGain(polygon));
  }

  /**
   * Returns the mean normal of the lines on which demand switches routes. It is the change in the
   * minorant's slope from the site to the vertex where switching gains the most.
   */
  Point switchingNormal(ConvexPolygon polygon) {
    AffineFunction there = atVertex(polygon, vertexOfMostGain(polygon));
    return new Point(atSite.slopeX() - there.slopeX(), atSite.slopeY() - there.slopeY());
  }

  private int vertexOfMostGain(ConvexPolygon polygon) {
    int most = 0;
    for (int i = 1; i < polygon.size(); i++) {
      most = gainAt(polygon, i) > gainAt(polygon, most) ? i : most;
    }
    return most;
  }

  private double gainAt(ConvexPolygon polygon, int vertex) {
    return atSite.at(polygon.x(vertex) - site.x(), polygon.y(vertex) - site.y())
        - atVertex(polygon, vertex).value();
  }
}
