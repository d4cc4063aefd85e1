package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingJarTest {
  private static final List<Norm> NORMS =
      List.of(Norm.lp(1), Norm.lp(1.5), Norm.lp(2), Norm.lp(Double.POSITIVE_INFINITY));

  /** Solves a problem of each norm pair under {@code auto}, in whichever loader defines it. */
  public static final class EveryPair implements Supplier<Map<String, Double>> {
    @Override
    public Map<String, Double> get() {
      Gatepoint gatepoint = Gatepoint.create();
      Map<String, Double> provenCosts = new HashMap<>();
      for (Reference reference : references()) {
        Solution solution = gatepoint.solve(reference.problem());
        if (solution.status() == Status.OPTIMAL) {
          provenCosts.put(reference.name(), solution.cost());
        }
      }
      return provenCosts;
    }
  }

  private static List<Reference> references() {
    Map<List<Norm>, Reference> byNorms = new HashMap<>();
    Reference.thesisTables()
        .filter(reference -> NORMS.containsAll(reference.problem().territory().norms()))
        .forEach(reference -> byNorms.put(reference.problem().territory().norms(), reference));
    return List.copyOf(byNorms.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solvers-l1", "solvers-linf", "solvers-weiszfeld", "solvers-ars"})
  void autoStillProvesTheOptimumWithoutASpecialisedJar(String module) throws Exception {
    List<URL> kept = new ArrayList<>();
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator);
    for (String entry : classPath) {
      if (!entry.matches(".*" + module + "\\W.*")) {
        kept.add(Path.of(entry).toUri().toURL());
      }
    }
    assertThat(kept).as("the class path less " + module).hasSize(classPath.length - 1);

    try (URLClassLoader loader =
        new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object solver = loader.loadClass(EveryPair.class.getName()).getConstructor().newInstance();
      Map<?, ?> provenCosts = (Map<?, ?>) ((Supplier<?>) solver).get();

      assertThat(references())
          .hasSizeGreaterThanOrEqualTo(5)
          .allSatisfy(
              reference ->
                  assertThat((Double) provenCosts.get(reference.name()))
                      .isCloseTo(reference.cost(), within(2e-9 * reference.cost())));
    }
  }

  @Test
  void polygonsWithoutThePolygonSolverNameItsArtifact() {
    Area lake = Area.of("lake", List.of(new Point(8, 3), new Point(10, 3), new Point(9, 6)));
    Territory zoned = Territory.zoned(Norm.lp(2), List.of(Zone.blocked(lake)));

    for (Problem problem :
        List.of(
            PARLAR.avoiding(List.of(lake)),
            PARLAR.within(List.of(lake)),
            Problem.of(PARLAR.demand(), zoned))) {
      assertThatThrownBy(() -> Gatepoint.create().solve(problem))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("io.gatepoint:gatepoint-solvers-polygon");
    }
  }
}
