package io.gatepoint.core;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Types;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.core.plugins.ProviderKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@link Gatepoint} as an eager singleton, so that a mistake in the policy shows when the
 * injector is made. The injector adds providers by binding them into the set of their interface:
 *
 * <pre>{@code
 * install(new GatepointModule());
 * Multibinder.newSetBinder(binder(), RegionSolver.class).addBinding().to(FleetSolver.class);
 * }</pre>
 *
 * <p>{@link GatepointBuilder#toModule} makes one with a policy given in code.
 */
public final class GatepointModule implements Module {
  private final Configuration configuration;

  /** Creates the module of {@link Gatepoint#create()}. Installing it twice does no harm. */
  public GatepointModule() {
    this(Gatepoint.builder().configuration());
  }

  GatepointModule(Configuration configuration) {
    this.configuration = configuration;
  }

  // Only lambdas are bound, for which Guice generates no classes: that is what would make it warn
  // about Unsafe on JDK 24 and later.
  @Override
  public void configure(Binder binder) {
    configuration.modules().forEach(binder::install);
    List<Supplier<Stream<Provider>>> sets = new ArrayList<>();
    sets.add(boundSet(binder, Provider.class));
    ProviderKind.ALL.forEach(kind -> sets.add(boundSet(binder, kind.type())));
    com.google.inject.Provider<Gatepoint> assembler =
        () -> configuration.assemble(sets.stream().flatMap(Supplier::get));
    binder.bind(Gatepoint.class).toProvider(assembler).asEagerSingleton();
  }

  private static Supplier<Stream<Provider>> boundSet(
      Binder binder, Class<? extends Provider> type) {
    Multibinder.newSetBinder(binder, type);
    Supplier<?> set = binder.getProvider(Key.get(Types.setOf(type)))::get;
    return () -> ((Set<?>) set.get()).stream().map(Provider.class::cast);
  }

  // Guice installs equal modules once.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GatepointModule module && configuration.equals(module.configuration);
  }

  @Override
  public int hashCode() {
    return configuration.hashCode();
  }
}
