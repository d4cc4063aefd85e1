package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.rows;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  static final Gatepoint GATEPOINT = Gatepoint.create();
  static final String POINT =
      """
      {"type": "Feature", "properties": {"name": "Leeds", "latitude": 1, "demand": 12.5},
       "geometry": {"type": "Point", "coordinates": [-1.55, 53.8, 60]}}""";
  static final String ZONES =
      collection(
          zone("\"name\": \"Old Town\", \"norm\": \"l1,factor=2\""),
          zone("\"BoroName\": \"Harbour\", \"code\": 5"),
          zone("\"name\": \"Lake\", \"NORM\": \" Blocked \""));

  static String collection(String... features) {
    return "{\"type\": \"FeatureCollection\", \"features\": ["
        + String.join(",\n", features)
        + "]}";
  }

  private static String zone(String properties) {
    return """
        {"type": "Feature", "properties": {%s}, "geometry": {"type": "Polygon",
         "coordinates": [[[0, 0], [9, 0], [0, 9], [0, 0]], [[1, 1], [2, 1], [1, 2], [1, 1]]]}}"""
        .formatted(properties);
  }

  private static List<Zone> zones(String text, Map<String, String> norms) {
    return AreaFile.read(source(text)).zones(norms, GATEPOINT::norm);
  }

  @Test
  void pointsAreGeographicAndComeFromTheGeometry() {
    DemandFile file = read(collection(POINT));
    assertThat(rows(file)).containsExactly("Leeds -1.55 53.8 12.5");
    assertThat(file.coordinates()).isEqualTo(Coordinates.GEOGRAPHIC);
  }

  @Test
  void featuresMayStandAloneInAnArrayOrOneToALine() {
    assertThat(rows(read(POINT))).hasSize(1);
    assertThat(rows(read("// two\n[" + POINT + "," + POINT + ",]"))).hasSize(2);
    assertThat(rows(read(POINT + "\n" + POINT + "\n" + POINT))).hasSize(3);
  }

  @Test
  void aProjectedSystemMakesPointsPlanarEvenWhenItIsNamedLast() {
    String crs = "], \"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::27700\"}}}";
    String text = collection(POINT.replace("-1.55", "430000")).replaceFirst("]}$", crs);
    assertThat(read(text).coordinates()).isEqualTo(Coordinates.PLANAR);
  }

  @Test
  void aFeatureWithNoPlaceIsRefusedByItsNumber() {
    assertThatThrownBy(() -> read(collection(POINT, "{\"type\": \"Feature\", \"geometry\": null}")))
        .hasMessageContainingAll("feature 2", "no geometry");
  }

  @Test
  void brokenJsonIsRefusedByItsLine() {
    assertThatThrownBy(() -> read(POINT.substring(0, POINT.length() - 9)))
        .hasMessageContaining("not valid JSON at line 2");
    assertThatThrownBy(() -> read("```json\n" + POINT + "\n```"))
        .hasMessageContaining("code fence");
    assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000)))
        .hasMessageContaining("nests deeper than 64");
  }

  @Test
  void featuresWithNoNormAreLeftOut() {
    List<Zone> zones = zones(ZONES, Map.of());
    assertThat(zones).map(Zone::toString).containsExactly("Old Town: l1,factor=2", "Lake: blocked");
    assertThat(zones.get(0).area().polygons().get(0)).as("an outline and a hole").hasSize(2);
  }

  @Test
  void verticesStoredAsTextAreRead() {
    assertThat(
            zones(ZONES.replace("[9, 0]", "[\"9.0\", \"0\"]"), Map.of()).get(0).area().polygons())
        .isEqualTo(zones(ZONES, Map.of()).get(0).area().polygons());
  }

  @Test
  void aNameGivesANormToFeaturesWithThatValueInPlaceOfTheirOwn() {
    assertThat(zones(ZONES, Map.of("5", "linf", "old town", "blocked")))
        .map(Zone::toString)
        .containsExactly("Old Town: blocked", "Harbour: linf", "Lake: blocked");
  }

  @Test
  void aNameThatFitsNoFeatureListsThoseThatDo() {
    assertThatThrownBy(() -> zones(ZONES, Map.of("Harbor", "l1")))
        .hasMessageContainingAll("'Harbor'", "'Old Town', 'Harbour', 'Lake'");
  }

  @Test
  void aFaultNamesItsFeature() {
    assertThatThrownBy(() -> zones(ZONES.replace("l1,", "l0.5,"), Map.of()))
        .hasMessageContainingAll("feature 1 ('Old Town')", "0.5");
    assertThatThrownBy(() -> AreaFile.read(source(collection(POINT))).areas())
        .hasMessageContainingAll("feature 1 ('Leeds')", "encloses no ground");
  }
}
