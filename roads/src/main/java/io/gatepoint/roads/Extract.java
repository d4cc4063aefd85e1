package io.gatepoint.roads;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;

/** An OpenStreetMap file: what it holds, told by its content, and why it cannot be read. */
record Extract(Path file) {
  private static final int HEAD_BYTES = 1024;
  private static final String FORMATS = "give an .osm.pbf, .osm or .osm.gz file";

  Extract {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      String what = Files.exists(file) ? "is not a file that can be read" : "does not exist";
      throw new InvalidInputException("%s %s; %s.".formatted(file, what, FORMATS))
          .inSource(file.toString());
    }
  }

  String name() {
    return file.getFileName().toString();
  }

  /** Returns a digest of the whole content. */
  byte[] fingerprint() {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getMessageDigest().digest();
    } catch (IOException e) {
      throw damaged(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256.", e);
    }
  }

  /** Carries an exception of the caller's listener through GraphHopper, which would wrap it. */
  private static final class ListenerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException own;

    ListenerFailure(RuntimeException own) {
      this.own = own;
    }
  }

  RoadGraph read(Consumer<String> progress) {
    progress.accept("Reading the map");
    Consumer<String> guarded =
        doing -> {
          try {
            progress.accept(doing);
          } catch (RuntimeException e) {
            throw new ListenerFailure(e);
          }
        };
    try {
      return parse(guarded)
          .orElseThrow(
              () ->
                  refusal(
                      "has no road on which a car can drive there and back; give an extract that has the ways tagged highway, and their nodes."));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException | OutOfMemoryError e) {
      throw cause(e, ListenerFailure.class).map(it -> it.own).orElseGet(() -> damaged(e));
    }
  }

  private Optional<RoadGraph> parse(Consumer<String> progress)
      throws IOException, XMLStreamException {
    String head = head();
    if (head.isBlank()) {
      throw refusal("is empty; download it again.");
    }
    if (head.startsWith("BZh")) {
      throw refusal("is compressed with bzip2; unpack it, or take the .osm.pbf of the same area.");
    }
    boolean isPbf = head.startsWith("OSMHeader", 6);
    if (!isPbf && !head.contains("<")) {
      throw refusal("is not OpenStreetMap data; " + FORMATS + ".");
    }
    if (file.getFileSystem().equals(FileSystems.getDefault())
        && (isPbf ? !isGzip() : !OsmXml.hasMarks(this))) {
      try {
        return new CarImport(progress).read(file);
      } catch (RuntimeException e) {
        if (isPbf
            || cause(e, OutOfMemoryError.class).isPresent()
            || cause(e, ListenerFailure.class).isPresent()) {
          throw e;
        }
      }
    }
    progress.accept("Putting the map in order");
    Path copy = Files.createTempFile("gatepoint-", ".osm");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
        if (isPbf) {
          try (InputStream in = open()) {
            in.transferTo(out);
          }
        } else {
          OsmXml.writeSorted(this, out);
        }
      }
      return new CarImport(progress).read(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private boolean isGzip() throws IOException {
    try (InputStream in = open()) {
      return in instanceof GZIPInputStream;
    }
  }

  /** Returns the content, unpacked if it is gzipped. */
  InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(2);
      boolean isGzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return isGzip ? new GZIPInputStream(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private String head() throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
    return causes(failure).filter(type::isInstance).map(type::cast).findFirst();
  }

  private InvalidInputException damaged(Throwable failure) {
    Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
    String detail = String.valueOf(root.getMessage()).replaceAll("\\s+", " ").strip();
    String what;
    if (cause(failure, OutOfMemoryError.class).isPresent()) {
      what = tooLarge();
    } else if (Thread.currentThread().isInterrupted()) {
      what = "was not read to its end, because the thread was interrupted.";
    } else if (detail.contains("must be located before")
        || detail.contains("must not be negative")) {
      what =
          "is not in OpenStreetMap's usual order (%s); pass it through 'osmium sort' and 'osmium renumber'."
              .formatted(detail);
    } else {
      what =
          "is damaged or cut short (%s); download it again."
              .formatted(
                  root instanceof EOFException ? "it ends too early" : Text.shortened(detail, 200));
    }
    return new InvalidInputException(file + " " + what, failure).inSource(file.toString());
  }

  /** Returns what to say of this file when the heap runs out. */
  static String tooLarge() {
    return "is too large for the %s MB of memory that Java has; raise -Xmx, as in GATEPOINT_JAVA_OPTS=-Xmx8g, or cut out a smaller area."
        .formatted(Runtime.getRuntime().maxMemory() >> 20);
  }

  InvalidInputException refusal(String what) {
    return new InvalidInputException(file + " " + what).inSource(file.toString());
  }
}
