package io.gatepoint.io.map;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Placement;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/**
 * A picture of a site: the territory, the demand, the routes and the areas that cost nearly as
 * little. Demand of more than 3,000 points is merged into that many, so the size stays bounded.
 *
 * <pre>{@code
 * try (Writer out = Files.newBufferedWriter(Path.of("map.svg"))) {
 *   SiteMap.of(solution, gatepoint).writeSvg(out);
 * }
 * }</pre>
 */
public final class SiteMap {
  private final Layers layers;

  private SiteMap(Layers layers) {
    this.layers = layers;
  }

  /**
   * Returns the map of an answer, with the areas within 1%, 5% and 10% of its cost. These are
   * traced from some thousands of costs over merged demand, and are drawings, not proofs.
   */
  public static SiteMap of(Solution best, Gatepoint gatepoint) {
    String title = best.status() == Status.OPTIMAL ? "Best site" : "Best site found";
    return of(title, best, NearBest.around(best, gatepoint));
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
    return of("Site", site, List.of());
  }

  /**
   * Returns the map of a given site.
   *
   * @deprecated Use {@link #of(CostedSite)}.
   */
  @Deprecated
  public static SiteMap of(Placement site) {
    return of("Site", site.costedSite(), List.of());
  }

  private static SiteMap of(String title, CostedSite site, List<NearBest> nearBest) {
    if (site.problem().territory().norms().isEmpty()) {
      throw new InvalidInputException(
          "A map draws a territory's norms, and %s has none."
              .formatted(site.problem().territory()));
    }
    return new SiteMap(
        new Layers(
            title,
            site,
            Layers.dotsOf(site.inPlane().problem().demand()),
            nearBest,
            Optional.empty()));
  }

  /** Returns this map with today's site beside the new one. */
  public SiteMap withCurrent(CostedSite today) {
    return new SiteMap(
        new Layers(
            layers.title(), layers.costed(), layers.dots(), layers.nearBest(), Optional.of(today)));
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

  /** Writes the map as SVG, with a legend and a scale. The writer must encode UTF-8. */
  public void writeSvg(Writer out) throws IOException {
    out.write(new SvgMap(layers).draw());
  }

  /** Writes the map as a GeoJSON FeatureCollection, with a {@code layer} on each feature. */
  public void writeGeoJson(Writer out) throws IOException {
    GeoJsonMap.write(layers, out);
  }
}
