package io.gatepoint.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.core.Gatepoint;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Extracts as they are really saved, damaged ones, and the kept import. */
class ExtractTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final MadeUpMap TOWN = MadeUpMap.town();

  /** From one bank to the other by the bridge: five blocks. */
  private static final double ROUND_BY_BRIDGE = 0.556;

  @TempDir Path folder;

  private static double across(RoadMap map) {
    return GATEPOINT
        .route(map.territory(Travel.DISTANCE), MadeUpMap.at(3, 3), MadeUpMap.at(4, 3))
        .distance();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Returns one street of 0.556 km, between the two points that {@link #across} uses. */
  private static byte[] pbf() throws IOException {
    Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
    Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2);
    for (Point place :
        List.of(MadeUpMap.at(3, 3), MadeUpMap.at(3, 1), MadeUpMap.at(4, 1), MadeUpMap.at(4, 3))) {
      nodes.addNodes(
          Osmformat.Node.newBuilder()
              .setId(nodes.getNodesCount() + 1)
              .setLon(Math.round(place.x() * 1e7))
              .setLat(Math.round(place.y() * 1e7)));
      way.addRefs(1);
    }
    Osmformat.StringTable.Builder words = Osmformat.StringTable.newBuilder();
    Stream.of("", "highway", "residential").map(ByteString::copyFromUtf8).forEach(words::addS);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    block(
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures("OsmSchema-V0.6")
            .build()
            .toByteString(),
        file);
    block(
        "OSMData",
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(words)
            .addPrimitivegroup(nodes)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way))
            .build()
            .toByteString(),
        file);
    return file.toByteArray();
  }

  private static void block(String type, ByteString content, OutputStream file) throws IOException {
    byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    new DataOutputStream(file).writeInt(header.length);
    file.write(header);
    file.write(blob);
  }

  static Stream<Arguments> sound() throws IOException {
    String shortcut = new MadeUpMap().way("highway=primary", 3, 3, 4, 3).xml();
    String deleted =
        "<way id='99' action='delete'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='primary'/></way>"
            .formatted(
                TOWN.nodes().indexOf(MadeUpMap.at(3, 3)) + 1,
                TOWN.nodes().indexOf(MadeUpMap.at(4, 3)) + 1);
    return Stream.of(
        Arguments.of("town.osm.pbf", pbf()),
        Arguments.of("town.osm.gz", gzip(bytes(TOWN.xml()))),
        Arguments.of("unpacked by the browser.osm.gz", bytes(TOWN.xml())),
        Arguments.of("town.osm.pbf.gz", gzip(pbf())),
        Arguments.of("map", bytes(TOWN.xml())),
        Arguments.of("BOM.OSM", bytes("\uFEFF<?xml version='1.0'?>\r\n" + TOWN.xml())),
        Arguments.of("comment.osm", bytes("<!-- " + shortcut + " -->" + TOWN.xml())),
        Arguments.of("overpass.osm", bytes("<osm>" + TOWN.waysXml() + TOWN.nodesXml() + "</osm>")),
        Arguments.of("new.osm", bytes(TOWN.xml().replaceAll("(id|ref)='", "$1='-"))),
        Arguments.of(
            "edited.osm", bytes("<osm>" + TOWN.nodesXml() + TOWN.waysXml() + deleted + "</osm>")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sound")
  void anExtractAsItIsReallySavedGivesTheSameDistances(String name, byte[] content)
      throws IOException {
    assertThat(across(RoadMap.read(Files.write(folder.resolve(name), content))))
        .isCloseTo(ROUND_BY_BRIDGE, within(0.001));
  }

  /** A second bridge has three nodes over the river. Each bit leaves one out of the extract. */
  private RoadMap withClippedBridge(int missing) throws IOException {
    MadeUpMap town = MadeUpMap.town().way("highway=primary", 3, 3, 3.2, 3, 3.5, 3, 3.8, 3, 4, 3);
    String xml = town.xml();
    for (int k = 0; k < 3; k++) {
      if ((missing >> k & 1) == 1) {
        xml = xml.replaceFirst("<node id='" + (TOWN.nodes().size() + k + 1) + "'[^>]*>", "");
      }
    }
    return RoadMap.read(Files.writeString(folder.resolve("clipped.osm"), xml));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aWayIsCutWhereTheExtractLacksItsNodes(int missing) throws IOException {
    assertThat(across(withClippedBridge(missing)))
        .isCloseTo(missing == 0 ? 0.112 : ROUND_BY_BRIDGE, within(0.001));
  }

  @Test
  void theRestOfAWayAfterMissingNodesIsADeadEnd() throws IOException {
    RoadTerritory roads = withClippedBridge(1).territory(Travel.DISTANCE);

    assertThat(GATEPOINT.route(roads, MadeUpMap.at(3, 3), MadeUpMap.at(3.5, 3)).distance())
        .isCloseTo(ROUND_BY_BRIDGE + 0.056, within(0.001));
  }

  static Stream<Arguments> unsound() throws IOException {
    byte[] packed = gzip(bytes(TOWN.xml()));
    return Stream.of(
        Arguments.of("empty.osm.pbf", new byte[0], "is empty"),
        Arguments.of(
            "short.osm.pbf", Arrays.copyOf(pbf(), pbf().length - 9), "damaged or cut short"),
        Arguments.of(
            "short.osm.gz", Arrays.copyOf(packed, packed.length - 30), "damaged or cut short"),
        Arguments.of("short.osm", bytes(TOWN.xml().replace("</osm>", "")), "damaged or cut short"),
        Arguments.of(
            "error page.osm.pbf", bytes("<!DOCTYPE html><html></html>"), "begins with <html>"),
        Arguments.of(
            "overpass.osm",
            bytes(TOWN.xml().replace("</osm>", "<remark>runtime error: timed out</remark></osm>")),
            "timed out"),
        Arguments.of(
            "pole.osm", bytes(TOWN.xml().replaceFirst("lat='48.0'", "lat='95'")), "latitude 95"),
        Arguments.of(
            "no latitude.osm",
            bytes(TOWN.xml().replaceFirst("lat='48.0'", "")),
            "line 2 lacks its lat"),
        Arguments.of("table.osm", bytes("lon,lat\n1,2\n"), "not OpenStreetMap data"),
        Arguments.of("town.osm.bz2", bytes("BZh91AY"), "bzip2"),
        Arguments.of("nothing.osm", bytes("<osm></osm>"), "has no road"),
        Arguments.of("no nodes.osm", bytes("<osm>" + TOWN.waysXml() + "</osm>"), "has no road"),
        Arguments.of(
            "paths.osm",
            bytes(new MadeUpMap().way("highway=pedestrian", 0, 0, 1, 1).xml()),
            "has no road"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unsound")
  void anUnusableExtractIsRefusedByNameAndCause(String name, byte[] content, String cause)
      throws IOException {
    Path file = Files.write(folder.resolve(name), content);

    assertThatThrownBy(() -> RoadMap.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(name, cause);
  }

  private boolean imports(Path extract, double expected) {
    List<String> steps = new ArrayList<>();
    RoadMap map =
        RoadReader.create().cacheIn(folder.resolve("kept")).onProgress(steps::add).read(extract);
    assertThat(across(map)).isCloseTo(expected, within(0.001));
    return steps.contains("Reading the map");
  }

  @Test
  void aKeptImportServesUntilTheExtractChangesEvenAtTheSameSizeAndTime() throws IOException {
    Path extract = TOWN.write(folder);
    assertThat(imports(extract, ROUND_BY_BRIDGE)).isTrue();
    assertThat(imports(extract, ROUND_BY_BRIDGE)).isFalse();

    var time = Files.getLastModifiedTime(extract);
    Files.setLastModifiedTime(
        Files.writeString(extract, TOWN.xml().replace("footway", "primary")), time);

    assertThat(imports(extract, 0.112)).isTrue();
  }

  @Test
  void aHalfWrittenOrDamagedImportIsMadeAgainAndOtherFilesStay() throws IOException {
    Path extract = TOWN.write(folder);
    imports(extract, ROUND_BY_BRIDGE);
    Path notes = Files.writeString(folder.resolve("kept/notes.txt"), "mine");
    Path kept = folder.resolve("kept/town.osm.gatepoint");
    byte[] whole = Files.readAllBytes(kept);
    for (int place = 0; place < whole.length; place += whole.length / 7) {
      Files.write(kept, Arrays.copyOf(whole, place));
      assertThat(imports(extract, ROUND_BY_BRIDGE)).isTrue();
      byte[] damaged = whole.clone();
      damaged[place] ^= 1;
      Files.write(kept, damaged);
      assertThat(imports(extract, ROUND_BY_BRIDGE)).isTrue();
    }

    assertThat(folder.resolve("kept").toFile().listFiles())
        .containsExactlyInAnyOrder(notes.toFile(), kept.toFile());
  }

  @Test
  void aListenersExceptionReachesTheCaller() throws IOException {
    Path file = TOWN.write(folder);
    RuntimeException cancelled = new IllegalStateException("cancelled");
    RoadReader reader =
        RoadReader.create()
            .onProgress(
                doing -> {
                  if (doing.startsWith("Building")) {
                    throw cancelled;
                  }
                });

    assertThatThrownBy(() -> reader.read(file)).isSameAs(cancelled);
  }
}
