package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.geo.Crs;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A file or stream to read, with whatever its content cannot tell. Its format is told from its
 * content, never from its name.
 */
public final class Source {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private record FileOpener(Path file) implements Opener {
    @Override
    public InputStream open() throws IOException {
      return openFile(file);
    }
  }

  private final String name;
  private final Opener opener;
  private final @Nullable Charset encoding;
  private final DecimalMark decimalMark;
  private final @Nullable String sheet;
  private final @Nullable Crs crs;

  private Source(
      String name,
      Opener opener,
      @Nullable Charset encoding,
      DecimalMark decimalMark,
      @Nullable String sheet,
      @Nullable Crs crs) {
    this.name = name;
    this.opener = opener;
    this.encoding = encoding;
    this.decimalMark = decimalMark;
    this.sheet = sheet;
    this.crs = crs;
  }

  /** Returns a file as a source. */
  public static Source of(Path file) {
    return new Source(file.toString(), new FileOpener(file), null, DecimalMark.UNKNOWN, null, null);
  }

  /** Returns a stream as a source that can be read once, which closes the stream. */
  public static Source of(String name, InputStream stream) {
    return new Source(name, () -> stream, null, DecimalMark.UNKNOWN, null, null);
  }

  private static InputStream openFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a directory; name a file in it.")
          .inSource(file.toString());
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
              "There is no file " + file + "; check its name and the working directory.", e)
          .inSource(file.toString());
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(file + " may not be read; check its permissions.", e)
          .inSource(file.toString());
    }
  }

  /** Returns this source with the encoding of text that has no byte-order mark. */
  public Source withEncoding(Charset charset) {
    return new Source(name, opener, charset, decimalMark, sheet, crs);
  }

  /**
   * Returns this source with its decimal mark, which settles numbers such as 1.234 and 1,234.
   *
   * @throws InvalidInputException unless the mark is a point or a comma
   */
  public Source withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '" + mark + "'; use '.' or ','.");
    }
    return new Source(name, opener, encoding, DecimalMark.of(mark), sheet, crs);
  }

  /** Returns this source with the name of the workbook's sheet to read. */
  public Source withSheet(String sheetName) {
    return new Source(name, opener, encoding, decimalMark, sheetName, crs);
  }

  /** Returns this source with the coordinate system that it has unless it names its own. */
  public Source withCrs(Crs system) {
    return new Source(name, opener, encoding, decimalMark, sheet, system);
  }

  /** Returns the name by which messages call this source. */
  public String name() {
    return name;
  }

  BufferedInputStream open() throws IOException {
    return new BufferedInputStream(
        new FilterInputStream(opener.open()) {
          // On Java 17 a named pipe fails when it is asked, and the buffer would ask.
          @Override
          public int available() {
            return 0;
          }
        });
  }

  boolean isFile() {
    return opener instanceof FileOpener;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  DecimalMark decimalMark() {
    return decimalMark;
  }

  @Nullable Crs crs() {
    return crs;
  }

  @Nullable String sheet() {
    return sheet;
  }

  InvalidInputException refusal(String fault) {
    return new InvalidInputException(name + " " + fault).inSource(name);
  }

  InvalidInputException refusal(String fault, Exception cause) {
    return new InvalidInputException(name + " " + fault, cause).inSource(name);
  }

  InvalidInputException unreadable(Exception cause) {
    Throwable root = cause instanceof UncheckedIOException ? cause.getCause() : cause;
    return root instanceof EOFException || root instanceof ZipException
        ? refusal("is a compressed file that is cut off or damaged; fetch or pack it again.", cause)
        : refusal("cannot be read: " + cause.getMessage(), cause);
  }

  @Override
  public String toString() {
    return name;
  }
}
