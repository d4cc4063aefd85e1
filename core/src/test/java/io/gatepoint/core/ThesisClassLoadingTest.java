package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The thesis's methods run on their own code, and not on the cutting planes of {@code auto}. */
class ThesisClassLoadingTest {
  private static final String CUTS = "io.gatepoint.solvers.general.cuts.";

  /** Discovery creates the provider {@code cutting-planes} and asks its offer, for any strategy. */
  private static final List<String> FOR_ITS_OFFER = List.of("CuttingPlaneSolver", "CuttingPlanes");

  /** Solves with a best site on either side and on the line, in whichever loader defines it. */
  public static final class SolveWith implements Consumer<String> {
    @Override
    public void accept(String strategy) {
      Gatepoint gatepoint = Gatepoint.builder().strict(true).strategy(strategy).build();
      for (String set : List.of("P-18", "Z-30", "A-500")) {
        for (double q : new double[] {2, Double.POSITIVE_INFINITY}) {
          for (double slope : new double[] {0.5, 1.5}) {
            Territory territory =
                Territory.split(Line.through(0, 0, 1, slope), Norm.lp(1), Norm.lp(q));
            if (q == 2 || strategy.equals("gate")) {
              gatepoint.solve(Problem.of(Reference.thesisSet(set), territory));
            }
          }
        }
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static Set<String> cuttingPlaneClassesLoadedBy(String strategy) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    Set<String> loaded = new ConcurrentSkipListSet<>();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(CUTS)) {
              loaded.add(name.substring(CUTS.length()));
            }
            return super.findClass(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(loader);
      Object solver = loader.loadClass(SolveWith.class.getName()).getConstructor().newInstance();
      ((Consumer<String>) solver).accept(strategy);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    return loaded;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq"})
  void aMethodLoadsNoneOfTheCuttingPlaneSearch(String method) throws Exception {
    assertThat(cuttingPlaneClassesLoadedBy(method)).isSubsetOf(FOR_ITS_OFFER);
  }

  @Test
  void autoDoesLoadIt() throws Exception {
    assertThat(cuttingPlaneClassesLoadedBy("auto")).contains("CuttingPlanes", "Bundle");
  }
}
