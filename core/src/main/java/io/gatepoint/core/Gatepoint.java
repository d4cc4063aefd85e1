package io.gatepoint.core;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.multisite.MultiSiteSolve;
import io.gatepoint.core.policy.NormText;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.SolveRequest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;

/**
 * Finds the site with the least weighted distance, and proves it.
 *
 * <pre>{@code
 * Gatepoint gatepoint = Gatepoint.create();
 * Territory territory = Territory.split(Line.through(0, 0, 2, 1), Norm.lp(1), Norm.lp(2));
 * Solution best = gatepoint.solve(Problem.of(Demand.of(xs, ys, weights), territory));
 * }</pre>
 *
 * <p>It answers in the {@linkplain Problem#coordinates problem's coordinates}. Make one and keep
 * it: it is immutable and thread-safe, and gives the same answer to the same problem every time.
 * Every method refuses bad input with an {@link InvalidInputException}.
 */
public final class Gatepoint {
  private final Engine engine;

  Gatepoint(Engine engine) {
    this.engine = engine;
  }

  /** Returns a Gatepoint with the providers and the policy on the class path. */
  public static Gatepoint create() {
    return builder().build();
  }

  /** Returns a Gatepoint with these properties laid over the class path's policy. */
  public static Gatepoint create(Properties policy) {
    return builder().policy(policy).build();
  }

  /** Returns a builder, for a policy in code, an executor, or providers of the caller's own. */
  public static GatepointBuilder builder() {
    return new GatepointBuilder();
  }

  /**
   * Returns the best site. At the time limit, or when this thread is interrupted, it returns the
   * best so far as {@link Status#STOPPED}; an interrupt stays set.
   *
   * @throws ProviderException if a provider fails and none may take over
   */
  public Solution solve(Problem problem) {
    return solve(problem, progress -> {});
  }

  /** Solves a problem, and tells a listener, on this thread, of each better site on the way. */
  public Solution solve(Problem problem, Consumer<Progress> listener) {
    // The clock starts before the preparation.
    SolveRequest request = engine.request(listener);
    return engine.prepare(Objects.requireNonNull(problem, "problem")).solve(request);
  }

  /**
   * Returns the best plan found for several sites, with a bound on how much better one can be. The
   * time limit and interrupts work as for one site.
   *
   * @throws NoPlanException if no plan meets the limits, or none was found
   * @throws ProviderException if a provider fails and none may take over
   */
  public MultiSiteSolution solve(MultiSiteProblem problem) {
    return solve(problem, progress -> {});
  }

  /** Solves for several sites, and tells a listener, on this thread, of better plans on the way. */
  public MultiSiteSolution solve(MultiSiteProblem problem, Consumer<MultiSiteProgress> listener) {
    return MultiSiteSolve.run(
        engine,
        Objects.requireNonNull(problem, "problem"),
        Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Prepares a problem's territory once, for many distances, costs, routes and solves. Every other
   * method here prepares afresh.
   */
  public PreparedTerritory prepare(Problem problem) {
    return engine.prepare(Objects.requireNonNull(problem, "problem"));
  }

  /** Returns a given site's cost and routes, whether or not the problem's areas allow it. */
  public CostedSite evaluate(Problem problem, Point site) {
    return prepare(problem).evaluate(site);
  }

  /** Returns the cost of a given site, whether or not the problem's areas allow it. */
  public double cost(Problem problem, Point site) {
    return evaluate(problem, site).cost();
  }

  /** Returns the costs of many sites, preparing only once; infinity where one cannot be reached. */
  public double[] costs(Problem problem, List<Point> sites) {
    return prepare(problem).costs(sites);
  }

  /** Returns each demand point's route to a given site, in the demand's order. */
  public List<Route> routes(Problem problem, Point site) {
    return evaluate(problem, site).routes();
  }

  /** Returns the route of one trip: in the plane, or in degrees on a network. */
  public Route route(Territory territory, Point from, Point to) {
    CoordinateSystem system =
        territory.network().isPresent() ? CoordinateSystem.LON_LAT : CoordinateSystem.PLANE;
    system.require(from, "The start");
    Demand start = Demand.at(List.of(from));
    return prepare(Problem.of(start, territory, system)).route(from, to);
  }

  /**
   * Reads a norm: {@code l1}, {@code l2}, {@code l1.5}, {@code linf} or a plugin's name, then
   * optionally {@code ,factor=1.3}, {@code ,angle=29} and a plugin's own parameters.
   */
  public Norm norm(String text) {
    return new NormText(engine.policy().registry(), engine.policy()).parse(text);
  }

  /** Returns what would run for a problem, and why each other provider would not. */
  public Plan plan(Problem problem) {
    return Planner.plan(engine, problem);
  }

  /** Returns what would run for several sites: their solvers, and what those rely on. */
  public Plan plan(MultiSiteProblem problem) {
    return Planner.plan(engine, problem);
  }

  /** Returns the names of the strategies that are valid for a problem, {@code auto} first. */
  public List<String> strategies(Problem problem) {
    return Planner.validStrategies(engine, problem);
  }

  /** Returns the names of the strategies that are valid for a territory, {@code auto} first. */
  public List<String> strategies(Territory territory) {
    return strategies(Problem.of(Demand.of(new double[1], new double[1]), territory));
  }

  /**
   * Returns a Gatepoint with the same providers and policy, but for its strategy. This is cheap.
   */
  public Gatepoint withStrategy(String name) {
    return with(Policy.STRATEGY, name);
  }

  /**
   * Returns a Gatepoint with the same providers and policy, but for its time limit. This is cheap.
   */
  public Gatepoint withTimeLimit(Duration limit) {
    return with(Policy.TIME_LIMIT, limit.toString());
  }

  /**
   * Returns a Gatepoint with the same providers and policy, but for one key, as in {@code
   * with("gatepoint.tolerance", "1e-4")}. It looks for no providers, so it is cheap enough to do
   * for each call.
   */
  public Gatepoint with(String key, String value) {
    return new Gatepoint(
        engine.with(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, key)));
  }

  /** Returns a copy of the whole policy, defaults included, which {@link #create} accepts. */
  public Properties policy() {
    return engine.policy().toProperties();
  }

  /** Returns the limit on each solve's time, if there is one. */
  public Optional<Duration> timeLimit() {
    long nanos = engine.policy().timeLimitNanos();
    return nanos == Long.MAX_VALUE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /** Returns the relative gap between cost and lower bound that counts as a proof. */
  public double tolerance() {
    return engine.policy().tolerance();
  }
}
