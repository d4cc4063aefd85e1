package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads policy files: Java properties, in any of the encodings that editors save them in. */
public final class PolicyFile {
  private static final String RESOURCE = "gatepoint.properties";
  private static final int LARGEST = 1 << 20;

  private PolicyFile() {}

  /** Returns the entries of {@code gatepoint.properties} on the class path, if there is one. */
  public static List<PolicyEntry> onClassPath(ClassLoader loader) {
    try (InputStream in = loader.getResourceAsStream(RESOURCE)) {
      return in == null ? List.of() : parse(in, RESOURCE + " on the class path");
    } catch (IOException e) {
      throw new InvalidInputException(RESOURCE + " on the class path cannot be read: " + e, e);
    }
  }

  /** Returns the entries of a file that is all policy. */
  public static List<PolicyEntry> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, file.toString());
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("The policy file " + file + " does not exist.", e);
    } catch (IOException e) {
      throw new InvalidInputException("The policy file " + file + " cannot be read: " + e, e);
    }
  }

  /**
   * Returns the entries of properties that the rest of an application may share. A key that is not
   * Gatepoint's is left alone, unless it looks like a slip for one that is.
   */
  public static List<PolicyEntry> of(Properties properties) {
    Map<String, String> entries = new TreeMap<>();
    properties.stringPropertyNames().forEach(key -> entries.put(key, properties.getProperty(key)));
    // Values that were put as numbers or booleans are invisible to the string view.
    properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
    return entries.entrySet().stream()
        .filter(entry -> Policy.looksLikeOurs(entry.getKey()))
        .map(entry -> new PolicyEntry(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static List<PolicyEntry> parse(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw new InvalidInputException(name + " is over 1 MB, so it is no policy file.");
    }
    Map<String, PolicyEntry> values = new TreeMap<>();
    // Properties would keep only the last of two lines with one key.
    Properties parser =
        new Properties() {
          @Override
          public synchronized @Nullable Object put(Object key, Object text) {
            add(new PolicyEntry(key.toString(), text.toString(), name), values);
            return null;
          }
        };
    try {
      parser.load(new StringReader(decode(bytes).replace("\ufeff", "").replace('\u00a0', ' ')));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(name + " has a broken \\u escape; double the backslash.", e);
    }
    return List.copyOf(values.values());
  }

  private static void add(PolicyEntry value, Map<String, PolicyEntry> values) {
    PolicyEntry earlier = values.put(value.key(), value);
    if (earlier != null && !earlier.equals(value)) {
      throw new InvalidInputException(
          "The key %s is given twice%s, as %s and as %s; keep one."
              .formatted(
                  Spelling.quoted(value.key()),
                  value.inSource(),
                  Spelling.quoted(earlier.text()),
                  Spelling.quoted(value.text())));
    }
  }

  // Keys and values are ASCII, so a legacy code page can only garble comments.
  private static String decode(byte[] bytes) {
    Charset charset = StandardCharsets.UTF_8;
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xfe)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (bytes.length >= 2 && (bytes[1] == 0 || bytes[1] == (byte) 0xfe)) {
      charset = StandardCharsets.UTF_16LE;
    }
    return new String(bytes, charset);
  }
}
