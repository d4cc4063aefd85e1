package io.gatepoint.io.map;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.Layers.Dot;
import io.gatepoint.io.map.internal.PlanFacts;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report as one HTML file: Leaflet, the page's own scripts, and the answer as JSON. The
 * user's text is only ever in that JSON, and the page's policy lets no other script run.
 */
record HtmlPage(Layers layers, @Nullable Crs crs, PageOptions options) {
  /** Beyond so many customers, or so many for all plans together, neighbours are shown as one. */
  private static final int MOST_CUSTOMERS = 200_000;

  private static final int MOST_ALLOCATIONS = 2_000_000;

  private static final List<String> SCRIPTS =
      List.of(
          "leaflet.js",
          "common.js",
          "canvas.js",
          "streets.js",
          "ground.js",
          "cards.js",
          "map.js",
          "panel.js",
          "page.js");

  void write(Writer out) throws IOException {
    StringBuilder script = new StringBuilder("/*\n" + resource("LICENSE") + "*/\n");
    for (String name : SCRIPTS) {
      script.append(resource(name).replaceAll("//# sourceMappingURL=.*", "")).append('\n');
    }
    String page =
        resource("page.html")
            .replace("{{hash}}", sha256(script.toString()))
            .replace(
                "{{style}}",
                resource("leaflet.css").replaceAll("url\\([^)]*\\)", "none") + resource("page.css"))
            .replace("{{script}}", script);
    int data = page.indexOf("{{data}}");
    out.write(page, 0, data);
    data().writeTo(out);
    out.write(page.substring(data + "{{data}}".length()));
  }

  private PageJson data() {
    Subject subject = layers.subject();
    MultiSiteSolution answer = subject.asPlan().get();
    List<MultiSiteSolution> plans =
        answer.alternatives().isEmpty() ? List.of(answer) : answer.alternatives();
    PageCoordinates page = new PageCoordinates(layers, crs);
    List<Dot> shown =
        Layers.dotsOf(
            layers.planar().demand(), Math.min(MOST_CUSTOMERS, MOST_ALLOCATIONS / plans.size()));
    Map<String, Object> question = PlanFacts.question(answer.problem());
    question.putAll(options.notes());
    PageJson data =
        new PageJson()
            .with("geographic", page.isGeographic())
            .with("unit", PlanFacts.unit(answer.problem(), Optional.ofNullable(crs)).orElse(""))
            .with("objective", answer.problem().objective().name())
            .with("objectiveName", PlanFacts.objectiveName(answer.problem()))
            .with("totalWeight", subject.problem().demand().totalWeight())
            .with(
                "question",
                question.entrySet().stream()
                    .map(it -> List.of(it.getKey(), it.getValue()))
                    .toList())
            .with("warnings", options.warnings())
            .with("credit", layers.network().map(NetworkTerritory::credit).orElse(""))
            .with(
                "tiles",
                new PageJson()
                    .with("address", options.tiles())
                    .with("credit", options.tilesCredit()))
            .with("palette", SiteColours.PALETTE)
            .with("customers", customers(shown, page))
            .with("ground", new PageGround(layers, page, options.backdrop()).toJson())
            .with(
                "labels",
                options.backdrop().labels.stream()
                    .map(it -> List.of(it.getKey(), page.of(it.getValue())))
                    .toList())
            .with(
                "chosen",
                plans.stream().map(MultiSiteSolution::count).toList().indexOf(answer.count()))
            .with(
                "plans",
                plans.stream()
                    .map(
                        plan ->
                            new PagePlan(
                                    plan,
                                    plans.size() == 1 ? layers : layers.ofAlternative(plan),
                                    page,
                                    shown)
                                .toJson())
                    .toList());
    answer.existingCost().ifPresent(cost -> data.with("costToday", cost));
    layers
        .current()
        .ifPresent(
            today -> data.with("costToday", today.cost()).with("siteToday", page.of(today.site())));
    return data;
  }

  private PageJson customers(List<Dot> shown, PageCoordinates page) {
    Demand demand = layers.subject().problem().demand();
    List<Point> places = shown.stream().map(dot -> page.of(demand.point(dot.index()))).toList();
    return new PageJson()
        .with("x", places.stream().map(Point::x).toList())
        .with("y", places.stream().map(Point::y).toList())
        .with("id", shown.stream().map(dot -> demand.id(dot.index())).toList())
        .with("weight", shown.stream().map(Dot::weight).toList())
        .with(
            "merged",
            shown.size() < demand.size() ? shown.stream().map(Dot::count).toList() : List.of());
  }

  /** A browser reads every line end as a line feed before it checks the script's hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256.", e);
    }
  }
}
