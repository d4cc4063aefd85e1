package io.gatepoint.testkit;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Strategy;
import java.lang.reflect.Method;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Contracts for providers that are found or made while the tests run. */
final class Contracts {
  private Contracts() {}

  static NormContract of(Norm norm) {
    return new NormContract() {
      @Override
      protected Norm norm() {
        return norm;
      }
    };
  }

  static GateFinderContract of(GateFinder finder) {
    return new GateFinderContract() {
      @Override
      protected GateFinder finder() {
        return finder;
      }
    };
  }

  static RegionSolverContract of(RegionSolver solver) {
    return new RegionSolverContract() {
      @Override
      protected RegionSolver solver() {
        return solver;
      }
    };
  }

  static RouterContract of(Router router) {
    return new RouterContract() {
      @Override
      protected Router router() {
        return router;
      }
    };
  }

  static StrategyContract of(Strategy strategy) {
    return new StrategyContract() {
      @Override
      protected Strategy strategy() {
        return strategy;
      }
    };
  }

  static AllocationSolverContract of(AllocationSolver solver) {
    return new AllocationSolverContract() {
      @Override
      protected AllocationSolver solver() {
        return solver;
      }
    };
  }

  static CandidateSolverContract of(CandidateSolver solver) {
    return new CandidateSolverContract() {
      @Override
      protected CandidateSolver solver() {
        return solver;
      }
    };
  }

  static <P extends Provider> Stream<P> bundled(Class<P> type) {
    return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get);
  }

  static <P extends Provider> P bundled(Class<P> type, String name) {
    return bundled(type).filter(provider -> provider.name().equals(name)).findAny().orElseThrow();
  }

  /** Returns the tests that JUnit would run on a contract. */
  static DynamicContainer tests(String name, Object contract) {
    return DynamicContainer.dynamicContainer(
        name,
        AnnotationSupport.findAnnotatedMethods(
                contract.getClass(), Test.class, HierarchyTraversalMode.TOP_DOWN)
            .stream()
            .map(test -> DynamicTest.dynamicTest(test.getName(), () -> run(name, test, contract))));
  }

  // Maven's reports leave out the names of dynamic tests.
  private static void run(String name, Method test, Object contract) {
    try {
      ReflectionSupport.invokeMethod(test, contract);
    } catch (AssertionError e) {
      throw new AssertionError(name + " fails " + test.getName() + ": " + e.getMessage(), e);
    }
  }
}
