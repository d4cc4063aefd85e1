package io.gatepoint.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.gatepoint");

  @Test
  void modulesDependOneWayAndNothingNamesASolver() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("api")
        .definedBy("io.gatepoint.api..")
        .layer("solvers")
        .definedBy("io.gatepoint.solvers..")
        .layer("core")
        .definedBy("io.gatepoint.core..")
        .layer("testkit")
        .definedBy("io.gatepoint.testkit..")
        .layer("io")
        .definedBy("io.gatepoint.io..", "io.gatepoint.geo..")
        .layer("jts")
        .definedBy("io.gatepoint.jts..")
        .layer("roads")
        .definedBy("io.gatepoint.roads..")
        .layer("cli")
        .definedBy("io.gatepoint.cli..")
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("jts")
        .mayOnlyAccessLayers("api")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("api", "jts")
        .whereLayer("core")
        .mayOnlyAccessLayers("api")
        .whereLayer("testkit")
        .mayOnlyAccessLayers("api", "core")
        .whereLayer("io")
        .mayOnlyAccessLayers("api", "core", "jts")
        .whereLayer("roads")
        .mayOnlyAccessLayers("api")
        .whereLayer("cli")
        .mayOnlyAccessLayers("api", "core", "io", "roads")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.gatepoint.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .contains("Gatepoint", "Main")
        .doesNotHaveDuplicates();
  }

  // The command line is no named module, so the compiler does not hold it to the exports.
  @Test
  void onlyCoreUsesItsOwnInternals() {
    classes()
        .that()
        .resideInAPackage("io.gatepoint.core.*..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("io.gatepoint.core..")
        .check(PRODUCT);
  }
}
