package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.spi.Provider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Loads providers with {@link ServiceLoader}, and keeps going past the ones that fail. */
public final class Discovery {
  /** A service loader that fails this often is not advancing. */
  private static final int MOST_FAILURES = 100;

  private final List<Provider> providers = new ArrayList<>();
  private final List<ProviderException> failures = new ArrayList<>();

  /**
   * Loads every provider that a class loader, or a jar in one of the directories, registers.
   *
   * @throws InvalidInputException if a directory cannot be read, or two jars hold one provider
   */
  public Discovery(ClassLoader parent, List<Path> pluginDirectories) {
    PluginLoader loader = new PluginLoader(parent, pluginDirectories, failures::add);
    for (ProviderKind<?> kind : ProviderKind.ALL) {
      load(kind, loader);
    }
    providers.forEach(provider -> loader.requireOneCopy(provider.getClass()));
  }

  private void load(ProviderKind<?> kind, ClassLoader loader) {
    Iterator<? extends Provider> found = ServiceLoader.load(kind.type(), loader).iterator();
    for (int failed = 0; failed < MOST_FAILURES; ) {
      try {
        if (!found.hasNext()) {
          return;
        }
        Provider provider = found.next();
        // A class that is registered as two kinds is one provider.
        if (providers.stream().noneMatch(known -> known.getClass() == provider.getClass())) {
          providers.add(provider);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        failed++;
        String cause = e.getCause() == null ? "" : " (" + rootCause(e) + ")";
        failures.add(
            new ProviderException(
                "A " + kind.noun() + " failed to load: " + e.getMessage() + cause, e));
      }
    }
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }

  List<Provider> providers() {
    return providers;
  }

  /** Returns what went wrong with the providers that did not load. */
  List<ProviderException> failures() {
    return failures;
  }
}
