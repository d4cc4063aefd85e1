package io.gatepoint.roads;

import io.gatepoint.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * Keeps an imported graph as one file in a directory. The file begins with its format and the
 * extract's fingerprint, and ends with a checksum. Unless all three agree, the import runs again.
 */
record GraphCache(Path directory) {
  /** It must change with the arrays' meaning, the rules for a car, or GraphHopper's version. */
  private static final byte[] FORMAT = "Gatepoint roads 2\n".getBytes(StandardCharsets.US_ASCII);

  private static final int INTS_AT_ONCE = 1 << 14;

  RoadGraph read(Extract extract, Consumer<String> progress) {
    progress.accept("Looking for the imported map");
    Path file = directory.resolve(extract.name() + ".gatepoint");
    byte[] fingerprint = extract.fingerprint();
    Optional<RoadGraph> kept = load(file, fingerprint);
    if (kept.isPresent()) {
      return kept.get();
    }
    try {
      // Before the import, so that a directory which cannot be written costs no wait.
      Path draft =
          Files.createFile(
              Files.createDirectories(directory).resolve(".gatepoint-" + UUID.randomUUID()));
      try {
        RoadGraph graph = extract.read(progress);
        if (!Arrays.equals(fingerprint, extract.fingerprint())) {
          throw extract.refusal("changed while it was read; try again when it is complete.");
        }
        progress.accept("Keeping the imported map");
        save(graph, fingerprint, draft);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return graph;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          "The imported map cannot be kept in %s (%s); name a directory where you may write, and that has room."
              .formatted(
                  directory,
                  e instanceof FileSystemException ? e.getClass().getSimpleName() : e.getMessage()),
          e);
    }
  }

  private static void save(RoadGraph graph, byte[] fingerprint, Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    try (DataOutputStream out =
        new DataOutputStream(
            new CheckedOutputStream(
                new BufferedOutputStream(Files.newOutputStream(file)), checksum))) {
      out.write(FORMAT);
      out.write(fingerprint);
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * INTS_AT_ONCE);
      for (int[] array : graph.arrays()) {
        out.writeInt(array.length);
        for (int done = 0; done < array.length; done += INTS_AT_ONCE) {
          int count = Math.min(INTS_AT_ONCE, array.length - done);
          bytes.asIntBuffer().put(array, done, count);
          out.write(bytes.array(), 0, Integer.BYTES * count);
        }
      }
      out.writeLong(checksum.getValue());
    }
  }

  private static Optional<RoadGraph> load(Path file, byte[] fingerprint) {
    CRC32C checksum = new CRC32C();
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(
                new BufferedInputStream(Files.newInputStream(file)), checksum))) {
      if (!Arrays.equals(in.readNBytes(FORMAT.length), FORMAT)
          || !Arrays.equals(in.readNBytes(fingerprint.length), fingerprint)) {
        return Optional.empty();
      }
      List<int[]> arrays = new ArrayList<>();
      while (arrays.size() < RoadGraph.ARRAYS) {
        arrays.add(readArray(in, Files.size(file) / Integer.BYTES));
      }
      return checksum.getValue() == in.readLong()
          ? Optional.of(RoadGraph.of(arrays))
          : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static int[] readArray(DataInputStream in, long longest) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > longest) {
      throw new IOException("An array is longer than its file.");
    }
    int[] array = new int[length];
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * INTS_AT_ONCE);
    for (int done = 0; done < length; done += INTS_AT_ONCE) {
      int count = Math.min(INTS_AT_ONCE, length - done);
      in.readFully(bytes.array(), 0, Integer.BYTES * count);
      bytes.asIntBuffer().get(array, done, count);
    }
    return array;
  }
}
