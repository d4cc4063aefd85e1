package io.gatepoint.io.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.map.Layers.Dot;
import io.gatepoint.io.map.Layers.DrawnRoute;
import io.gatepoint.jts.JtsAreas;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws the layers as SVG, from the ground up. */
final class SvgMap {
  private static final int MOST_ROUTES = 160;
  private static final int MOST_LABELS = 60;
  private static final int MOST_LINKS = 25_000;
  private static final double MARGIN = 16;
  private static final double FOOTER = 26;
  private static final int LARGEST_FILE = 1_900_000;

  private final Layers layers;
  private final List<DrawnRoute> routes;
  private final Viewport view;
  private Svg svg = new Svg();

  /** Outlines drop vertices closer together than this many pixels. */
  private double gap = 0.4;

  SvgMap(Layers layers) {
    this.layers = layers;
    this.routes = layers.routes(MOST_ROUTES);
    this.view = new Viewport(layers.extent(routes));
  }

  /** Only detailed outlines can make the file large, so they are coarsened until it is not. */
  String draw() {
    String text = drawPage();
    while (text.length() > LARGEST_FILE && gap < 20) {
      gap *= 2;
      svg = new Svg();
      text = drawPage();
    }
    return text;
  }

  private String drawPage() {
    Legend legend = new Legend(layers, routes);
    String width = Svg.number(Viewport.WIDTH + Legend.WIDTH + 3 * MARGIN);
    String height = Svg.number(Math.max(view.height() + FOOTER, legend.height()) + 2 * MARGIN);
    svg.raw(
        ("<svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s'"
                + " font-family='Helvetica, Arial, sans-serif' font-size='13' fill='#24292f'>")
            .formatted(width, height));
    svg.raw("<title>" + Svg.escape(layers.subject().title()) + "</title>");
    svg.raw("<defs>" + Style.HATCH + "<clipPath id='window'>");
    svg.rectangle(0, 0, Viewport.WIDTH, view.height(), "");
    svg.raw("</clipPath></defs><rect width='100%' height='100%' fill='#fff'/>");
    svg.group(
        shift(MARGIN),
        () -> {
          svg.group("clip-path='url(#window)' fill-rule='evenodd'", this::drawWindow);
          svg.rectangle(0, 0, Viewport.WIDTH, view.height(), Style.FRAME);
          svg.group("id='scale'", this::drawScale);
          layers
              .network()
              .ifPresent(
                  it ->
                      svg.text(
                          Viewport.WIDTH,
                          view.height() + FOOTER - 6,
                          it.credit(),
                          "text-anchor='end' " + Style.MUTED));
        });
    svg.group("id='legend' " + shift(Viewport.WIDTH + 2 * MARGIN), () -> svg.raw(legend.markup()));
    svg.raw("</svg>");
    return svg.toString();
  }

  private static String shift(double x) {
    return "transform='translate(" + Svg.number(x) + " " + Svg.number(MARGIN) + ")'";
  }

  private void drawWindow() {
    svg.group("id='territory'", this::drawGround);
    svg.group("id='grid'", () -> new Graticule(svg, view, layers).draw());
    svg.group(
        "id='near-best'",
        () ->
            layers
                .nearBest()
                .forEach(a -> fill(a.shape(), Style.nearBest(1), "within " + a.percent() + "%")));
    Problem problem = layers.planar();
    problem.avoidedAreas().forEach(area -> fill(area, Style.AVOID));
    problem.allowedAreas().forEach(area -> fill(area, Style.WITHIN));
    layers.split().ifPresent(this::drawLine);
    svg.group("id='routes' " + Style.ROUTE, this::drawRoutes);
    svg.group("id='demand' " + Style.DEMAND, this::drawDemand);
    layers.nearBest().forEach(area -> fill(area.shape(), Style.NEAR_BEST_EDGE, ""));
    svg.group("id='gates' " + Style.GATE, this::drawGates);
    svg.group("id='site'", this::drawSites);
  }

  private void drawGround() {
    List<Norm> norms = layers.norms();
    svg.rectangle(0, 0, Viewport.WIDTH, view.height(), Style.ground(0));
    layers
        .split()
        .ifPresent(
            split -> {
              Norm right = split.norm(Side.RIGHT);
              Geometry side = Layers.side(split.line(), Side.RIGHT, view.box());
              fill(side, Style.ground(norms.indexOf(right)) + " stroke-opacity='0'", "");
            });
    for (Zone zone : layers.zones()) {
      fill(zone.area(), zone.norm().map(norms::indexOf).map(Style::ground).orElse(Style.BLOCKED));
    }
    if (layers.network().isPresent()) {
      svg.path(
          layers.links(view.box(), MOST_LINKS).stream()
              .map(link -> Svg.trace(view.pixels(link.stream().map(layers::toPlane).toList()), gap))
              .collect(Collectors.joining()),
          Style.ROAD);
    }
  }

  private void fill(Area area, String style) {
    fill(JtsAreas.geometry(area), style, Text.shortened(area.name(), 60));
  }

  private void fill(Geometry shape, String style, String tooltip) {
    // Renderers lose their way in coordinates far outside the window.
    Envelope near = view.box().copy();
    near.expandBy(near.maxExtent());
    Geometry shown =
        near.contains(shape.getEnvelopeInternal())
            ? shape
            : Shapes.intersection(shape, Shapes.GEOMETRY.toGeometry(near));
    String data =
        JtsAreas.polygons(shown).stream()
            .filter(part -> part.getEnvelopeInternal().intersects(view.box()))
            .filter(part -> part.getEnvelopeInternal().maxExtent() * view.scale() >= gap)
            .flatMap(part -> Shapes.rings(part).stream())
            .map(ring -> Svg.trace(view.pixels(ring), gap) + "Z")
            .collect(Collectors.joining());
    svg.path(data, style, tooltip);
  }

  private void drawLine(SplitTerritory split) {
    String data = Svg.trace(view.pixels(Layers.stretch(split.line(), view.box())), 0);
    svg.path(data, split.isBarrier() ? Style.BARRIER : Style.LINE);
    split.crossings().forEach(place -> svg.circle(view.pixel(place), 5.5, Style.CROSSING, ""));
  }

  /** In a crowd, straight routes fade so that those that bend can be followed. */
  private void drawRoutes() {
    for (DrawnRoute drawn : routes) {
      boolean faint = routes.size() > 40 && drawn.route().norms().size() == 1;
      svg.path(
          Svg.trace(view.pixels(drawn.route().path()), gap),
          (faint ? "stroke-opacity='.22'" : "stroke-opacity='.65'")
              + layers.colourOf(drawn.site()).map(colour -> " stroke='" + colour + "'").orElse(""));
    }
  }

  private void drawGates() {
    double radius = routes.size() > 40 ? 1.9 : 2.8;
    routes.stream()
        .flatMap(drawn -> layers.gates(drawn.route()).stream())
        .map(view::pixel)
        .map(pixel -> new Point(Math.rint(2 * pixel.x()) / 2, Math.rint(2 * pixel.y()) / 2))
        .distinct()
        .limit(2000)
        .forEach(pixel -> svg.circle(pixel, radius, "", ""));
  }

  /**
   * A dot's area is in proportion to its weight, and all together cover a few per cent of the map.
   */
  private void drawDemand() {
    Demand demand = layers.subject().problem().demand();
    double heaviest = layers.dots().get(0).weight();
    double largest = Math.min(13, 80 * Math.sqrt(heaviest / demand.totalWeight()));
    boolean even = heaviest == layers.dots().get(layers.dots().size() - 1).weight();
    for (Dot dot : layers.dots()) {
      double radius = (even ? Math.min(6, largest) : largest) * Math.sqrt(dot.weight() / heaviest);
      String name =
          dot.count() == 1
              ? Text.shortened(demand.id(dot.index()), 60)
              : Text.count(dot.count(), "point");
      String tooltip = name + ": " + Text.rounded(dot.weight(), 6);
      String fill = layers.colourOf(layers.siteOf(dot.index())).map(Style::fill).orElse("");
      svg.circle(view.pixel(dot.place()), Math.max(1.3, radius), fill, tooltip);
    }
  }

  private void drawSites() {
    layers
        .current()
        .ifPresent(
            today -> svg.circle(view.pixel(layers.toPlane(today.site())), 6, Style.CURRENT, ""));
    layers
        .subject()
        .plan()
        .ifPresentOrElse(
            plan -> drawPlan(plan.sites()),
            () ->
                svg.star(
                    view.pixel(layers.toPlane(layers.subject().sites().get(0))), 13, Style.SITE));
  }

  private void drawPlan(List<PlannedSite> sites) {
    double radius = Math.max(3, Math.min(12, 70 / Math.sqrt(sites.size())));
    for (int k = 0; k < sites.size(); k++) {
      PlannedSite site = sites.get(k);
      Point at = view.pixel(layers.toPlane(site.place()));
      svg.site(at, radius, site.isExisting(), layers.colours().get(k));
      if (sites.size() <= MOST_LABELS) {
        svg.text(at.x() + radius + 2, at.y() + 4, Text.shortened(site.id(), 24), Style.LABEL);
      }
    }
  }

  private void drawScale() {
    double length = Viewport.roundDown(170 / view.scale());
    double pixels = length * view.scale();
    double left = 1;
    double y = view.height() + FOOTER - 6;
    List<Point> bar =
        List.of(
            new Point(left, y - 5),
            new Point(left, y),
            new Point(left + pixels, y),
            new Point(left + pixels, y - 5));
    svg.path(Svg.trace(bar, 0), "fill='none' stroke='#24292f' stroke-width='1.5'");
    String unit = layers.isGeographic() ? " km" : length == 1 ? " unit" : " units";
    svg.text(left + pixels + 8, y + 1, Text.rounded(length, 1) + unit, "");
  }
}
