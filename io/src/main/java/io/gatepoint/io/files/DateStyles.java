package io.gatepoint.io.files;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** A workbook stores a date or a time as a number of days, and only the cell's style tells. */
final class DateStyles {
  /** Quoted and escaped text, padding, colours and currencies, whose letters mean nothing. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  /** The days from 1900 to the year 10000, where spreadsheets end. */
  private static final int LAST_DAY = 2_958_465;

  private final BitSet dates = new BitSet();
  private final BitSet times = new BitSet();
  private final BitSet westOrSouth = new BitSet();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  void read(XmlPart styles) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    while (styles.nextIn("") && !styles.is("cellXfs")) {
      if (styles.is("numFmt")) {
        codes.put(styles.attribute("numFmtId"), styles.attribute("formatCode"));
      }
    }
    int style = 0;
    while (styles.nextIn("cellXfs")) {
      if (styles.is("xf")) {
        String id = styles.attribute("numFmtId");
        classify(style++, codes.getOrDefault(id, builtIn(id)));
      }
    }
  }

  /** The formats that ECMA-376 numbers without spelling them, the East Asian ones included. */
  private static String builtIn(String id) {
    if (id.matches("1[4-7]|22|2[7-9]|3[016]|5[0-8]")) {
      return "yyyy-mm-dd";
    }
    return id.matches("1[89]|2[01]|3[2-5]|4[5-7]") ? "h:mm" : "0";
  }

  private void classify(int style, String code) {
    westOrSouth.set(style, code.matches("[^;]*[0#°º][\"\\\\ ]*[WS]\"?(;.*)?"));
    String bare = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    // Some writers leave a unit unquoted after the digits, as in 0.0 days.
    if (bare.matches("[^dmyhs]*[0#?].*")) {
      return;
    }
    boolean time = bare.matches(".*[hs].*");
    boolean date = bare.matches(time ? ".*[dy].*" : ".*[dmy].*");
    dates.set(style, date);
    times.set(style, time && !date);
  }

  void countFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  /** Returns whether positive numbers are shown with a W or an S after them. */
  boolean isWestOrSouth(int style) {
    return westOrSouth.get(style);
  }

  boolean isTime(int style) {
    return times.get(style);
  }

  /** Returns a date as in 2024-05-01, or as a spreadsheet shows one that is out of range. */
  String date(double days) {
    return days >= 0 && days <= LAST_DAY ? dayZero.plusDays((long) days).toString() : "####";
  }
}
