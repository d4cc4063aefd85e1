package io.gatepoint.io.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.List;

/**
 * The one place where bytes become text. A byte-order mark decides the encoding, then the caller;
 * otherwise it is UTF-8, and a byte that UTF-8 forbids is read as Windows-1252.
 */
final class TextStream extends Reader {
  private static final int BUFFER = 1 << 16;

  private final Source source;
  private final InputStream input;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER + 2).flip();
  private boolean ended;
  private boolean guessed;

  TextStream(Source source, BufferedInputStream input) throws IOException {
    this.source = source;
    this.input = input;
    this.decoder = detect(source, signature(input)).newDecoder();
    if (fill() && chars.get(0) == 0xFEFF) {
      chars.get();
    }
  }

  /** Returns the first four bytes in hexadecimal, and leaves them to be read. */
  static String signature(BufferedInputStream input) throws IOException {
    input.mark(4);
    String signature = HexFormat.of().formatHex(input.readNBytes(4));
    input.reset();
    return signature;
  }

  private static Charset detect(Source source, String signature) {
    if (signature.equals("fffe0000") || signature.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (signature.startsWith("efbbbf")) {
      return UTF_8;
    }
    if (signature.startsWith("fffe") || signature.matches("..00..00")) {
      return UTF_16LE;
    }
    if (signature.startsWith("feff") || signature.matches("00..00..")) {
      return UTF_16BE;
    }
    Charset given = source.encoding();
    return given == null ? UTF_8 : given;
  }

  /** Returns the start of the text, and leaves it to be read. */
  String preview() {
    return chars.toString();
  }

  /** Returns the text that is decoded and unread, to be read from. It is empty only at the end. */
  CharBuffer filledBuffer() throws IOException {
    if (!chars.hasRemaining()) {
      fill();
    }
    return chars;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    chars.clear();
    while (chars.position() == 0 && (!ended || bytes.hasRemaining())) {
      bytes.compact();
      int wanted = bytes.remaining();
      int got = ended ? 0 : input.readNBytes(bytes.array(), bytes.position(), wanted);
      ended |= got < wanted;
      bytes.position(bytes.position() + got).flip();
      for (CoderResult result = decoder.decode(bytes, chars, ended);
          result.isError();
          result = decoder.decode(bytes, chars, ended)) {
        readStrayByte();
      }
    }
    return chars.flip().hasRemaining();
  }

  private void readStrayByte() {
    if (!decoder.charset().equals(UTF_8)) {
      throw source.refusal(
          "is not valid %s text; save it again as UTF-8, or name its encoding with --encoding."
              .formatted(decoder.charset()));
    }
    guessed = true;
    chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
  }

  List<String> warnings() {
    return guessed
        ? List.of(
            source
                + " is not UTF-8 and was read as Windows-1252; if names look wrong, give"
                + " --encoding.")
        : List.of();
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
