package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.interactions.Actions;

/** The report of {@code --map FILE.html}, in a real browser. */
class WebPageTest {
  private static final String CUSTOMERS = "solve ../examples/customers.csv";

  /** A picture of one pixel. */
  private static final byte[] TILE =
      Base64.getDecoder().decode("R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=");

  private static final List<String> HOSTILE =
      List.of(
          "</script><script>window.attacked=1</script>",
          "<img src=x onerror=window.attacked=1>",
          "<!--<script> {{data}} {{script}} $& \\ &amp; ' \" \u2028 東京");

  private static final List<String> TILES_SERVED = new CopyOnWriteArrayList<>();

  private static Browser browser;
  private static HttpServer server;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start().orElse(null);
    if (browser == null) {
      System.err.println(
          "The web page's tests are skipped: chromium and chromedriver are not on the PATH.");
    }
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          TILES_SERVED.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, TILE.length);
          exchange.getResponseBody().write(TILE);
          exchange.close();
        });
    server.start();
  }

  @BeforeEach
  void requireBrowser() {
    Assumptions.assumeTrue(browser != null, "chromium and chromedriver are not on the PATH");
    TILES_SERVED.clear();
  }

  @AfterAll
  static void stop() {
    server.stop(0);
    if (browser != null) {
      browser.close();
    }
  }

  private static String tiles() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.gif";
  }

  private JsonNode open(String command, String... more) throws IOException {
    Path page = folder.resolve("plan.html");
    String[] args =
        Stream.of(command.split(" "), more, new String[] {"--json", "--map", page.toString()})
            .flatMap(Stream::of)
            .toArray(String[]::new);
    JsonNode answer = Run.withInput("", args).json();
    browser.open(page);
    return answer;
  }

  private static void clickAt(double x, double y) {
    List<?> offset =
        (List<?>)
            browser.run(
                "const map = planMap.map, at = map.latLngToContainerPoint([arguments[1], arguments[0]]).subtract(map.getSize().divideBy(2)).round(); return [at.x, at.y];",
                x,
                y);
    new Actions(browser.driver())
        .moveToElement(
            browser.find("#map"),
            ((Number) offset.get(0)).intValue(),
            ((Number) offset.get(1)).intValue())
        .click()
        .perform();
  }

  private static String card() {
    return (String)
        browser.run(
            "return [...document.querySelectorAll('.leaflet-popup-content')].at(-1).textContent");
  }

  private static long pixelsDrawn(String pane) {
    return (Long)
        browser.run(
            "const c = planMap.map.getPane(arguments[0]).querySelector('canvas');"
                + "return c.getContext('2d').getImageData(0, 0, c.width, c.height).data.filter((v, k) => k % 4 == 3 && v > 0).length",
            pane);
  }

  @Test
  void aWarningNamesItsFileWithoutTheSendersDirectories() throws IOException {
    Path file = Files.writeString(folder.resolve("shops.csv"), "x,y\n1,2\nhere,3\n4,5\n");

    JsonNode answer = open("solve " + file + " --skip-bad-rows");

    assertThat(answer.get("warnings").get(0).asText()).contains(file.toString());
    assertThat(browser.find("header").getText()).contains("Read the warning.");
    assertThat(browser.find("#warnings").getText())
        .contains("shops.csv")
        .doesNotContain(folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve ../examples/parlar-18.csv --line 0,0,2,1 --left l1 --right l2 | Near-best ground",
        "cost ../examples/customers.csv --at -3.3,39.2 --zones ../examples/town.geojson | Zones",
        "solve ../examples/customers.csv --candidates ../examples/plots.csv --sites 4 --split | Candidates",
        "solve ../examples/customers.csv --sites 2 --avoid ../examples/town.geojson | Areas",
        "solve ../examples/customers.csv --roads ../examples/roads.osm --current -3.38,39.22 | Roads",
        "route --from 500000,4400000 --to 501000,4400100 --crs EPSG:25830 | Street map"
      })
  void eachKindOfAnswerIsDrawnOfflineWithItsLayers(String command, String layer)
      throws IOException {
    open(command);

    assertThat(browser.text("#layers")).contains(layer);
    assertThat(pixelsDrawn("customers")).isPositive();
    assertThat(pixelsDrawn("routes")).isPositive();
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests()).isEmpty();
  }

  @Test
  void theChartSwitchesThePlanAndClicksShowItsFigures() throws IOException {
    JsonNode two = open(CUSTOMERS + " --sites 1-4").at("/alternatives/1");
    assertThat(browser.text("h1")).isEqualTo("4 new sites for 40 customers");

    browser.find("#chart button:nth-child(2)").click();

    assertThat(browser.text("h1")).startsWith("2 new sites");
    assertThat(browser.text("#proof"))
        .isEqualTo("It is proven that no plan with 2 new sites does better.");
    assertThat(browser.text("#figures"))
        .contains(String.format(Locale.ROOT, "%,.0f", two.get("cost").asDouble()));
    assertThat(browser.run("return document.querySelectorAll('#map .site').length")).isEqualTo(2L);
    clickAt(two.at("/sites/1/lon").asDouble(), two.at("/sites/1/lat").asDouble());
    assertThat(card()).contains("Site 2", "Customers" + two.at("/sites/1/points"));
    JsonNode route = Run.of(CUSTOMERS + " --sites 2 --routes --json").json().at("/routes/0");
    clickAt(-3.33146, 39.26818);
    assertThat(card())
        .contains(
            "Customer 1",
            "Weight26",
            "Served from" + route.get("site").asText(),
            Text.rounded(route.get("distance").asDouble(), 3) + " km");
  }

  @Test
  void hostileNamesAreShownAsTheyWereTyped() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Map<String, Object>> rows =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    Map.<String, Object>of(
                        "id", HOSTILE.get(k), "lon", 10 + 0.1 * k, "lat", 50 + 0.05 * k * k))
            .toList();
    Path demand = Files.write(folder.resolve("demand.json"), json.writeValueAsBytes(rows));
    Path zone =
        Files.writeString(
            folder.resolve("zone.geojson"),
            "{\"type\": \"Feature\", \"properties\": {\"name\": %s}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[9, 49], [11, 49], [11, 51], [9, 51]]]}}"
                .formatted(json.writeValueAsString(HOSTILE.get(1))));
    open(
        "solve "
            + demand
            + " --candidates demand --within "
            + zone
            + " --backdrop "
            + zone
            + " --tiles "
            + tiles(),
        "--tiles-credit",
        HOSTILE.get(1));

    assertThat(browser.text("#sites b")).isEqualTo(HOSTILE.get(1));
    for (int k = 0; k < 3; k++) {
      clickAt(10 + 0.1 * k, 50 + 0.05 * k * k);
      assertThat(card()).contains(HOSTILE.get(k));
      browser.run("planMap.map.closePopup(); planMap.fit()");
    }
    clickAt(10.15, 50.02);
    assertThat(browser.text(".leaflet-tooltip")).contains(HOSTILE.get(1));
    browser.toggleLayer("Street map");
    assertThat(browser.text(".leaflet-control-attribution")).contains(HOSTILE.get(1));
    assertThat(
            browser.run(
                "return [typeof window.attacked, document.scripts.length, document.querySelectorAll('img:not(.leaflet-tile)').length]"))
        .isEqualTo(List.of("undefined", 2L, 0L));
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void tilesAreAskedForOnlyOnceTheReaderSwitchesThemOn() throws IOException {
    open(CUSTOMERS + " --sites 2 --tiles " + tiles());
    browser.find(".leaflet-control-zoom-in").click();
    assertThat(browser.requests()).isEmpty();

    browser.toggleLayer("Street map");
    browser.find(".leaflet-tile-loaded");

    assertThat(TILES_SERVED).isNotEmpty().allMatch(path -> path.matches("/1[23]/\\d+/\\d+\\.gif"));
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(request -> request.contains("http://127.0.0.1:"));
  }

  @Test
  void aPageOnDiskAsksForAnAddressAndLeavesOpenStreetMapsServersAlone() throws IOException {
    open(CUSTOMERS + " --sites 2");

    browser.toggleLayer("Street map");

    assertThat(browser.find("#tiles").getText()).contains("opened from disk");
    assertThat(browser.requests()).isEmpty();
    browser.find("#address").sendKeys(tiles() + "\n");
    browser.find(".leaflet-tile-loaded");
    assertThat(TILES_SERVED).isNotEmpty();
  }

  @Test
  void everyOneOfManyCustomersCanBeClickedAndNoneIsAnElement() throws IOException {
    String rows =
        IntStream.range(0, 100_000)
            .mapToObj(k -> "c" + k + "," + k % 400 + "," + k / 400)
            .collect(Collectors.joining("\n", "id,x,y\n", ""));
    open("cost " + Files.writeString(folder.resolve("many.csv"), rows) + " --at 0,0");

    browser.run("planMap.map.setView([120, 160], 7, {animate: false})");
    clickAt(160, 120);

    assertThat(card()).contains("c48160", "distance200");
    assertThat((Long) browser.run("return document.querySelectorAll('*').length")).isLessThan(500);
  }

  @Test
  void onPaperTheMapIsDrawnAgainAtThePagesWidth() throws IOException {
    open(CUSTOMERS + " --sites 2");

    browser.run("window.dispatchEvent(new Event('beforeprint'))");

    assertThat(browser.find("#map").getSize().getWidth()).isEqualTo(700);
    assertThat(browser.run("return planMap.map.getBounds().contains(planMap.box)")).isEqualTo(true);
    assertThat(
            browser.run(
                "return [...document.querySelectorAll('#map canvas')].filter(c => c.offsetWidth).map(c => c.id)"))
        .isEqualTo(List.of("flattened"));
    assertThat(browser.find("#sites .place").getText()).matches("39\\.\\d+°N, 3\\.\\d+°W");
  }

  @Test
  void theWordsFollowTheQuestionAndAGreatestDistanceIsRoundedUp() throws IOException {
    open(
        CUSTOMERS
            + " --sites 2 --objective cover --max-distance 3 --avoid ../examples/town.geojson");
    assertThat(browser.text("#proof")).contains("on the allowed ground");
    assertThat(browser.text("#figures")).contains("Weight beyond 3 km").doesNotContain("Cost");

    open("route --from 500000,4400000 --to 500012.01,4400000 --crs EPSG:25830");
    assertThat(browser.text("#figures")).contains("Mean distance12 m", "Farthest12.1 m");
  }
}
