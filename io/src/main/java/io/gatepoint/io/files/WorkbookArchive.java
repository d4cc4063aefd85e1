package io.gatepoint.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The zip file round a workbook's parts, held to the limits on its size. */
final class WorkbookArchive implements Closeable {
  private final TemporaryFile copy;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new TreeMap<>();

  private WorkbookArchive(TemporaryFile copy) throws IOException {
    this.copy = copy;
    this.zip = new ZipFile(copy.path().toFile());
  }

  /** A zip file is read from its end, so the stream is copied to a temporary file first. */
  static WorkbookArchive open(Source source, InputStream input) throws IOException {
    TemporaryFile copy = new TemporaryFile(Files.createTempFile("gatepoint", ".xlsx"));
    Closeable opened = copy;
    try {
      fill(copy.path(), source, input);
      WorkbookArchive archive = new WorkbookArchive(copy);
      opened = archive;
      archive.list(source);
      return archive;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private static void fill(Path file, Source source, InputStream input) {
    try (OutputStream output = Files.newOutputStream(file)) {
      if (transfer(input, output, Limits.WORKBOOK_BYTES) > Limits.WORKBOOK_BYTES) {
        throw source.refusal("is a workbook of more than 1 GiB; save the table as CSV.");
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  // The sizes that a zip file declares may be false, so the parts are unpacked and counted.
  private void list(Source source) throws IOException {
    long left = Math.max(Limits.UNPACKED_FREELY, Limits.UNPACK_RATIO * Files.size(copy.path()));
    for (ZipEntry entry : Collections.list(zip.entries())) {
      parts.put(key(entry.getName()), entry);
      try (InputStream part = zip.getInputStream(entry)) {
        left -= transfer(part, OutputStream.nullOutputStream(), left);
      }
      if (left < 0) {
        throw source.refusal(
            "unpacks to more than %d times its size; save the table as CSV."
                .formatted(Limits.UNPACK_RATIO));
      }
    }
  }

  /** Copies until the end or until past the limit, and returns how many bytes that was. */
  private static long transfer(InputStream from, OutputStream to, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = from.read(buffer); count >= 0 && total <= limit; count = from.read(buffer)) {
      to.write(buffer, 0, count);
      total += count;
    }
    return total;
  }

  /** Writers differ in letter case, in slashes and in whether a name starts with one. */
  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the parts' names, in lower case. */
  Set<String> names() {
    return parts.keySet();
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  XmlPart part(String name) throws IOException, XMLStreamException {
    ZipEntry entry = parts.get(key(name));
    if (entry == null) {
      throw new ZipException("There is no part " + name);
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      zip.close();
    }
  }
}
