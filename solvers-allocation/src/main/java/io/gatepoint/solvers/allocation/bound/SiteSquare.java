package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.SearchPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A square of sites on one side of the line, with its edges along and across that line.
 *
 * @param ux the direction of one pair of edges, with {@code uy}
 * @param half half its width
 */
public record SiteSquare(Side side, double x, double y, double ux, double uy, double half) {
  /** Below this many ulps of its coordinates, a square's quarters could not be told apart. */
  private static final int LEAST_ULPS = 16;

  /** Returns squares that together hold every site within a distance of some point. */
  public static List<SiteSquare> covering(SearchPlane plane, double distance) {
    ConvexPolygon domain = plane.domain(distance);
    Line line = plane.dividingLine().orElse(null);
    Point middle = line == null ? domain.centroid() : line.project(domain.centroid());
    double half =
        IntStream.range(0, domain.size())
            .mapToDouble(k -> middle.distanceTo(new Point(domain.x(k), domain.y(k))))
            .max()
            .orElseThrow();
    if (line == null) {
      return List.of(new SiteSquare(Side.LEFT, middle.x(), middle.y(), 1, 0, half));
    }
    double ux = line.directionX();
    double uy = line.directionY();
    return Arrays.stream(Side.values())
        .map(
            side ->
                new SiteSquare(
                    side,
                    middle.x() - side.sign() * half * uy,
                    middle.y() + side.sign() * half * ux,
                    ux,
                    uy,
                    half))
        .toList();
  }

  /** Returns the quarters in which the search's areas may allow a site. */
  public List<SiteSquare> allowedQuarters(AllocationSearch search) {
    List<SiteSquare> allowed = new ArrayList<>(4);
    for (int which = 0; which < 4; which++) {
      SiteSquare quarter = quarter(which);
      if (search.mayAllow(quarter.centre(), quarter.radius())) {
        allowed.add(quarter);
      }
    }
    return allowed;
  }

  private SiteSquare quarter(int which) {
    double along = which % 2 == 0 ? half / 2 : -half / 2;
    double across = which < 2 ? half / 2 : -half / 2;
    return new SiteSquare(
        side, x + along * ux - across * uy, y + along * uy + across * ux, ux, uy, half / 2);
  }

  /** Returns whether it is large enough to be quartered. */
  public boolean isDivisible() {
    return half > LEAST_ULPS * Math.ulp(Math.abs(x) + Math.abs(y));
  }

  /** Returns the distance from its centre to a corner. */
  public double radius() {
    return half * Math.sqrt(2);
  }

  /** Returns its centre. */
  public Point centre() {
    return new Point(x, y);
  }
}
