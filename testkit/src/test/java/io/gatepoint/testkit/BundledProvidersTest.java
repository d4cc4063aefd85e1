package io.gatepoint.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Strategy;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BundledProvidersTest {
  @TestFactory
  Stream<DynamicNode> norms() {
    return DoubleStream.of(1, 1.01, 1.5, 2, 3, 500, Double.POSITIVE_INFINITY)
        .mapToObj(Norm::lp)
        .flatMap(norm -> Stream.of(norm, norm.scaled(1.3).turned(29)))
        .map(norm -> Contracts.tests(norm.toString(), Contracts.of(norm)));
  }

  @TestFactory
  Stream<DynamicNode> gateFinders() {
    return Contracts.bundled(GateFinder.class)
        .map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @TestFactory
  Stream<DynamicNode> regionSolvers() {
    return Contracts.bundled(RegionSolver.class)
        .map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @TestFactory
  Stream<DynamicNode> routers() {
    return Contracts.bundled(Router.class).map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @TestFactory
  Stream<DynamicNode> strategies() {
    return Contracts.bundled(Strategy.class)
        .map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @TestFactory
  Stream<DynamicNode> allocationSolvers() {
    return Contracts.bundled(AllocationSolver.class)
        .map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @TestFactory
  Stream<DynamicNode> candidateSolvers() {
    return Contracts.bundled(CandidateSolver.class)
        .map(it -> Contracts.tests(it.name(), Contracts.of(it)));
  }

  @Test
  void theBundledProvidersAreFound() {
    assertThat(Contracts.bundled(GateFinder.class).map(Provider::name))
        .contains("bracket", "l1", "linf");
    assertThat(Contracts.bundled(RegionSolver.class).map(Provider::name))
        .contains("cutting-planes", "l1-mesh", "linf-mesh");
  }
}
