package io.gatepoint.io.map;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.map.internal.TileAddress;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a site or a plan: the territory, the demand, the routes and the areas that cost
 * nearly as little. It is written as a web page with the plan's figures, as SVG or as GeoJSON.
 * Large demand is merged, so the size stays bounded. A map is immutable.
 *
 * <pre>{@code
 * try (Writer out = Files.newBufferedWriter(Path.of("plan.html"))) {
 *   SiteMap.of(plan).writeHtml(out);
 * }
 * }</pre>
 */
public final class SiteMap {
  private final Layers layers;
  private final @Nullable Crs crs;
  private final PageOptions options;

  private SiteMap(Layers layers) {
    this(layers, null, PageOptions.NONE);
  }

  private SiteMap(Layers layers, @Nullable Crs crs, PageOptions options) {
    this.options = options;
    this.crs = crs;
    this.layers = layers;
  }

  /**
   * Returns the map of an answer, with the areas within 1%, 5% and 10% of its cost. These are
   * traced from some thousands of costs over merged demand, and are drawings, not proofs.
   */
  public static SiteMap of(Solution best, Gatepoint gatepoint) {
    String title = best.status() == Status.OPTIMAL ? "Best site" : "Best site found";
    return new SiteMap(Layers.of(Subject.of(title, best), NearBest.around(best, gatepoint)));
  }

  /**
   * Returns the map of an answer.
   *
   * @deprecated Use {@link #of(Solution, Gatepoint)}.
   */
  @Deprecated
  public static SiteMap of(Answer answer, Gatepoint gatepoint) {
    Solution best = answer.solution();
    return of(best, gatepoint);
  }

  /** Returns the map of a given site. */
  public static SiteMap of(CostedSite site) {
    return new SiteMap(Layers.of(Subject.of("Site", site), List.of()));
  }

  /**
   * Returns the map of a given site.
   *
   * @deprecated Use {@link #of(CostedSite)}.
   */
  @Deprecated
  public static SiteMap of(Placement site) {
    CostedSite costed = site.costedSite();
    return of(costed);
  }

  /** Returns the map of a plan, with each point in the colour of the site that serves it. */
  public static SiteMap of(MultiSiteSolution plan) {
    return new SiteMap(Layers.of(Subject.of(plan), List.of()));
  }

  /** Returns this map with today's site beside the new one. */
  public SiteMap withCurrent(CostedSite today) {
    return new SiteMap(layers.withCurrent(today), crs, options);
  }

  /**
   * Returns this map with today's site beside the new one.
   *
   * @deprecated Use {@link #withCurrent(CostedSite)}.
   */
  @Deprecated
  public SiteMap withCurrent(Placement today) {
    CostedSite site = today.costedSite();
    return withCurrent(site);
  }

  /**
   * Returns this map with the system of its plane coordinates. Its GeoJSON and its web page are
   * then in longitude and latitude.
   */
  public SiteMap withCrs(Crs system) {
    return new SiteMap(layers, system, options);
  }

  /** Returns this map with a backdrop for its web page. */
  public SiteMap withBackdrop(Backdrop backdrop) {
    return with(
        new PageOptions(
            Objects.requireNonNull(backdrop, "backdrop"),
            options.tiles(),
            options.tilesCredit(),
            options.notes(),
            options.warnings()));
  }

  /**
   * Returns this map with the street map that a reader of its web page may switch on.
   *
   * @param address such as {@code https://tiles.example.com/{z}/{x}/{y}.png}. Anyone who has the
   *     page can read it, and any key in it.
   * @param credit what the provider wants shown, as plain text; it may be empty
   * @throws InvalidInputException if the address is not of that form
   */
  public SiteMap withTiles(String address, String credit) {
    return with(
        new PageOptions(
            options.backdrop(),
            TileAddress.require(address),
            Objects.requireNonNull(credit, "credit"),
            options.notes(),
            options.warnings()));
  }

  /** Returns this map with one more line in its web page's account of what was asked. */
  public SiteMap withNote(String label, String text) {
    Map<String, String> notes = new LinkedHashMap<>(options.notes());
    notes.put(Objects.requireNonNull(label, "label"), Objects.requireNonNull(text, "text"));
    return with(
        new PageOptions(
            options.backdrop(), options.tiles(), options.tilesCredit(), notes, options.warnings()));
  }

  /**
   * Returns this map with warnings for its web page beside the answer's own, such as a reader's.
   */
  public SiteMap withWarnings(List<String> warnings) {
    return with(
        new PageOptions(
            options.backdrop(),
            options.tiles(),
            options.tilesCredit(),
            options.notes(),
            List.copyOf(warnings)));
  }

  private SiteMap with(PageOptions changed) {
    return new SiteMap(layers, crs, changed);
  }

  /**
   * Writes a report as one web page, which works offline and sends nothing by itself. The writer
   * must encode UTF-8.
   */
  public void writeHtml(Writer out) throws IOException {
    new HtmlPage(layers, crs, options).write(out);
  }

  /** Writes the map as SVG, with a legend and a scale. The writer must encode UTF-8. */
  public void writeSvg(Writer out) throws IOException {
    out.write(new SvgMap(layers).draw());
  }

  /** Writes the map as a GeoJSON FeatureCollection, with a {@code layer} on each feature. */
  public void writeGeoJson(Writer out) throws IOException {
    GeoJsonMap.write(layers, layers.isGeographic() ? null : crs, out);
  }
}
