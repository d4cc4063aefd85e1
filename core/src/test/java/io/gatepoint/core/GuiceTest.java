package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.lazySolver;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.ProvidesIntoSet;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class GuiceTest {
  record Tariff(double perKilometre) {}

  record TruckNorm(Tariff tariff) implements NamedNorm {
    @Inject
    TruckNorm {}

    @Override
    public String name() {
      return "truck";
    }

    @Override
    public Norm norm() {
      return Norm.lp(2).scaled(tariff.perKilometre());
    }
  }

  private static final class FleetModule extends AbstractModule {
    @Override
    protected void configure() {
      bind(Tariff.class).toInstance(new Tariff(3));
      Multibinder.newSetBinder(binder(), NamedNorm.class).addBinding().to(TruckNorm.class);
    }

    @ProvidesIntoSet
    RegionSolver fleetSolver() {
      return lazySolver("fleet", Region.LEFT);
    }
  }

  private static void assertHasTheFleetsProviders(Gatepoint gatepoint) {
    assertThat(gatepoint.norm("truck").length(3, 4)).isEqualTo(15);
    assertThat(gatepoint.solve(PARLAR).solvers()).containsEntry(Region.LEFT, "fleet");
  }

  @Test
  void theCallersModuleAddsProvidersToOurInjector() {
    assertHasTheFleetsProviders(Gatepoint.builder().module(new FleetModule()).build());
  }

  @Test
  void ourModuleBindsOneGatepointInTheCallersInjectorHoweverOftenItIsInstalled() {
    Injector injector =
        Guice.createInjector(new GatepointModule(), new FleetModule(), new GatepointModule());

    assertHasTheFleetsProviders(injector.getInstance(Gatepoint.class));
    assertThat(injector.getInstance(Gatepoint.class))
        .isSameAs(injector.getInstance(Gatepoint.class));
  }

  @Test
  void aBuildersModuleKeepsThePolicyThatItWasMadeWith() {
    GatepointBuilder builder = Gatepoint.builder().tolerance(1e-4);
    Module module = builder.toModule();
    builder.tolerance(1e-2);

    assertThat(Guice.createInjector(module).getInstance(Gatepoint.class).tolerance())
        .isEqualTo(1e-4);
  }

  @Test
  void aPolicyMistakeStopsTheCallersInjectorFromStarting() {
    assertThatThrownBy(() -> Guice.createInjector(Gatepoint.builder().strategy("atuo").toModule()))
        .isInstanceOf(CreationException.class)
        .cause()
        .hasMessageContaining("Did you mean 'auto'?");
  }

  @Test
  void anInstanceThatIsBothAddedAndBoundIsOneProvider() {
    TruckNorm truck = new TruckNorm(new Tariff(2));
    Module binding =
        b -> Multibinder.newSetBinder(b, Provider.class).addBinding().toInstance(truck);

    assertThat(Gatepoint.builder().add(truck).module(binding).build().norm("truck").length(3, 4))
        .isEqualTo(10);
  }
}
