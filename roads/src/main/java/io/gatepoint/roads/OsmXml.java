package io.gatepoint.roads;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Rewrites OSM XML in the one form that GraphHopper reads. Overpass puts ways before their nodes,
 * and editors save negative ids, deleted elements and comments.
 */
final class OsmXml {
  /** Above every id that OpenStreetMap has given out. An editor's negative ids are moved here. */
  private static final long NEW_IDS = 1L << 40;

  private static final List<String> MARKS =
      List.of(" action=", " visible=\"false", " visible='false", "<remark");
  private static final int LONGEST_MARK = 16;
  private static final int BYTES_AT_ONCE = 1 << 16;

  private OsmXml() {}

  /**
   * Returns whether the text may mark an element as deleted, or have a remark from Overpass that it
   * gave up. GraphHopper would see neither.
   */
  static boolean hasMarks(Extract extract) throws IOException {
    try (InputStream in = extract.open()) {
      String tail = "";
      for (byte[] bytes = in.readNBytes(BYTES_AT_ONCE);
          bytes.length > 0;
          bytes = in.readNBytes(BYTES_AT_ONCE)) {
        String text = tail + new String(bytes, StandardCharsets.ISO_8859_1);
        if (MARKS.stream().anyMatch(text::contains)) {
          return true;
        }
        tail = text.substring(Math.max(0, text.length() - LONGEST_MARK));
      }
      return false;
    }
  }

  /** Writes the nodes and then the ways. Relations play no part in a car's distances here. */
  static void writeSorted(Extract extract, OutputStream bytes)
      throws IOException, XMLStreamException {
    XMLInputFactory readers = XMLInputFactory.newDefaultFactory();
    readers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamWriter out =
        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
    out.writeStartElement("osm");
    for (String kind : List.of("node", "way")) {
      try (InputStream content = extract.open()) {
        XMLStreamReader in = readers.createXMLStreamReader(content);
        requireMap(in, extract);
        copyAll(kind, in, out);
      }
    }
    out.writeEndElement();
    out.flush();
  }

  private static void requireMap(XMLStreamReader in, Extract extract) throws XMLStreamException {
    while (!in.isStartElement()) {
      in.next();
    }
    if (!in.getLocalName().equals("osm")) {
      throw extract.refusal(
          "is not OpenStreetMap data: it begins with <%s>, and not <osm>."
              .formatted(in.getLocalName()));
    }
  }

  private static void copyAll(String kind, XMLStreamReader in, XMLStreamWriter out)
      throws XMLStreamException {
    int depth = 0;
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT && (depth > 0 || isWanted(kind, in))) {
        depth++;
        copyStart(in, out);
      } else if (event == XMLStreamConstants.END_ELEMENT && depth > 0) {
        depth--;
        out.writeEndElement();
      } else if (event == XMLStreamConstants.START_ELEMENT && in.getLocalName().equals("remark")) {
        String remark = in.getElementText().strip();
        if (remark.contains("error")) {
          throw new XMLStreamException("its server says: " + remark);
        }
      }
    }
  }

  private static boolean isWanted(String kind, XMLStreamReader in) {
    return in.getLocalName().equals(kind)
        && !"delete".equals(in.getAttributeValue(null, "action"))
        && !"false".equals(in.getAttributeValue(null, "visible"));
  }

  private static void copyStart(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    if (in.getLocalName().equals("node")
        && (in.getAttributeValue(null, "lat") == null
            || in.getAttributeValue(null, "lon") == null)) {
      throw new XMLStreamException(
          "the node at line " + in.getLocation().getLineNumber() + " lacks its lat or lon");
    }
    out.writeStartElement(in.getLocalName());
    for (int k = 0; k < in.getAttributeCount(); k++) {
      String name = in.getAttributeLocalName(k);
      String value = in.getAttributeValue(k);
      boolean isNewId = (name.equals("id") || name.equals("ref")) && value.startsWith("-");
      out.writeAttribute(name, isNewId ? Long.toString(NEW_IDS - Long.parseLong(value)) : value);
    }
  }
}
