package io.gatepoint.core;

import com.google.inject.Module;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.core.multisite.MultiSiteSolve;
import io.gatepoint.core.plugins.Discovery;
import io.gatepoint.core.plugins.Registry;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.PolicyEntry;
import io.gatepoint.core.policy.PolicyFile;
import io.gatepoint.core.prepared.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** What a builder was told, frozen. */
record Configuration(
    List<PolicyEntry> policy,
    ClassLoader classLoader,
    List<Path> pluginDirectories,
    List<Provider> instances,
    List<Module> modules,
    Executor executor) {

  /** Finds the providers, adds the ones that an injector binds, and checks the policy. */
  Gatepoint assemble(Stream<? extends Provider> bound) {
    Registry registry =
        new Registry(
            new Discovery(classLoader, pluginDirectories),
            Stream.concat(instances.stream(), bound).toList());
    // Before the policy is read, which may name a provider that failed to load.
    registry.failures().forEach(Configuration::log);
    List<PolicyEntry> layers = new ArrayList<>(PolicyFile.onClassPath(classLoader));
    layers.addAll(policy);
    Policy checked = new Policy(layers, registry);
    checked.registry().failures().stream()
        .skip(registry.failures().size())
        .forEach(Configuration::log);
    return new Gatepoint(new Engine(checked, executor, MultiSiteSolve::oneSite));
  }

  private static void log(ProviderException failure) {
    LoggerFactory.getLogger(Gatepoint.class).warn("{}", failure.getMessage());
  }
}
