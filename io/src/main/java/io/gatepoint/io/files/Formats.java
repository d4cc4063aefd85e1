package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells a file's format from its first bytes, and names those that are not read. */
final class Formats {
  /** How to turn the formats of a GIS into one that is read. */
  static final String EXPORT =
      "export it as GeoJSON, from a GIS or with 'ogr2ogr out.geojson FILE'";

  /** A format that is not read: the pattern that shows it, and what it is and what to do. */
  private record Unread(String pattern, String advice) {}

  private static final String ZIP = "504b0304";
  private static final String GZIP = "1f8b";

  /** By the first four bytes, in hexadecimal. */
  private static final List<Unread> BINARY =
      List.of(
          new Unread(
              "d0cf11e0", "an old or password-protected Excel file; save it as .xlsx or CSV"),
          new Unread("25504446", "a PDF document; export the table as CSV"),
          new Unread("50415231", "a Parquet file; export it as CSV"),
          new Unread("0000270a", "a shapefile; " + EXPORT),
          new Unread("66676203", "a FlatGeobuf file; " + EXPORT),
          new Unread("03..0[1-9a-c][01].", "a dBase table, as in a shapefile; export it as CSV"),
          new Unread(
              GZIP + ".*|425a683.|fd377a58|28b52ffd|377abcaf", "compressed; unpack it first"));

  /** By the start of the text. */
  private static final List<Unread> TEXT =
      List.of(
          new Unread("SQLite format 3\0.*", "a GeoPackage or another SQLite database; " + EXPORT),
          new Unread("(<.{0,999})?<kml.*", "KML; " + EXPORT),
          new Unread("(<.{0,999})?<gpx.*", "GPX; " + EXPORT),
          new Unread(
              "<(\\?xml|html|!doctype).*", "XML or HTML; export it as CSV, .xlsx or GeoJSON"));

  /** By the name of a part. */
  private static final List<Unread> ZIPPED =
      List.of(
          new Unread(".*\\.shp", "a zipped shapefile; unpack it and " + EXPORT),
          new Unread(".*\\.kml", "KMZ, which is zipped KML; " + EXPORT),
          new Unread("content\\.xml", "an OpenDocument file; save it as .xlsx or CSV"),
          new Unread("xl/workbook\\.bin", "a binary workbook; save it as .xlsx or CSV"));

  /** The control character parts the texts of a GeoJSON sequence (RFC 8142). */
  private static final Pattern JSON =
      Pattern.compile("[\\s\\x1e]*+(?://.*+\\s*+){0,100}+(?:\\{|\\[\\s*+[{\\[\\]])");

  private Formats() {}

  /** Returns the rows of a table in any format. The test picks a workbook's sheet. */
  static Rows rows(Source source, BufferedInputStream saved, Predicate<Row> isHeader)
      throws IOException {
    BufferedInputStream input = unpacked(saved);
    if (TextStream.signature(input).equals(ZIP)) {
      return Workbook.open(source, input, isHeader);
    }
    TextStream text = text(source, input);
    return isJson(text) ? new FeatureRows(source, text) : new DelimitedRows(source, text);
  }

  /** Returns the text of a file that must be JSON. */
  static TextStream json(Source source, BufferedInputStream saved) throws IOException {
    BufferedInputStream input = unpacked(saved);
    if (TextStream.signature(input).equals(ZIP)) {
      try (WorkbookArchive archive = WorkbookArchive.open(source, input)) {
        refuse(source, ZIPPED, archive.names());
      }
      throw source.refusal("is a workbook or a zip file; give the polygons as GeoJSON.");
    }
    TextStream text = text(source, input);
    if (!isJson(text)) {
      throw source.refusal("does not start as GeoJSON does, with '{'; export it as GeoJSON.");
    }
    return text;
  }

  private static BufferedInputStream unpacked(BufferedInputStream input) throws IOException {
    if (!TextStream.signature(input).startsWith(GZIP)) {
      return input;
    }
    // Java 17 reads on into the next of several joined gzip files only if bytes are "available".
    InputStream endless =
        new FilterInputStream(input) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new BufferedInputStream(new GZIPInputStream(endless, 1 << 16));
  }

  /** Returns a file's text, unless it is empty or of a format that is known not to be read. */
  private static TextStream text(Source source, BufferedInputStream input) throws IOException {
    refuse(source, BINARY, List.of(TextStream.signature(input)));
    TextStream text = new TextStream(source, input);
    if (text.preview().isEmpty()) {
      throw source.refusal("is empty; export it again.");
    }
    refuse(source, TEXT, List.of(text.preview().stripLeading()));
    if (text.preview().matches("(?s)```.{0,10}?\\s*[{\\[].*")) {
      throw source.refusal("has a code fence (```) round its JSON; delete the fence's two lines.");
    }
    return text;
  }

  private static boolean isJson(TextStream text) {
    return JSON.matcher(text.preview()).lookingAt();
  }

  /** Returns the refusal of a zip file that is no workbook. */
  static InvalidInputException unreadArchive(Source source, Collection<String> parts) {
    String advice =
        advice(ZIPPED, parts)
            .orElse(
                "a damaged workbook, or another kind of zip file; unpack it, or save it again as .xlsx");
    return source.refusal("is " + advice + ".");
  }

  private static void refuse(Source source, List<Unread> formats, Collection<String> signs) {
    Optional<String> advice = advice(formats, signs);
    if (advice.isPresent()) {
      throw source.refusal("is " + advice.get() + ".");
    }
  }

  private static Optional<String> advice(List<Unread> formats, Collection<String> signs) {
    return formats.stream()
        .filter(format -> signs.stream().anyMatch(sign -> sign.matches("(?is)" + format.pattern())))
        .map(Unread::advice)
        .findFirst();
  }
}
