package io.gatepoint.io.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a file's format from its first bytes. */
final class Formats {
  private static final String ZIP = "504b0304";
  private static final Map<String, String> UNREAD =
      Map.of(
          "d0cf11e0", "an old or password-protected Excel file; save it as .xlsx or CSV",
          "1f8b", "compressed with gzip; unpack it first",
          "25504446", "a PDF document; export the table as CSV",
          "50415231", "a Parquet file; export it as CSV",
          "0000270a", "a shapefile; export it as GeoJSON");
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?://.*+\\s*+){0,100}+(?:\\{|\\[\\s*+[{\\[\\]])");

  private Formats() {}

  /** Returns the rows of a table in any format. The test picks a workbook's sheet. */
  static Rows rows(Source source, BufferedInputStream input, Predicate<Row> isHeader)
      throws IOException {
    if (TextStream.signature(input).equals(ZIP)) {
      return Workbook.open(source, input, isHeader);
    }
    TextStream text = text(source, input);
    return isJson(text) ? new FeatureRows(source, text) : new DelimitedRows(source, text);
  }

  /** Returns a file's text, unless it is empty or of a format that is known not to be read. */
  static TextStream text(Source source, BufferedInputStream input) throws IOException {
    String signature = TextStream.signature(input);
    UNREAD.forEach(
        (start, kind) -> {
          if (signature.startsWith(start)) {
            throw source.refusal("is " + kind + ".");
          }
        });
    TextStream text = new TextStream(source, input);
    if (text.preview().isEmpty()) {
      throw source.refusal("is empty; export it again.");
    }
    if (text.preview().stripLeading().matches("(?is)<(\\?xml|kml|html|!doctype).*")) {
      throw source.refusal("is XML or HTML; export it as CSV, .xlsx or GeoJSON.");
    }
    if (text.preview().matches("(?s)```.{0,10}?\\s*[{\\[].*")) {
      throw source.refusal("has a code fence (```) round its JSON; delete the fence's two lines.");
    }
    return text;
  }

  static boolean isJson(TextStream text) {
    return JSON.matcher(text.preview()).lookingAt();
  }
}
