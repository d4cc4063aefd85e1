package io.gatepoint.io.map;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.geo.Placement;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a site or a plan: the territory, the demand, the routes and the areas that cost
 * nearly as little. Demand of more than 3,000 points is merged into that many, so the size stays
 * bounded.
 *
 * <pre>{@code
 * try (Writer out = Files.newBufferedWriter(Path.of("map.svg"))) {
 *   SiteMap.of(solution, gatepoint).writeSvg(out);
 * }
 * }</pre>
 */
public final class SiteMap {
  private final Layers layers;
  private final @Nullable Crs crs;

  private SiteMap(Layers layers) {
    this(layers, null);
  }

  private SiteMap(Layers layers, @Nullable Crs crs) {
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
    return new SiteMap(layers.withCurrent(today), crs);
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
   * Returns this map with the system of its plane coordinates. Its GeoJSON is then in longitude and
   * latitude, as a GIS expects.
   */
  public SiteMap withCrs(Crs system) {
    return new SiteMap(layers, system);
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
