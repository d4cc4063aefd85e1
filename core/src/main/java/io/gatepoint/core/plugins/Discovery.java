package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.spi.Provider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads providers with {@link ServiceLoader}, and keeps going past the ones that fail. */
public final class Discovery {
  /** A loader that fails this often is not advancing. */
  private static final int MOST_FAILURES = 100;

  private final List<Provider> providers = new ArrayList<>();
  private final List<ProviderException> failures = new ArrayList<>();

  /** Loads every provider that a class loader, or a jar in one of the directories, registers. */
  public Discovery(ClassLoader loader, List<Path> pluginDirectories) {
    ClassLoader all = pluginDirectories.isEmpty() ? loader : withJars(loader, pluginDirectories);
    for (Kind<?> kind : Kind.ALL) {
      load(kind, all);
    }
  }

  // The loader stays open for as long as its providers may load classes.
  private ClassLoader withJars(ClassLoader parent, List<Path> directories) {
    List<URL> jars = new ArrayList<>();
    for (Path directory : directories) {
      try (Stream<Path> files = Files.list(directory)) {
        for (Path file : files.sorted().toList()) {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && opens(file)) {
            jars.add(file.toUri().toURL());
          }
        }
      } catch (IOException e) {
        throw new InvalidInputException(
            "The plugin directory " + directory + " cannot be read; give a directory of jars.", e);
      }
    }
    return new URLClassLoader(jars.toArray(URL[]::new), parent);
  }

  // A class loader would pass over a damaged jar in silence.
  private boolean opens(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return true;
    } catch (IOException e) {
      failures.add(new ProviderException("The plugin " + jar + " failed to load: " + e, e));
      return false;
    }
  }

  private void load(Kind<?> kind, ClassLoader loader) {
    Iterator<? extends Provider> found = ServiceLoader.load(kind.type(), loader).iterator();
    while (failures.size() < MOST_FAILURES) {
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
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        failures.add(
            new ProviderException(
                "A " + kind.noun() + " failed to load: " + e.getMessage() + cause, e));
      }
    }
  }

  /** Returns the providers that loaded. */
  public List<Provider> providers() {
    return providers;
  }

  /** Returns what went wrong with the others. */
  public List<ProviderException> failures() {
    return failures;
  }
}
