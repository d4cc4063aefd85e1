package io.gatepoint.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is deleted when it is closed, or when a signal ends the JVM before that. */
final class TemporaryFile implements Closeable {
  private final Path path;
  private final Thread cleaner;

  TemporaryFile(Path path) {
    this.path = path;
    // Unlike deleteOnExit(), a hook can be removed, so a server does not collect them.
    this.cleaner = new Thread(() -> path.toFile().delete(), "gatepoint-cleanup");
    unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
    }
  }

  private static void unlessShuttingDown(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException e) {
      // The hooks are running, and can no longer be changed.
    }
  }
}
