package io.gatepoint.solvers.polygon.areas;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.RegionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Warns of a site in a sliver. Polygons that are meant to meet often leave a hairline gap, and the
 * best site is then in that gap, far from any real ground.
 *
 * <p>The ground joined to the site is measured in ever smaller boxes, since a sliver may be crooked
 * and may open onto wide ground at any distance.
 */
public final class Slivers {
  /** A sliver is this many times narrower than it is long, and than the problem is wide. */
  private static final double NARROWNESS = 500;

  /** The smallest box is a millionth of the problem: a shorter gap moves the site by nothing. */
  private static final int HALVINGS = 20;

  /** If any of so many places round the site is allowed, the ground is wide at that scale. */
  private static final int PROBES = 16;

  private static final String WARNING =
      "The site is in a sliver: a very narrow gap beside avoided areas or obstacles, which is probably a crack in the data. If it is, make the polygons meet or overlap there.";

  private Slivers() {}

  /**
   * Returns a result, with a warning if its site is in a sliver.
   *
   * @param allows whether the site may be at a place
   * @param inside the ground in a box on which it may be
   */
  public static RegionResult warnOf(
      RegionResult result,
      Problem problem,
      Predicate<Point> allows,
      Function<Envelope, Geometry> inside) {
    Point site = result.site().orElse(null);
    if (site == null) {
      return result;
    }
    Envelope box = Areas.extent(problem.demand());
    box.expandToInclude(site.x(), site.y());
    double size = box.getDiameter();
    return isInSliver(site, size, allows, inside) && !isDrawnNarrow(site, size, problem)
        ? result.withWarning(WARNING)
        : result;
  }

  /** An allowed area that is itself narrow, such as a strip along a road, is meant to be so. */
  private static boolean isDrawnNarrow(Point site, double size, Problem problem) {
    Geometry allowed = Areas.union(problem.allowedAreas());
    return isInSliver(site, size, place -> false, box -> Areas.clip(box, allowed, true));
  }

  private static boolean isInSliver(
      Point site, double size, Predicate<Point> allows, Function<Envelope, Geometry> inside) {
    double rounding = NARROWNESS * Math.ulp(Math.abs(site.x()) + Math.abs(site.y()) + size);
    double reach = size;
    for (int i = 0; i <= HALVINGS && reach > rounding; i++, reach /= 2) {
      // Each round of probes is turned, so that none keeps to the line of a sliver.
      if (!anyProbe(site, reach, i + 1, allows)) {

        Geometry ground = joinedTo(site, inside.apply(Areas.square(site, reach)), rounding);
        double length = Math.min(size, ground.getEnvelopeInternal().getDiameter());
        // Twice the area over the perimeter is the width of a strip, however it winds or branches.
        if (NARROWNESS * 2 * ground.getArea() < length * ground.getLength()) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean anyProbe(Point site, double reach, double turn, Predicate<Point> allows) {
    return IntStream.range(0, PROBES)
        .anyMatch(i -> allows.test(Areas.onCircle(site, reach, turn + 2 * Math.PI * i / PROBES)));
  }

  private static Geometry joinedTo(Point site, Geometry ground, double rounding) {
    Geometry place = Areas.FACTORY.createPoint(Areas.coordinate(site));
    List<Geometry> joined = new ArrayList<>();
    for (int part = 0; part < ground.getNumGeometries(); part++) {
      if (ground.getGeometryN(part).isWithinDistance(place, rounding)) {
        joined.add(ground.getGeometryN(part));
      }
    }
    return Areas.FACTORY.buildGeometry(joined);
  }
}
