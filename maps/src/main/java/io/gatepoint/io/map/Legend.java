package io.gatepoint.io.map;

import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.map.Layers.DrawnRoute;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The panel beside the map: the answer, then a key to only those things that the map has. */
final class Legend {
  static final double WIDTH = 264;

  private static final int MOST_SITES = 12;
  private static final int MOST_NORMS = 8;
  private static final int LONGEST_LINE = 36;
  private static final double TEXT_X = 38;

  private final Layers layers;
  private final Svg svg = new Svg();
  private double y;

  Legend(Layers layers, List<DrawnRoute> routes) {
    this.layers = layers;
    sites();
    nearBest();
    territory();
    demand(routes);
  }

  String markup() {
    return svg.toString().strip();
  }

  double height() {
    return y + 8;
  }

  private void sites() {
    Subject best = layers.subject();
    svg.text(0, 18, best.title(), "font-size='19' font-weight='bold'");
    y = 26;
    best.plan()
        .ifPresentOrElse(
            this::plan,
            () ->
                entry(
                    at -> svg.star(at, 11, Style.SITE),
                    place(best.sites().get(0)),
                    "cost " + cost(best.cost())));
    layers
        .current()
        .ifPresent(
            today -> {
              double saving = today.cost() > 0 ? 1 - best.cost() / today.cost() : 0;
              entry(
                  at -> svg.circle(at, 6, Style.CURRENT, ""),
                  "Today: " + place(today.site()),
                  String.format(
                      Locale.ROOT,
                      "cost %s; moving saves %.1f%%",
                      cost(today.cost()),
                      100 * saving));
            });
  }

  private String place(Point site) {
    return layers.isGeographic()
        ? String.format(
            Locale.ROOT,
            "%.4f°%s, %.4f°%s",
            Math.abs(site.y()),
            site.y() < 0 ? "S" : "N",
            Math.abs(site.x()),
            site.x() < 0 ? "W" : "E")
        : "(" + coordinate(site.x()) + ", " + coordinate(site.y()) + ")";
  }

  private static String coordinate(double value) {
    return Text.rounded(value, Math.abs(value) < 1e4 ? 6 : 8);
  }

  private static String cost(double cost) {
    boolean large = cost >= 1e5 && cost < 1e15;
    return large ? String.format(Locale.ROOT, "%,.0f", cost) : Text.rounded(cost, 6);
  }

  private void plan(MultiSiteSolution plan) {
    List<PlannedSite> sites = plan.sites();
    svg.text(0, y + 12, "cost " + cost(plan.cost()), Style.MUTED);
    y += 18;
    double total = plan.problem().base().demand().totalWeight();
    for (int k = 0; k < Math.min(sites.size(), MOST_SITES); k++) {
      PlannedSite site = sites.get(k);
      String colour = layers.colours().get(k);
      entry(
          at -> svg.site(at, 11, site.isExisting(), colour),
          site.isExisting() ? site.id() : site.id() + ": " + place(site.place()),
          String.format(
              Locale.ROOT,
              "%s; %.1f%% of the weight",
              site.isExisting() ? "existing" : "new",
              100 * site.weight() / total));
    }
    if (sites.size() > MOST_SITES) {
      entry(at -> {}, "and " + Text.count(sites.size() - MOST_SITES, "more site"), "");
    }
  }

  private void nearBest() {
    List<NearBest> areas = layers.nearBest();
    if (!areas.isEmpty()) {
      heading("How far you may stray");
    }
    for (int depth = areas.size(); depth > 0; depth--) {
      swatch(
          Style.nearBest(depth), "within " + areas.get(depth - 1).percent() + "% of the best cost");
    }
  }

  private void territory() {
    heading("Travel");
    layers
        .network()
        .ifPresent(
            it -> stroke(Style.ROAD, "road", "distances in " + it.unit() + ", from the site"));
    List<Norm> norms = layers.norms();
    for (int i = 0; i < Math.min(norms.size(), MOST_NORMS); i++) {
      Norm norm = norms.get(i);
      String fill = Style.ground(i);
      entry(at -> unitBall(at, norm, fill), norm.toString(), where(norm));
    }
    if (norms.size() > MOST_NORMS) {
      entry(at -> {}, "and " + Text.count(norms.size() - MOST_NORMS, "more norm"), "");
    }
    if (layers.zones().stream().anyMatch(zone -> zone.norm().isEmpty())) {
      swatch(Style.BLOCKED, "blocked");
    }
    layers.split().ifPresent(this::line);
    Problem problem = layers.planar();
    if (!problem.allowedAreas().isEmpty()) {
      swatch(Style.WITHIN, "the site must be within");
    }
    if (!problem.avoidedAreas().isEmpty()) {
      swatch(Style.AVOID, "the site must avoid");
    }
  }

  private void line(SplitTerritory split) {
    if (split.isBarrier()) {
      stroke(Style.BARRIER, "barrier", "");
      entry(at -> svg.circle(at, 5.5, Style.CROSSING, ""), "crossing", "");
    } else {
      stroke(Style.LINE, "the line", "");
    }
  }

  private String where(Norm norm) {
    SplitTerritory split = layers.split().orElse(null);
    if (split != null) {
      boolean left = norm.equals(split.norm(Side.LEFT));
      boolean right = norm.equals(split.norm(Side.RIGHT));
      return (left && right ? "on both sides" : left ? "left" : "right") + " of the line";
    }
    if (norm.equals(layers.norms().get(0))) {
      String everywhere =
          layers.subject().problem().isGeodesic() ? "along geodesics" : "everywhere";
      return layers.zones().isEmpty() ? everywhere : "outside the zones";
    }
    return String.join(
        ", ",
        layers.zones().stream()
            .filter(zone -> zone.norm().equals(Optional.of(norm)))
            .map(zone -> zone.area().name())
            .distinct()
            .toList());
  }

  /** Draws the ground's colour, and on it the shape of all places that are equally far away. */
  private void unitBall(Point at, Norm norm, String fill) {
    svg.rectangle(at.x() - 14, at.y() - 14, 28, 28, fill);
    List<Point> ball =
        IntStream.range(0, 120)
            .mapToObj(i -> new Point(Math.cos(Math.PI * i / 60), Math.sin(Math.PI * i / 60)))
            .map(
                u ->
                    new Point(u.x() / norm.length(u.x(), u.y()), u.y() / norm.length(u.x(), u.y())))
            .toList();
    double scale =
        10 / ball.stream().mapToDouble(p -> Math.hypot(p.x(), p.y())).max().orElseThrow();
    List<Point> pixels =
        ball.stream().map(p -> new Point(at.x() + scale * p.x(), at.y() - scale * p.y())).toList();
    svg.path(Svg.trace(pixels, 0) + "Z", Style.ROUTE);
  }

  private void demand(List<DrawnRoute> routes) {
    heading("Demand");
    int points = layers.planar().demand().size();
    int dots = layers.dots().size();
    entry(
        at -> svg.circle(at, 6, Style.DEMAND, ""),
        Text.count(points, "point") + ", sized by weight",
        dots < points ? "merged into " + Text.count(dots, "dot") : "");
    stroke(
        Style.ROUTE, "route", routes.size() < points ? routes.size() + " of them are drawn" : "");
    if (routes.stream().anyMatch(drawn -> !layers.gates(drawn.route()).isEmpty())) {
      entry(at -> svg.circle(at, 3, Style.GATE, ""), "gate, where a route crosses", "");
    }
  }

  private void heading(String text) {
    y += 30;
    svg.text(0, y, text, "font-weight='bold'");
    y += 5;
  }

  private void swatch(String style, String text) {
    entry(at -> svg.rectangle(at.x() - 14, at.y() - 8, 28, 16, style), text, "");
  }

  private void stroke(String style, String text, String detail) {
    entry(
        at -> svg.path(Svg.trace(List.of(new Point(0, at.y()), new Point(28, at.y())), 0), style),
        text,
        detail);
  }

  private void entry(Consumer<Point> symbol, String text, String detail) {
    double height = detail.isEmpty() ? 23 : 37;
    symbol.accept(new Point(14, y + height / 2));
    svg.text(TEXT_X, y + 16, Text.shortened(text, LONGEST_LINE), "");
    if (!detail.isEmpty()) {
      svg.text(TEXT_X, y + 31, Text.shortened(detail, LONGEST_LINE + 6), Style.MUTED);
    }
    y += height;
  }
}
