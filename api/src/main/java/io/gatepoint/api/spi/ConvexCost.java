package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import java.util.List;
import java.util.Optional;

/**
 * A weighted sum of distances that is convex in the site, over one side and its edge or over a
 * plane with one norm. Gatepoint implements this interface, and may add to it.
 */
public interface ConvexCost {
  /** Returns the cost and a subgradient at a site, in one pass over the demand. */
  Tangent tangentAt(Point site);

  /** Returns the tangents that any solver has taken so far, oldest first. They are free. */
  List<Tangent> tangents();

  /**
   * Returns a much cheaper cost that is close to this one and nowhere above it, if the demand is
   * large enough to have one. It merges neighbouring points at their centre of gravity.
   */
  Optional<ConvexCost> coarse();
}
