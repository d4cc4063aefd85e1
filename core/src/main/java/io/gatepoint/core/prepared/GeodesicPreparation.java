package io.gatepoint.core.prepared;

import io.gatepoint.api.Area;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.plugins.CallerFailure;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.Evaluator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Longitude and latitude with one ℓ2 norm: true geodesics. Each site is costed in the projection
 * centred on it, in which its distances are true.
 */
final class GeodesicPreparation extends AbstractPreparation {
  private static final Point CENTRE = new Point(0, 0);

  /** The share by which a bound may exceed the cost, by rounding in the geodesy's own sums. */
  private static final double BOUND_SLACK = 1e-11;

  private final EarthModel earth;

  /** The norm, prepared for any demand in a plane. */
  private final PlanarPreparation plane;

  private GeodesicPreparation(Problem problem, EarthModel earth, PlanarPreparation plane) {
    super(plane.engine, problem);
    this.earth = earth;
    this.plane = plane;
  }

  static GeodesicPreparation of(Engine engine, Problem problem, EarthModel earth) {
    Problem planar = Problem.of(problem.demand(), problem.territory(), CoordinateSystem.PLANE);
    return new GeodesicPreparation(problem, earth, PlanarPreparation.of(engine, planar));
  }

  @Override
  public AbstractPreparation withDemand(Demand points) {
    return new GeodesicPreparation(problem.withDemand(points), earth, plane);
  }

  @Override
  public SearchPlane searchPlane() {
    return earth.call(it -> it.searchPlane(problem.demand()));
  }

  // The areas come by way of a projection, for which their edges were cut short and gaps closed.
  @Override
  public Problem areasInSearchPlane(SearchPlane searchPlane) {
    Geodesy.Projected local = earth.call(Geodesy.Prepared::aroundDemand);
    UnaryOperator<Point> move =
        place -> searchPlane.projection().toPlane(local.projection().fromPlane(place));
    UnaryOperator<Area> moved = area -> area.withRings(ring -> ring.stream().map(move).toList());
    List<Area> allowed = local.problem().allowedAreas().stream().map(moved).toList();
    Problem anywhere = Problem.of(searchPlane.points(), problem.territory());
    return (allowed.isEmpty() ? anywhere : anywhere.within(allowed))
        .avoiding(local.problem().avoidedAreas().stream().map(moved).toList());
  }

  @Override
  public CheckedSolution solve(SolveRequest request) {
    PlanarSolves solves = new PlanarSolves(request);
    Geodesy.Median median = earth.call(it -> it.median(problem.demand(), solves));
    CheckedSolution last = solves.last;
    CostedSite best = costed(median.site(), median.aroundSite(), solves.warnings);
    if (last == null || !(median.lowerBound() <= best.cost() * (1 + BOUND_SLACK))) {
      String what =
          last == null
              ? "never solved in a plane"
              : "claimed the lower bound "
                  + median.lowerBound()
                  + " where a site costs "
                  + best.cost();
      throw earth.geodesy().fault(what).asError();
    }
    boolean stopped = last.status() == Status.STOPPED || request.budget().isSpent();
    Status status =
        CheckedSolution.status(best.cost(), median.lowerBound(), solves.tolerance(), stopped);
    return last.at(best, median.lowerBound(), status, request.budget().elapsed());
  }

  @Override
  void measure(Point site, double[] distances, Evaluator.@Nullable Slopes slopes) {
    seenFrom(site).measure(CENTRE, distances, slopes);
  }

  @Override
  double[] costsOf(List<Point> sites) {
    return sites.stream().mapToDouble(site -> seenFrom(site).costsOf(List.of(CENTRE))[0]).toArray();
  }

  private PlanarPreparation seenFrom(Point site) {
    return plane.withDemand(earth.call(it -> problem.demand().mapped(it.centredOn(site)::toPlane)));
  }

  @Override
  Optional<CostedSite> reach(Point site) {
    return Optional.of(
        costed(site, earth.call(it -> it.around(site, problem.demand())), List.of()));
  }

  private CostedSite costed(Point site, Geodesy.Projected around, List<String> warnings) {
    return new GeographicSite(
        problem,
        site,
        PlanarPreparation.of(engine, around.problem()).evaluate(CENTRE),
        around.projection(),
        Stream.concat(warnings.stream(), earth.warnings().stream()).toList());
  }

  /** The planar solves that the geodesy asks for, all within one request's budget. */
  private final class PlanarSolves implements Geodesy.PlanarSolver {
    private final SolveRequest request;
    private @Nullable CheckedSolution last;
    private List<String> warnings = List.of();

    PlanarSolves(SolveRequest request) {
      this.request = request;
    }

    @Override
    public Solution solve(Geodesy.Projected projected) {
      Unprojection unprojection = new Unprojection(projected.projection());
      try {
        last = unprojection.solve(PlanarPreparation.of(engine, projected.problem()), request);
      } catch (RuntimeException notTheGeodesys) {
        throw new CallerFailure(notTheGeodesys);
      }
      warnings = last.warnings().stream().map(unprojection::ofMessage).toList();
      return last;
    }

    @Override
    public void inParallel(int tasks, double nanos, IntConsumer task) {
      engine.workers().inParallel(tasks, nanos, task);
    }

    @Override
    public Optional<Point> start() {
      return Optional.ofNullable(request.start());
    }

    @Override
    public double tolerance() {
      return engine.policy().tolerance();
    }

    @Override
    public boolean shouldStop() {
      return request.budget().isSpent();
    }
  }

  @Override
  public List<String> warnings(double distortion) {
    return Stream.concat(plane.warnings(0).stream(), earth.warnings().stream()).toList();
  }
}
