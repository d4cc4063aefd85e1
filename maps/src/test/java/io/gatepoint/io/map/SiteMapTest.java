package io.gatepoint.io.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Scenario;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SiteMapTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));
  private static final Territory SPLIT =
      Territory.split(Line.through(0, 0, 2, 1), Norm.lp(1), Norm.lp(2));

  private static Demand scattered(int size) {
    Random random = new Random(1);
    return Demand.of(
        random.doubles(size, 0, 10).toArray(),
        random.doubles(size, 0, 10).toArray(),
        random.doubles(size, 1, 9).toArray());
  }

  private static Answer solve(Problem problem, Coordinates kind) {
    return Scenario.of(problem, kind).solve(GATEPOINT);
  }

  private static String svg(Answer answer) throws IOException {
    StringWriter out = new StringWriter();
    SiteMap.of(answer, GATEPOINT).writeSvg(out);
    return out.toString();
  }

  private static String geoJson(Answer answer) throws IOException {
    StringWriter out = new StringWriter();
    SiteMap.of(answer, GATEPOINT).writeGeoJson(out);
    return out.toString();
  }

  private static List<JsonNode> layer(String geoJson, String name) throws IOException {
    List<JsonNode> features = new ArrayList<>();
    new ObjectMapper().readTree(geoJson).get("features").forEach(features::add);
    return features.stream().filter(f -> f.at("/properties/layer").asText().equals(name)).toList();
  }

  private static List<Point> outline(JsonNode area) {
    List<Point> ring = new ArrayList<>();
    area.at("/geometry/coordinates/0/0")
        .forEach(xy -> ring.add(new Point(xy.get(0).asDouble(), xy.get(1).asDouble())));
    return ring;
  }

  @ParameterizedTest
  @EnumSource
  void theEdgeOfEachNearBestAreaCostsWhatItsLabelSays(Coordinates kind) throws IOException {
    Answer best = solve(Problem.of(scattered(25), OPEN), kind);
    List<JsonNode> areas = layer(geoJson(best), "near-best");
    assertThat(areas).map(area -> area.at("/properties/percent").asInt()).containsExactly(10, 5, 1);
    for (JsonNode area : areas) {
      double percent = area.at("/properties/percent").asDouble();
      assertThat(outline(area)).hasSizeGreaterThan(10);
      for (double cost : best.placement().scenario().costs(GATEPOINT, outline(area))) {
        assertThat(100 * (cost / best.cost() - 1)).isCloseTo(percent, within(0.05));
      }
    }
  }

  @Test
  void nearBestAreasKeepToTheAllowedGround() throws IOException {
    Area east = Area.of("east", List.of(new Point(6, -99), new Point(99, 0), new Point(6, 99)));
    Answer best = solve(Problem.of(scattered(25), OPEN).within(List.of(east)), Coordinates.PLANAR);
    assertThat(layer(geoJson(best), "near-best"))
        .hasSize(3)
        .flatMap(SiteMapTest::outline)
        .allMatch(point -> point.x() >= 6 - 1e-9);
  }

  @Test
  void nearBestAreasEndExactlyAtAnObstacle() throws IOException {
    Area wall = Area.of("wall", List.of(new Point(0.21, -9), new Point(9, 0), new Point(0.21, 9)));
    Demand demand = Demand.of(new double[] {0, 0, -0.1}, new double[] {2, -2, 0});
    Territory territory = Territory.zoned(Norm.lp(2), List.of(Zone.blocked(wall)));
    String map = geoJson(solve(Problem.of(demand, territory), Coordinates.PLANAR));
    assertThat(
            outline(layer(map, "near-best").get(0)).stream()
                .mapToDouble(Point::x)
                .max()
                .orElseThrow())
        .isCloseTo(0.21, within(1e-12));
    assertThat(layer(map, "zone").get(0).at("/properties/norm").asText()).isEqualTo("blocked");
  }

  @Test
  void theRoutesOnTheMapAddUpToTheCost() throws IOException {
    Answer best = solve(Problem.of(scattered(25), SPLIT), Coordinates.PLANAR);
    String map = geoJson(best);
    double sum = 0;
    for (JsonNode route : layer(map, "route")) {
      sum +=
          route.at("/properties/weight").asDouble() * route.at("/properties/distance").asDouble();
    }
    assertThat(sum).isCloseTo(best.cost(), withinPercentage(1e-10));
    assertThat(layer(map, "side"))
        .map(side -> side.at("/properties/norm").asText())
        .containsExactly("l1", "l2");
    assertThat(outline(layer(map, "side").get(0))).allMatch(p -> p.y() >= p.x() / 2 - 1e-9);
  }

  @Test
  void idsStayTextInBothFormats() throws Exception {
    String id = "</title><b a='1'>R&D \"ü\"\u0000]]>";
    Demand demand = scattered(3).withIds(List.of(id, "007", "=1+1"));
    Answer best = solve(Problem.of(demand, SPLIT), Coordinates.PLANAR);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg(best))));
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(id.replace('\0', ' '), "within 5%");
    assertThat(layer(geoJson(best), "demand"))
        .map(point -> point.at("/properties/id").textValue())
        .containsExactlyInAnyOrder(id, "007", "=1+1");
  }

  @Test
  void largeDemandIsMergedWithoutLosingWeight() throws IOException {
    Demand demand = scattered(50_000);
    Answer best = solve(Problem.of(demand, SPLIT), Coordinates.PLANAR);
    String map = geoJson(best);
    assertThat(map.length()).isLessThan(2_000_000);
    assertThat(
            layer(map, "demand").stream()
                .mapToDouble(dot -> dot.at("/properties/weight").asDouble())
                .sum())
        .isCloseTo(demand.totalWeight(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aSinglePointStillMakesAMap(Coordinates kind) throws IOException {
    assertThat(svg(solve(Problem.of(scattered(1), SPLIT), kind)))
        .contains("1 point")
        .doesNotContain("NaN");
  }

  @Test
  void aMapAcrossThe180thMeridianStaysInOnePiece() throws IOException {
    Demand demand = Demand.of(new double[] {178, -176, 179}, new double[] {-17, -17, -14});
    Answer best = solve(Problem.of(demand, OPEN), Coordinates.GEOGRAPHIC);
    assertThat(layer(geoJson(best), "near-best"))
        .flatMap(SiteMapTest::outline)
        .allMatch(point -> Math.abs(point.x() - best.site().x()) < 10);
  }
}
