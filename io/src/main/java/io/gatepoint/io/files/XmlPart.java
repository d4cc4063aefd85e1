package io.gatepoint.io.files;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One XML part of a workbook, read as a stream. Names are matched without their namespaces, which
 * are all that Strict Open XML changes in them.
 */
final class XmlPart implements Closeable {
  /** How a workbook spells a character that XML cannot hold, as in _x000D_. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream input;
  private final XMLStreamReader xml;

  XmlPart(InputStream input) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    this.input = input;
    this.xml = factory.createXMLStreamReader(input);
  }

  /** Moves to the next element, and returns false if the enclosing one or the part ends first. */
  boolean nextIn(String enclosing) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(enclosing)) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element with this name, and returns whether there is one. */
  boolean find(String name) throws XMLStreamException {
    while (nextIn("")) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Returns an attribute of the element, or empty text. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** Reads the element's text. */
  String text() throws XMLStreamException {
    String text = xml.getElementText();
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Reads the element's runs of text, without the phonetic guides of Japanese. */
  String richText() throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextIn(element)) {
      // The guides follow all of the text.
      phonetic |= is("rPh");
      if (is("t") && !phonetic) {
        text.append(text());
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
