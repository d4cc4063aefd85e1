package io.gatepoint.api;

import java.util.Locale;
import java.util.Optional;

/** A part of a territory in which a site is sought or found. */
public enum Region {
  /** The left side of the line. */
  LEFT,
  /** The right side of the line. */
  RIGHT,
  /** The line itself. */
  LINE,
  /** The whole territory. */
  PLANE;

  /** Returns the side that this region is, or nothing for the line and the plane. */
  public Optional<Side> side() {
    return switch (this) {
      case LEFT -> Optional.of(Side.LEFT);
      case RIGHT -> Optional.of(Side.RIGHT);
      case LINE, PLANE -> Optional.empty();
    };
  }

  /** Returns whether a site is in this region of a territory, or on its edge. */
  public boolean holds(Territory territory, Point site) {
    Line line = territory.dividingLine().orElse(null);
    if (this == PLANE || line == null) {
      return true;
    }
    int orientation = line.orientation(site.x(), site.y());
    return orientation == 0 || this == (orientation > 0 ? LEFT : RIGHT);
  }

  /** Returns a site that this region holds as it is, and any other as its foot on the line. */
  public Point admit(Territory territory, Point site) {
    return holds(territory, site) ? site : territory.dividingLine().orElseThrow().project(site);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
