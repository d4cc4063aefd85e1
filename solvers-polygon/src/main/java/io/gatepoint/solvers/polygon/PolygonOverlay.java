package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.AreaOverlay;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;

/** Lays the avoided areas over the allowed ones, and indexes the edges of what is left. */
public final class PolygonOverlay implements AreaOverlay {
  @Override
  public String name() {
    return "polygons";
  }

  @Override
  public Ground prepare(Problem problem) {
    return AllowedRegion.of(problem).indexed();
  }
}
