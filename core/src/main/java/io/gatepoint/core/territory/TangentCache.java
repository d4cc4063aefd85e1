package io.gatepoint.core.territory;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.Tangent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A convex cost that keeps its tangents, and checks each new one against the last few. */
public final class TangentCache implements ConvexCost {
  /** A solver that asks for more than this is no bundle method, and old tangents are dropped. */
  static final int MOST_KEPT = 4096;

  private static final int RECENT = 4;

  /** A tangent may be this share of the cost too high before anyone is blamed. */
  private static final double SLACK = 1e-9;

  /** What the cache asks of its evaluator. */
  interface Source {
    /** Takes a tangent, in one pass over the demand. */
    Tangent tangentAt(Point site);

    /** Returns the exception that blames whoever gave the slopes, for having done this. */
    RuntimeException blame(String what);

    /** Hears of a new tangent that has passed the check. */
    void accepted(Tangent tangent);

    default Optional<ConvexCost> coarseCost() {
      return Optional.empty();
    }
  }

  private final Evaluator evaluator;
  private final EvaluationListener listener;
  private final Source source;
  private final List<Tangent> tangents = new ArrayList<>();
  private final Map<Point, Tangent> bySite = new HashMap<>();

  TangentCache(Evaluator evaluator, EvaluationListener listener, Source source) {
    this.evaluator = evaluator;
    this.listener = listener;
    this.source = source;
  }

  @Override
  public Tangent tangentAt(Point site) {
    listener.evaluating();
    Tangent tangent = bySite.get(site);
    if (tangent == null) {
      tangent = source.tangentAt(site);
      checkAgainstRecent(tangent);
      if (tangents.size() == MOST_KEPT) {
        tangents.clear();
        bySite.clear();
      }
      tangents.add(tangent);
      bySite.put(site, tangent);
      source.accepted(tangent);
    }
    return tangent;
  }

  @Override
  public List<Tangent> tangents() {
    return List.copyOf(tangents);
  }

  @Override
  public Optional<ConvexCost> coarse() {
    return source.coarseCost();
  }

  /** Returns the highest tangent at a site. */
  double boundAt(Point site) {
    double bound = 0;
    for (Tangent tangent : tangents) {
      bound = Math.max(bound, tangent.at(site.x(), site.y()));
    }
    return bound;
  }

  /**
   * Tangents of a convex cost lie under one another's sites, unless a plugin's slopes are wrong.
   */
  private void checkAgainstRecent(Tangent newest) {
    for (int i = Math.max(0, tangents.size() - RECENT); i < tangents.size(); i++) {
      Tangent earlier = tangents.get(i);
      if (isAbove(newest, earlier) || isAbove(earlier, newest)) {
        throw source.blame(
            "gave slopes at %s and %s that no convex cost has"
                .formatted(earlier.site(), newest.site()));
      }
    }
  }

  private boolean isAbove(Tangent plane, Tangent other) {
    Point site = other.site();
    double excess =
        plane.at(site.x(), site.y()) - other.cost() - SLACK * (plane.cost() + other.cost());
    return excess > 0 && excess > 4 * evaluator.roundingAt(site);
  }
}
