package io.gatepoint.core;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.PolicyEntry;
import io.gatepoint.core.policy.PolicyFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/**
 * Makes a {@link Gatepoint}. The policy has four layers, each laid over the last: the defaults, a
 * {@code gatepoint.properties} on the class path, files and properties given here, and single keys
 * set here. Not thread-safe.
 */
public final class GatepointBuilder {
  private final List<PolicyEntry> given = new ArrayList<>();
  private final List<PolicyEntry> overrides = new ArrayList<>();
  private final List<Provider> providers = new ArrayList<>();
  private final List<Path> pluginDirectories = new ArrayList<>();
  private final List<Module> modules = new ArrayList<>();
  private Executor executor = ForkJoinPool.commonPool();
  private ClassLoader classLoader =
      Objects.requireNonNullElseGet(
          Gatepoint.class.getClassLoader(), ClassLoader::getSystemClassLoader);

  GatepointBuilder() {}

  /**
   * Takes the {@code gatepoint.} keys of some properties, and leaves the application's own alone. A
   * policy key with its prefix missing or mistyped, such as {@code threads}, is refused.
   */
  public GatepointBuilder policy(Properties properties) {
    given.addAll(PolicyFile.of(properties));
    return this;
  }

  /** Reads a properties file, all of whose keys must be policy keys. */
  public GatepointBuilder policyFile(Path file) {
    given.addAll(PolicyFile.read(file));
    return this;
  }

  /** Sets any one key, such as {@code gatepoint.prefer.gates} or a method's own setting. */
  public GatepointBuilder set(String key, String value) {
    overrides.add(new PolicyEntry(key, Objects.requireNonNull(value, "value")));
    return this;
  }

  /** Sets {@code gatepoint.strategy}: {@code auto}, or a method's name. */
  public GatepointBuilder strategy(String name) {
    return set(Policy.STRATEGY, name);
  }

  /** Sets {@code gatepoint.tolerance}: the relative gap that counts as a proof. */
  public GatepointBuilder tolerance(double gap) {
    return set(Policy.TOLERANCE, Double.toString(gap));
  }

  /** Sets {@code gatepoint.time-limit}, for each solve. */
  public GatepointBuilder timeLimit(Duration limit) {
    return set(Policy.TIME_LIMIT, limit.toString());
  }

  /** Sets {@code gatepoint.threads}: the most that one solve uses, the caller's included. */
  public GatepointBuilder threads(int count) {
    return set(Policy.THREADS, Integer.toString(count));
  }

  /** Sets {@code gatepoint.seed}, for the methods that search at random. */
  public GatepointBuilder seed(long seed) {
    return set(Policy.SEED, Long.toString(seed));
  }

  /** Sets {@code gatepoint.strict}: whether a provider's fault is an error. */
  public GatepointBuilder strict(boolean strict) {
    return set(Policy.STRICT, Boolean.toString(strict));
  }

  /** Runs large passes on this executor, not the common pool. Gatepoint never shuts it down. */
  public GatepointBuilder executor(Executor newExecutor) {
    executor = Objects.requireNonNull(newExecutor, "executor");
    return this;
  }

  /** Finds providers and {@code gatepoint.properties} with this loader, not the library's own. */
  public GatepointBuilder classLoader(ClassLoader loader) {
    classLoader = Objects.requireNonNull(loader, "loader");
    return this;
  }

  /** Also loads providers from the jars in a directory. */
  public GatepointBuilder pluginDirectory(Path directory) {
    pluginDirectories.add(Objects.requireNonNull(directory, "directory"));
    return this;
  }

  /** Adds a provider of any kind, such as a norm, a gate finder or a solver. */
  public GatepointBuilder add(Provider provider) {
    providers.add(Objects.requireNonNull(provider, "provider"));
    return this;
  }

  /** Adds a Guice module, which may bind providers as {@link GatepointModule} describes. */
  public GatepointBuilder module(Module module) {
    modules.add(Objects.requireNonNull(module, "module"));
    return this;
  }

  /**
   * Returns a module that binds {@link Gatepoint} as configured so far, for the caller's injector.
   */
  public GatepointModule toModule() {
    return new GatepointModule(configuration());
  }

  Configuration configuration() {
    return new Configuration(
        Stream.concat(given.stream(), overrides.stream()).toList(),
        classLoader,
        List.copyOf(pluginDirectories),
        List.copyOf(providers),
        List.copyOf(modules),
        executor);
  }

  /**
   * Finds the providers and checks the policy.
   *
   * @throws InvalidInputException if a key, name or value is unknown, or two providers share a name
   * @throws ProviderException if a provider fails to load under a strict policy
   */
  public Gatepoint build() {
    try {
      return Guice.createInjector(toModule()).getInstance(Gatepoint.class);
    } catch (CreationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
