package io.gatepoint.roads;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

  private OsmXml() {}

  /** Writes the nodes and then the ways. Relations play no part in a car's distances here. */
  static void writeSorted(Extract extract, Path target) throws IOException, XMLStreamException {
    XMLInputFactory readers = XMLInputFactory.newDefaultFactory();
    readers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(target))) {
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
      }
    }
  }

  private static boolean isWanted(String kind, XMLStreamReader in) {
    return in.getLocalName().equals(kind)
        && !"delete".equals(in.getAttributeValue(null, "action"))
        && !"false".equals(in.getAttributeValue(null, "visible"));
  }

  private static void copyStart(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    out.writeStartElement(in.getLocalName());
    for (int k = 0; k < in.getAttributeCount(); k++) {
      String name = in.getAttributeLocalName(k);
      String value = in.getAttributeValue(k);
      boolean isNewId = (name.equals("id") || name.equals("ref")) && value.startsWith("-");
      out.writeAttribute(name, isNewId ? Long.toString(NEW_IDS - Long.parseLong(value)) : value);
    }
  }
}
