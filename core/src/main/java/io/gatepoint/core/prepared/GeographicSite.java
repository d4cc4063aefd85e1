package io.gatepoint.core.prepared;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.territory.LazyRoutes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A costed site in longitude and latitude, which was measured in a plane. */
final class GeographicSite implements CostedSite {
  private static final double NOTABLE_DISTORTION = 0.005;

  private final Problem problem;
  private final Point site;
  private final CostedSite inPlane;
  private final PlaneProjection projection;
  private final double distortion;
  private final List<String> warnings;

  GeographicSite(
      Problem problem,
      Point site,
      CostedSite inPlane,
      PlaneProjection projection,
      List<String> otherWarnings) {
    this.problem = problem;
    this.site = site;
    this.inPlane = inPlane;
    this.projection = projection;
    distortion =
        problem.isGeodesic()
            ? 0
            : worstDistortion(inPlane.problem().demand(), List.of(inPlane.site()), projection);
    Set<String> all = new LinkedHashSet<>(otherWarnings);
    inPlane.warnings().stream().map(new Unprojection(projection)::ofMessage).forEach(all::add);
    distortionWarning(distortion).ifPresent(all::add);
    warnings = List.copyOf(all);
  }

  static Optional<String> distortionWarning(double distortion) {
    return distortion <= NOTABLE_DISTORTION
        ? Optional.empty()
        : Optional.of(
            ("The projection stretches lengths by up to %s%%, and costs with them. Solve a smaller"
                    + " area, or use one l2 norm, which is exact at any extent.")
                .formatted(Text.rounded(100 * distortion, 2)));
  }

  /** Takes demand and sites in the plane. */
  static double worstDistortion(Demand demand, List<Point> sites, PlaneProjection projection) {
    double worst = sites.stream().mapToDouble(projection::distortion).max().orElse(0);
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        worst = Math.max(worst, projection.distortion(demand.point(i)));
      }
    }
    return worst;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Point site() {
    return site;
  }

  @Override
  public double cost() {
    return inPlane.cost();
  }

  @Override
  public List<Route> routes() {
    return new LazyRoutes(problem, this::route);
  }

  // The ends are the caller's own numbers, which a round trip through the plane would change.
  private Route route(int index) {
    Route planar = inPlane.routes().get(index);
    List<Point> path = new ArrayList<>(List.of(problem.demand().point(index)));
    for (Point gate : planar.path().subList(1, planar.path().size() - 1)) {
      path.add(projection.fromPlane(gate));
    }
    path.add(site);
    return planar.withPath(path);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public CostedSite inPlane() {
    return inPlane;
  }

  @Override
  public PlaneProjection projection() {
    return projection;
  }

  @Override
  public double distortion() {
    return distortion;
  }

  @Override
  public String toString() {
    return site + ", cost " + cost();
  }
}
