package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
  private static final String CLEAN =
      "id,lon,lat,weight\nCafé,-3.7038,40.4168,1200.5\nB,2.1734,41.3851,2500\n";
  private static final String SEMICOLONS = CLEAN.replace(',', ';');
  private static final String DECIMAL_COMMAS = SEMICOLONS.replace('.', ',');
  private static final List<String> MEANT =
      List.of("Café -3.7038 40.4168 1200.5", "B 2.1734 41.3851 2500.0");

  static Stream<Named<String>> forms() {
    return Stream.of(
        named("clean", CLEAN),
        named("Windows line ends", CLEAN.replace("\n", "\r\n")),
        named("old Mac line ends", CLEAN.replace('\n', '\r')),
        named("no last line end", CLEAN.strip()),
        named("semicolons", SEMICOLONS),
        named("tabs", CLEAN.replace(',', '\t')),
        named("bars", CLEAN.replace(',', '|')),
        named("aligned with spaces", CLEAN.replace(",", "   ")),
        named("decimal commas", DECIMAL_COMMAS),
        named("thousands points", DECIMAL_COMMAS.replace("1200", "1.200").replace("2500", "2.500")),
        named(
            "thousands commas",
            CLEAN.replace("1200.5", "\"1,200.5\"").replace("2500", "\"2,500\"")),
        named(
            "thousands spaces",
            DECIMAL_COMMAS.replace("1200", "1\u202f200").replace("2500", "2 500")),
        named("thousands apostrophes", SEMICOLONS.replace("1200", "1'200")),
        named("a title", "Customers, 2026\nExported;by;me\n\n" + CLEAN),
        named("group names above", "who,where,,how much\n" + CLEAN),
        named("Excel's separator line", "sep=;\n" + SEMICOLONS),
        named("a code fence", "```csv\n" + CLEAN + "```\n"),
        named("empty rows", CLEAN.replace("\nB", "\n\n   \n,,,\nB") + ",,,\n\n"),
        named("capitals and padding", CLEAN.replace("id,lon,lat", "ID , LON\u00a0, Lat ")),
        named("padding round quotes", CLEAN.replace("B,2.1734", "\"B\" , \"2.1734\"")),
        named("an empty last column", CLEAN.replace("\n", ",\n")),
        named("an extra column", CLEAN.replace("\n", ",\"note, long\"\n")),
        named("signs and zeros", CLEAN.replace("-3.7", "−003.7").replace("41.3", "+041.3")),
        named("exponents", CLEAN.replace("2500", "2.5E+3")),
        named("degree signs", CLEAN.replace("40.4168", "40.4168°")),
        named("no header", CLEAN.substring(CLEAN.indexOf('\n') + 1)),
        named("no header, decimal commas", DECIMAL_COMMAS.substring(CLEAN.indexOf('\n') + 1)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSavedFormReadsLikeTheCleanFile(String text) {
    assertThat(rows(read(text))).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecidesTheEncoding(String encoding) {
    byte[] bytes = ("\ufeff" + CLEAN).getBytes(Charset.forName(encoding));
    assertThat(rows(DemandReader.create().read(source(bytes)))).isEqualTo(MEANT);
  }

  @Test
  void utf16IsRecognisedWithoutAMark() {
    byte[] bytes = CLEAN.getBytes(Charset.forName("UTF-16LE"));
    assertThat(rows(DemandReader.create().read(source(bytes)))).isEqualTo(MEANT);
  }

  @Test
  void aLegacyCodePageIsReadAsWindows1252AndSaysSo() {
    DemandFile file = DemandReader.create().read(source(CLEAN.getBytes(Charset.forName("cp1252"))));
    assertThat(rows(file)).isEqualTo(MEANT);
    assertThat(file.warnings()).singleElement().asString().contains("Windows-1252", "--encoding");
  }

  @Test
  void aNamedEncodingIsUsed() {
    Charset cyrillic = Charset.forName("windows-1251");
    Source source = source("id,x,y\nМосква,1,2\n".getBytes(cyrillic)).withEncoding(cyrillic);
    assertThat(DemandReader.create().read(source).demand().id(0)).isEqualTo("Москва");
  }

  @Test
  void lettersSplitAcrossBuffersSurvive() {
    DemandFile file = read("id,x,y\n" + "€é€é€,1,2\n".repeat(30_000));
    assertThat(rows(file)).hasSize(30_000).containsOnly("€é€é€ 1.0 2.0 1.0");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aNumberThatCouldBeThousandsIsRefusedUntilTheMarkIsGiven() {
    String text = "x;y;weight\n1;2;1.250\n3;4;7\n";
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("row 2", "'weight'", "'1.250'", "--decimal");
    assertThat(weight(source(text).withDecimalMark(','))).isEqualTo(1250);
    assertThat(weight(source(text).withDecimalMark('.'))).isEqualTo(1.25);
  }

  @Test
  void evidenceFarDownTheFileSettlesTheFirstRow() {
    String text = "x;y;weight\n1;2;1.250\n" + "3;4;7\n".repeat(5000) + "3;4;7,5\n";
    assertThat(weight(source(text))).isEqualTo(1250);
  }

  @Test
  void aDoubtSettledByOtherColumnsIsReported() {
    DemandFile file = read("x;y;weight\n1,5;2,5;1.250\n");
    assertThat(file.demand().weight(0)).isEqualTo(1250);
    assertThat(file.warnings()).singleElement().asString().contains("'1.250' was read as 1250");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234.567|1234567",
        "1,234,567.8|1234567.8",
        "12,34,567|1234567",
        "１２|12",
        ",5|0.5"
      })
  void numbersAreReadAsPeopleWriteThem(String text, double value) {
    assertThat(Numeral.parse(text).value()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "1f", "0x10", "NaN", "1.2.3", "1,23,4", "1 2", "10²", "1.234.5"})
  void otherTextIsNoNumber(String text) {
    assertThat(Numeral.parse(text)).isNull();
  }

  private static double weight(Source source) {
    return DemandReader.create().read(source).demand().weight(0);
  }
}
