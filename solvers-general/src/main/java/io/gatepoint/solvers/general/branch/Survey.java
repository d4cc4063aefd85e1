package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.Minorant.Height;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one evaluation says about a cell. ConvexPolygons and places are relative to the search's
 * origin.
 */
final class Survey {
  /** Lowers the minorant by more than the rounding in its sums can have raised it. */
  private static final double ROUNDING = 4e-14;

  private final Minorant minorant;
  private final Point place;
  private final boolean exact;
  private final Height atSite;
  private final Map<Point, Height> heights = new HashMap<>();

  /** The part of an outline that may hold a site below some level, and a bound on its cost. */
  record Rest(ConvexPolygon outline, double bound) {}

  Survey(Minorant minorant, Point place, boolean exact) {
    this.exact = exact;
    this.minorant = minorant;
    this.place = place;
    atSite = minorant.at(0, 0);
  }

  boolean isExact() {
    return exact;
  }

  /** Returns the cost of the site itself, or somewhat less if the survey is not exact. */
  double cost() {
    return Math.max(0, atSite.value());
  }

  private Height heightAt(ConvexPolygon outline, int vertex) {
    return heights.computeIfAbsent(
        new Point(outline.x(vertex) - place.x(), outline.y(vertex) - place.y()),
        step -> minorant.at(step.x(), step.y()));
  }

  /**
   * Cuts off what cannot be below a level. The minorant is concave, so along an edge it is above
   * its chord, and it is above the level between any places where it is so.
   */
  Rest below(double level, ConvexPolygon outline) {
    int size = outline.size();
    double[] excess = new double[size];
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = heightAt(outline, i).value() - ROUNDING * cost();
      excess[i] = value - level;
      bound = Math.min(bound, value);
    }
    List<Point> kept = new ArrayList<>();
    // A segment has one edge, not two.
    for (int i = 0, previous = size == 2 ? 0 : size - 1; i < size; previous = i++) {
      if ((excess[previous] < 0) != (excess[i] < 0)) {
        kept.add(atLevel(outline, previous, i, excess));
      }
      if (excess[i] < 0) {
        kept.add(new Point(outline.x(i), outline.y(i)));
      }
    }
    return new Rest(ConvexPolygon.of(kept), bound);
  }

  private static Point atLevel(ConvexPolygon outline, int a, int b, double[] excess) {
    if (Math.abs(excess[b]) < Math.abs(excess[a])) {
      return atLevel(outline, b, a, excess);
    }
    double share = excess[a] / (excess[a] - excess[b]);
    return new Point(
        outline.x(a) + share * (outline.x(b) - outline.x(a)),
        outline.y(a) + share * (outline.y(b) - outline.y(a)));
  }

  /** Returns how far the minorant falls below its value at the site, within an outline. */
  double fall(ConvexPolygon outline) {
    double lowest = atSite.value();
    for (int i = 0; i < outline.size(); i++) {
      lowest = Math.min(lowest, heightAt(outline, i).value());
    }
    return atSite.value() - lowest;
  }

  /** Returns the most that switching routes takes off the tangent plane, within an outline. */
  double sag(ConvexPolygon outline) {
    return sagAt(outline, mostSagging(outline));
  }

  /**
   * Returns the direction in which the minorant bends the most. Cuts across it run along the lines
   * where routes switch, so a level valley is not chopped into ever more pieces.
   */
  Point bend(ConvexPolygon outline) {
    Height there = heightAt(outline, mostSagging(outline));
    return new Point(atSite.slopeX() - there.slopeX(), atSite.slopeY() - there.slopeY());
  }

  private int mostSagging(ConvexPolygon outline) {
    int most = 0;
    for (int i = 1; i < outline.size(); i++) {
      most = sagAt(outline, i) > sagAt(outline, most) ? i : most;
    }
    return most;
  }

  private double sagAt(ConvexPolygon outline, int vertex) {
    return atSite.ahead(outline.x(vertex) - place.x(), outline.y(vertex) - place.y())
        - heightAt(outline, vertex).value();
  }
}
