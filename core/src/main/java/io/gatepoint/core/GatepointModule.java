package io.gatepoint.core;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.core.plugins.Discovery;
import io.gatepoint.core.plugins.Registry;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.solve.Engine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wires a {@link Gatepoint}. It binds only instances and lambdas, for which Guice generates no
 * classes: that is what would make it warn about {@code Unsafe} on JDK 24 and later.
 */
final class GatepointModule implements Module {
  private static final Logger LOG = LoggerFactory.getLogger(Gatepoint.class);

  private final Map<String, String> policy;
  private final Discovery discovery;
  private final List<Provider> instances;
  private final List<Module> modules;
  private final Executor executor;

  GatepointModule(
      Map<String, String> policy,
      Discovery discovery,
      List<Provider> instances,
      List<Module> modules,
      Executor executor) {
    this.policy = policy;
    this.discovery = discovery;
    this.instances = instances;
    this.modules = modules;
    this.executor = executor;
  }

  @Override
  public void configure(Binder binder) {
    modules.forEach(binder::install);
    Multibinder.newSetBinder(binder, Provider.class);
    Supplier<Set<Provider>> bound =
        binder.getProvider(Key.get(new TypeLiteral<Set<Provider>>() {}))::get;
    binder
        .bind(Gatepoint.class)
        .toProvider((com.google.inject.Provider<Gatepoint>) () -> assemble(bound.get()))
        .in(Scopes.SINGLETON);
  }

  private Gatepoint assemble(Set<Provider> bound) {
    Registry registry =
        new Registry(discovery, Stream.concat(instances.stream(), bound.stream()).toList());
    // Before the policy is read, which may name a provider that failed to load.
    registry.failures().forEach(failure -> LOG.warn("{}", failure.getMessage()));
    Policy checked = new Policy(policy, registry);
    if (checked.isStrict() && !registry.failures().isEmpty()) {
      throw registry.failures().get(0);
    }
    return new Gatepoint(new Engine(registry, checked, executor));
  }
}
