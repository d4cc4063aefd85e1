package io.gatepoint.core.prepared;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.Evaluator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Longitude and latitude with norms that need a plane. The projection is that of the demand that
 * was prepared, so every site and every part of the demand is costed alike.
 */
final class ProjectedPreparation extends AbstractPreparation {
  /** In km. A site on an obstacle's edge can fall this far inside on its way through degrees. */
  private static final double MICROMETRE = 1e-9;

  private final PlanarPreparation plane;
  private final PlaneProjection projection;
  private final Unprojection unprojection;
  private final List<String> warnings;

  private ProjectedPreparation(
      Problem problem, PlanarPreparation plane, PlaneProjection projection, List<String> warnings) {
    super(plane.engine, problem);
    this.plane = plane;
    this.projection = projection;
    this.unprojection = new Unprojection(projection);
    this.warnings = warnings;
  }

  static ProjectedPreparation of(Engine engine, Problem problem, EarthModel earth, Faults faults) {
    Geodesy.Projected projected = earth.call(Geodesy.Prepared::aroundDemand);
    PlanarPreparation plane =
        new Unprojection(projected.projection())
            .ofRefusals(() -> PlanarPreparation.of(engine, projected.problem(), faults));
    return new ProjectedPreparation(problem, plane, projected.projection(), earth.warnings());
  }

  @Override
  public AbstractPreparation withDemand(Demand points) {
    return new ProjectedPreparation(
        problem.withDemand(points),
        plane.withDemand(points.mapped(projection::toPlane)),
        projection,
        warnings);
  }

  @Override
  public AbstractPreparation onBank(Side bank) {
    return new ProjectedPreparation(problem, plane.onBank(bank), projection, warnings);
  }

  @Override
  public SearchPlane searchPlane() {
    return plane.searchPlane(projection);
  }

  @Override
  public Problem areasInSearchPlane(SearchPlane searchPlane) {
    return plane.problem;
  }

  @Override
  public CheckedSolution solve(SolveRequest request) {
    CheckedSolution planar = unprojection.solve(plane, request);
    Point site =
        new Geodesy.Projected(plane.problem, projection).restore(planar.site(), problem.demand());
    CostedSite best = new GeographicSite(problem, site, planar, projection, warnings);
    return planar.at(best, planar.lowerBound(), planar.status(), request.budget().elapsed());
  }

  @Override
  void measure(Point site, double[] distances, Evaluator.@Nullable Slopes slopes) {
    tryPlaces(
        site,
        place -> {
          plane.measure(place, distances, slopes);
          return Optional.of(distances[0]).filter(Double::isFinite);
        });
  }

  @Override
  double[] costsOf(List<Point> sites) {
    Function<Point, Optional<Double>> finiteCost =
        place -> Optional.of(plane.costsOf(List.of(place))[0]).filter(Double::isFinite);
    return sites.stream()
        .mapToDouble(site -> tryPlaces(site, finiteCost).orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  @Override
  Optional<CostedSite> reach(Point site) {
    return tryPlaces(site, plane::reach)
        .map(planar -> new GeographicSite(problem, site, planar, projection, warnings));
  }

  /** Asks about a site's place in the plane and, if that is out of reach, eight just beside it. */
  private <T> Optional<T> tryPlaces(Point site, Function<Point, Optional<T>> question) {
    Point place = projection.toPlane(site);
    Optional<T> answer = unprojection.ofRefusals(() -> question.apply(place));
    for (int i = 1; i <= 8 && answer.isEmpty(); i++) {
      double angle = i * Math.PI / 4;
      answer =
          question.apply(
              new Point(
                  place.x() + MICROMETRE * Math.cos(angle),
                  place.y() + MICROMETRE * Math.sin(angle)));
    }
    return answer;
  }

  @Override
  public double distortion(List<Point> sites) {
    return GeographicSite.worstDistortion(
        plane.problem.demand(), sites.stream().map(projection::toPlane).toList(), projection);
  }

  @Override
  public List<String> warnings(double distortion) {
    return Stream.of(
            plane.warnings(0).stream(),
            warnings.stream(),
            GeographicSite.distortionWarning(distortion).stream())
        .flatMap(part -> part)
        .toList();
  }
}
