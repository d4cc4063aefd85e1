package io.gatepoint.api;

import java.util.List;
import java.util.Optional;

/**
 * The ground that routes cross: which norm holds where. Later releases may add kinds, and so may a
 * {@link CustomTerritory}. Ask a territory for its features, such as {@link #zones}, and not for
 * its class.
 */
public abstract class Territory {
  Territory() {}

  /** Returns the territory with one norm everywhere. */
  public static UniformTerritory uniform(Norm norm) {
    return new UniformTerritory(norm);
  }

  /** Returns the territory that a line splits in two, with direct routing. */
  public static SplitTerritory split(Line line, Norm left, Norm right) {
    return new SplitTerritory(line, left, right, Routing.DIRECT, List.of());
  }

  /**
   * Returns the territory of polygon zones over a background norm. Where zones overlap the later
   * one wins. Solving it takes {@code io.gatepoint:gatepoint-solvers-polygon}.
   */
  public static ZonedTerritory zoned(Norm background, List<Zone> zones) {
    return new ZonedTerritory(background, zones);
  }

  /** Returns every norm that holds somewhere. */
  public abstract List<Norm> norms();

  /** Returns the line that divides the territory in two, if one does. */
  public Optional<Line> dividingLine() {
    return Optional.empty();
  }

  /** Returns the points at which a barrier can be passed, or none if there is no barrier. */
  public List<Point> crossings() {
    return List.of();
  }

  /** Returns the polygon zones, if there are any; where they overlap the later one wins. */
  public List<Zone> zones() {
    return List.of();
  }

  /** Returns the network that trips follow, if they follow one. */
  public Optional<NetworkTerritory> network() {
    return Optional.empty();
  }

  /**
   * Returns the regions that can be searched apart and together hold every site, or none if there
   * is only the whole {@linkplain Region#PLANE plane}. Of equally good sites, the earlier region's
   * is reported.
   */
  public List<Region> regions() {
    return List.of();
  }

  /** Returns the side whose rules hold in a region: for the line, the side that owns it. */
  public Optional<Side> sideIn(Region region) {
    return region.side();
  }

  /** Returns the norm that holds throughout a region, if one does. */
  public Optional<Norm> normIn(Region region) {
    return Optional.empty();
  }

  /** Returns whether every distance is a convex function of a site in this region. */
  public boolean isConvexIn(Region region) {
    return false;
  }
}
