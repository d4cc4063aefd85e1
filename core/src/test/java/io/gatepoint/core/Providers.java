package io.gatepoint.core;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.api.spi.Task;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Mock providers that outbid the bundled ones, and a problem to try them on. */
final class Providers {
  /** Parlar's 18 points, with ℓ1 above y = x/2 and ℓ2 below. The best site is on the line. */
  static final Problem PARLAR = parlar(Norm.lp(1), Norm.lp(2));

  static final double PARLAR_OPTIMUM = 127.0175773941;

  private Providers() {}

  static Problem parlar(Norm left, Norm right) {
    return Problem.of(
        Reference.thesisSet("P-18"), Territory.split(Line.through(0, 0, 2, 1), left, right));
  }

  /** A solver that offers for one region, and claims to take no time. */
  static RegionSolver solver(String name, Region region, Function<Search, RegionResult> work) {
    RegionSolver solver = mock();
    when(solver.name()).thenReturn(name);
    when(solver.offer(any()))
        .then(
            call ->
                call.<Task>getArgument(0).region() == region
                    ? Offer.proven(0)
                    : Offer.declined("searches only the " + region));
    when(solver.solve(any())).then(call -> work.apply(call.getArgument(0)));
    return solver;
  }

  /** A solver that returns its starting point and proves nothing. */
  static RegionSolver lazySolver(String name, Region region) {
    return solver(name, region, search -> RegionResult.of(search.start(), 0));
  }

  static GateFinder finder(String name, Gates gates) {
    GateFinder finder = mock();
    when(finder.name()).thenReturn(name);
    when(finder.offer(any(), any())).thenReturn(Offer.proven(0));
    when(finder.prepare(any(), any())).thenReturn(gates);
    return finder;
  }

  static Strategy strategy(String name, Map<Region, String> solvers) {
    Strategy strategy = mock();
    when(strategy.name()).thenReturn(name);
    when(strategy.refusal(any())).thenReturn(Optional.empty());
    when(strategy.solvers(any())).thenReturn(solvers);
    return strategy;
  }

  static Plan.Choice choice(Gatepoint gatepoint, Problem problem, String job) {
    return gatepoint.plan(problem).choices().stream()
        .filter(choice -> choice.job().equals(job))
        .findAny()
        .orElseThrow();
  }

  static String verdict(Plan.Choice choice, String name) {
    return choice.candidates().stream()
        .filter(candidate -> candidate.name().equals(name))
        .findAny()
        .orElseThrow()
        .verdict();
  }
}
