package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.prepared.NetworkPreparation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The sites that a problem's new ones are chosen among. */
final class Candidates {
  private Candidates() {}

  /** Returns those that were given, or else the demand's own places, under the demand's ids. */
  static List<Facility> of(MultiSiteProblem problem) {
    if (!problem.choosesAmongDemand()) {
      return problem.candidates();
    }
    Demand demand = problem.base().demand();
    int[] points = IntStream.range(0, demand.size()).toArray();
    if (problem.distances().isEmpty() && !problem.hasCapacities()) {
      // A second site at one place could serve nobody, unless so many sites are asked for.
      Set<Point> places = new HashSet<>();
      int[] distinct = Arrays.stream(points).filter(i -> places.add(demand.point(i))).toArray();
      points = distinct.length >= problem.count().least() ? distinct : points;
    }
    Set<String> taken = new HashSet<>(problem.existing().stream().map(Facility::id).toList());
    List<Facility> sites = new ArrayList<>();
    for (int point : points) {
      String id = demand.id(point);
      // A table knows a site by its id, so there one that is taken is the same site.
      if (problem.distances().isEmpty() || !taken.contains(id)) {
        for (int copy = 2; !taken.add(id); copy++) {
          id = demand.id(point) + " (" + copy + ")";
        }
        sites.add(demand.hasPlaces() ? Facility.of(id, demand.point(point)) : Facility.named(id));
      }
    }
    return sites;
  }

  /** Returns the test whether a problem's areas allow a site at a place. */
  static Predicate<Point> allowedBy(AbstractPreparation given, SolveSetting setting) {
    Problem problem = given.problem();
    if (!problem.isRestricted()) {
      return place -> true;
    }
    AbstractPreparation prepared =
        given instanceof NetworkPreparation network
            ? setting.engine().prepare(network.straightProblem(), setting.faults())
            : given;
    SearchPlane plane = prepared.searchPlane();
    SiteAreas areas = new SiteAreas(prepared, plane, setting.selector());
    return place -> {
      Point inPlane = plane.projection().toPlane(place);
      return areas.surelyAllows(inPlane)
          || (areas.mayAllow(inPlane, areas.rounding(inPlane))
              && isOwnBestSite(place, prepared, areas.rounding(inPlane)));
    };
  }

  /** Beside an edge the solve for one site decides, so that both agree on what is allowed. */
  private static boolean isOwnBestSite(Point place, AbstractPreparation prepared, double rounding) {
    Demand alone = Demand.at(List.of(place));
    return prepared.withDemand(alone).solve(progress -> {}).cost() <= rounding;
  }
}
