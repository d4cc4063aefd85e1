package io.gatepoint.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all, so that a failure leaves its earlier version as it was. */
public final class OutputFile {
  /** What a file is to hold. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content. The stream is closed afterwards. */
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Writes beside the file and then moves the result onto it. A symbolic link is followed, and the
   * file keeps its permissions. A pipe, or a file in a read-only directory, is written in place.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !(Files.isRegularFile(target) && Files.isWritable(target.resolveSibling(".")))) {
      writeInPlace(target, content);
      return;
    }
    try (TemporaryFile draft =
        new TemporaryFile(target.resolveSibling(".gatepoint-" + UUID.randomUUID()))) {
      Files.createFile(draft.path());
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft.path(), Files.getPosixFilePermissions(target));
      }
      writeInPlace(draft.path(), content);
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void writeInPlace(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
