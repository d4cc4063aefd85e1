package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The jars of the plugin directories, if any, behind the caller's class loader. It stays open for
 * as long as its providers may load classes.
 */
final class PluginLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  /** Reports each damaged jar, which a class loader would pass over in silence. */
  PluginLoader(ClassLoader parent, List<Path> directories, Consumer<ProviderException> failures) {
    super(new URL[0], parent);
    Set<Path> jars = new LinkedHashSet<>();
    directories.forEach(directory -> jars.addAll(jarsIn(directory)));
    for (Path jar : jars) {
      try {
        new JarFile(jar.toFile()).close();
        addURL(jar.toUri().toURL());
      } catch (IOException e) {
        failures.accept(new ProviderException("The plugin " + jar + " failed to load: " + e, e));
      }
    }
  }

  private static List<Path> jarsIn(Path directory) {
    try (Stream<Path> files = Files.list(directory.toRealPath())) {
      return files.filter(PluginLoader::isJar).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      String trouble =
          !Files.exists(directory)
              ? "does not exist"
              : Files.isDirectory(directory) ? "cannot be read" : "is a file";
      throw new InvalidInputException(
          "The plugin directory %s %s; give a directory of jars.".formatted(directory, trouble), e);
    }
  }

  // macOS leaves a hidden ._NAME.jar beside each jar that it copies to another file system.
  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /**
   * Refuses a provider that is in two jars, as two versions of a plugin are. Only the order of the
   * files would decide between them.
   */
  void requireOneCopy(Class<?> provider) {
    if (!equals(provider.getClassLoader())) {
      return;
    }
    String entry = provider.getName().replace('.', '/') + ".class";
    List<String> jars = new ArrayList<>();
    try {
      Collections.list(findResources(entry))
          .forEach(url -> jars.add(url.getPath().replaceFirst("!/[^!]*$", "")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (jars.size() > 1) {
      throw new InvalidInputException(
          "The provider %s is in both %s and %s; remove one."
              .formatted(provider.getName(), jars.get(0), jars.get(1)));
    }
  }

  // The JVM's error names only the class that is missing, not the provider that needs it.
  @Override
  public Class<?> loadClass(String name) throws ClassNotFoundException {
    try {
      return super.loadClass(name);
    } catch (LinkageError e) {
      throw new LinkageError(name + " cannot be linked", e);
    }
  }
}
