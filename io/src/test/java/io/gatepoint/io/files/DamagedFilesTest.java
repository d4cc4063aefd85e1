package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.source;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

class DamagedFilesTest {
  private static final String TABLE =
      "id;lon;lat;weight\n\"A; b\";-3,70;40,41;1.200\nC;2,17;41,38;30\n";
  private static final String TRIPS = "x1,y1,x2,y2,km\n1,2,3,4,5\n1.5,2,3,4,\"1,500\"\n";

  /** Puts some text in place of a few bytes. */
  record Edit(int place, int length, String text) {}

  @Provide
  Arbitrary<List<Edit>> edits() {
    Arbitrary<String> scraps =
        Arbitraries.oneOf(
            Arbitraries.of(
                "", ",", ";", "\"", "\n", "\r", "\t", " ", "[", "]", "{", "}", ":", "-", "."),
            Arbitraries.of(
                "null", "1e999", "NaN", "[]", "{}", "9".repeat(500), "\u00ff\u00fe", "\0"),
            Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(3));
    return Combinators.combine(
            Arbitraries.integers().between(0, 5000).withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(0, 8),
            scraps)
        .as(Edit::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Property(seed = "1", tries = 1000)
  void aDamagedTableIsReadOrRefused(@ForAll("edits") List<Edit> edits, @ForAll boolean skip) {
    DemandReader reader = skip ? DemandReader.create().skipBadRows() : DemandReader.create();
    assertAnswerOrRefusal(() -> reader.read(damaged(TABLE, edits)).demand().size());
  }

  @Property(seed = "2", tries = 700)
  void damagedTripsAreReadOrRefused(@ForAll("edits") List<Edit> edits) {
    assertAnswerOrRefusal(() -> TripReader.create().read(damaged(TRIPS, edits)).trips().size());
  }

  @Property(seed = "3", tries = 1000)
  void damagedPointsAreReadOrRefused(@ForAll("edits") List<Edit> edits) {
    Source source = damaged(GeoJsonTest.collection(GeoJsonTest.POINT), edits);
    assertAnswerOrRefusal(() -> DemandReader.create().read(source).demand().size());
  }

  @Property(seed = "4", tries = 1000)
  void damagedZonesAreReadOrRefused(@ForAll("edits") List<Edit> edits) {
    Source source = damaged(GeoJsonTest.ZONES, edits);
    assertAnswerOrRefusal(
        () -> AreaFile.read(source).zones(Map.of(), GeoJsonTest.GATEPOINT::norm).size());
  }

  @Property(seed = "5", tries = 100, edgeCases = EdgeCasesMode.NONE)
  void aDamagedWorkbookIsReadOrRefused(@ForAll("edits") List<Edit> edits) throws IOException {
    Source source = damaged(new String(WorkbookTest.workbook("x;y/1;2"), ISO_8859_1), edits);
    assertAnswerOrRefusal(() -> DemandReader.create().read(source).demand().size());
  }

  @Property(seed = "6", tries = 1000)
  void damagedAnglesPairsAndRecordsAreReadOrRefused(
      @ForAll("edits") List<Edit> edits, @ForAll("writtenForms") String text) {
    assertAnswerOrRefusal(() -> DemandReader.create().read(damaged(text, edits)).demand().size());
  }

  @Provide
  Arbitrary<String> writtenForms() {
    return Arbitraries.of(
        "id;lat;NS;lon;EW\nA;40 25 12;N;3:42:00;W\nB;41.2;N;2.1;E\n",
        "name,Place,,w\n,x,y,\nA,1,2,3\nB,4,5,6\n",
        "# Cust No   X   Y\nNew York   1   2\nRome   3   4\n",
        "gps;w\n(40.4, -3.7);1\n\"SRID=4326;POLYGON ((0 0, 1 0, 1 1, 0 0))\";2\n",
        "{\"crs\":\"EPSG:3857\",\"data\":[{\"at\":{\"x\":1,\"y\":2},\"w\":[3]}]}",
        GeoJsonTest.ZONES);
  }

  @Property(seed = "7", tries = 1000)
  void damagedDistancesAreReadOrRefused(
      @ForAll("edits") List<Edit> edits, @ForAll boolean wide, @ForAll boolean open) {
    Demand demand = Demand.withoutPlaces(List.of("a", "2"), new double[] {1, 1});
    String text = wide ? "id;S;T\na;1,5;2\n2;3;inf\n" : "from,to,km\nS,a,1\nS,2,2\nT,a,3\nT,2,4\n";
    List<Facility> sites = open ? List.of() : List.of(Facility.named("S"), Facility.named("T"));
    assertAnswerOrRefusal(
        () ->
            DistanceReader.create()
                .read(damaged(text, edits), demand, List.of(), sites)
                .candidates()
                .size());
  }

  private static Source damaged(String bytes, List<Edit> edits) {
    StringBuilder text = new StringBuilder(bytes);
    for (Edit edit : edits) {
      int start = edit.place() % text.length();
      text.replace(start, start + edit.length(), edit.text());
    }
    return source(text.toString().getBytes(ISO_8859_1));
  }

  private static void assertAnswerOrRefusal(IntSupplier count) {
    try {
      assertThat(count.getAsInt()).isPositive();
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage())
          .startsWith("in.dat")
          .doesNotContain("Exception")
          .hasLineCount(1);
    }
  }
}
