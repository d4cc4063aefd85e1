package io.gatepoint.core.prepared;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Route;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.Evaluator;
import io.gatepoint.core.territory.LazyRoutes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Demand joined to a {@link NetworkTerritory}. Each site's distances are one shortest-path tree.
 */
public final class NetworkPreparation extends AbstractPreparation {
  private record NetworkSite(
      Problem problem, Point site, double cost, List<Route> routes, List<String> warnings)
      implements CostedSite {
    @Override
    public String toString() {
      return site + ", cost " + cost;
    }
  }

  private final NetworkTerritory network;
  private final JoinedDemand joined;

  private NetworkPreparation(Engine engine, Problem problem) {
    super(engine, problem);
    network = problem.territory().network().orElseThrow();
    joined = network.join(problem.demand(), "point");
  }

  static NetworkPreparation of(Engine engine, Problem problem) {
    if (!problem.coordinates().isGeographic()) {
      throw new InvalidInputException(
          "Roads need longitude and latitude, and this problem is in the plane; use Problem.of(demand, territory, CoordinateSystem.LON_LAT).");
    }
    return new NetworkPreparation(engine, problem);
  }

  /** Returns the engine that made this preparation. */
  public Engine engine() {
    return engine;
  }

  /** Returns the territory. */
  public NetworkTerritory network() {
    return network;
  }

  /** Returns the demand on the network. */
  public JoinedDemand joined() {
    return joined;
  }

  /** Returns the same demand and areas with straight trips, as a search in a plane needs them. */
  public Problem straightProblem() {
    return problem.withTerritory(Territory.uniform(Norm.lp(2)));
  }

  @Override
  public CheckedSolution solve(SolveRequest request) {
    return engine.onNetwork().apply(this, request);
  }

  @Override
  public NetworkPreparation withDemand(Demand points) {
    return new NetworkPreparation(engine, problem.withDemand(points));
  }

  @Override
  public SearchPlane searchPlane() {
    return engine.prepare(straightProblem()).searchPlane();
  }

  @Override
  public Problem areasInSearchPlane(SearchPlane plane) {
    return engine.prepare(straightProblem()).areasInSearchPlane(plane);
  }

  @Override
  public List<String> warnings(double distortion) {
    return Stream.concat(
            engine.policy().registry().failures().stream().map(ProviderException::getMessage),
            joined.warnings().stream())
        .toList();
  }

  /** The trip is driven from its start, which is therefore the site, and its path runs that way. */
  @Override
  public Route route(Point from, Point to) {
    Route back = withDemand(alone(to)).evaluate(from).routes().get(0);
    List<Point> path = new ArrayList<>(back.path());
    Collections.reverse(path);
    return Route.of(path, back.distance());
  }

  private static Demand alone(Point place) {
    return Demand.at(List.of(place)).withIds(List.of(place.toString()));
  }

  @Override
  void measure(Point site, double[] distances, Evaluator.@Nullable Slopes slopes) {
    if (slopes != null) {
      throw new InvalidInputException(
          "Distances on a network have no slopes; ask for the distances alone.");
    }
    joined.distancesFrom(site, distances);
  }

  @Override
  double[] costsOf(List<Point> sites) {
    return sites.stream().map(this::distancesFrom).mapToDouble(this::weighted).toArray();
  }

  private double[] distancesFrom(Point site) {
    double[] distances = new double[problem.demand().size()];
    joined.distancesFrom(site, distances);
    return distances;
  }

  private double weighted(double[] distances) {
    Demand demand = problem.demand();
    return IntStream.range(0, distances.length)
        .filter(i -> demand.weight(i) > 0)
        .mapToDouble(i -> demand.weight(i) * distances[i])
        .sum();
  }

  @Override
  Optional<CostedSite> reach(Point site) {
    return Optional.of(costed(site, warnings(0)));
  }

  /** Costs a site, and adds to some warnings if it is far from the network. */
  public CostedSite costed(Point site, List<String> warnings) {
    List<String> all = new ArrayList<>(warnings);
    // A site on a demand point has been named with the demand.
    Demand demand = problem.demand();
    if (IntStream.range(0, demand.size()).noneMatch(i -> demand.point(i).equals(site))) {
      all.addAll(network.join(alone(site), "site").warnings());
    }
    double[] distances = distancesFrom(site);
    IntFunction<List<Point>> paths = joined.pathsFrom(site);
    List<Route> routes = new LazyRoutes(problem, i -> Route.of(paths.apply(i), distances[i]));
    return new NetworkSite(problem, site, weighted(distances), routes, List.copyOf(all));
  }
}
