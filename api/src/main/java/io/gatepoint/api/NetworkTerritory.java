package io.gatepoint.api;

import java.util.List;
import java.util.Optional;

/**
 * A territory in which trips follow a network, such as the roads of {@code gatepoint-roads}. Its
 * points are longitudes and latitudes, and each joins the network at the nearest usable place. A
 * trip runs from the site to the demand point, and the way back may differ.
 *
 * <p>Without candidates, a new site may be at any of the {@linkplain JoinedDemand#places places}
 * that the network offers, and the status and the bound are about all of those. A subclass must be
 * thread-safe, and its {@code toString} should describe it.
 */
public abstract class NetworkTerritory extends Territory {
  /** Creates the territory. */
  protected NetworkTerritory() {}

  /**
   * Joins some points to the network.
   *
   * @param noun what messages call one of them, such as "candidate"
   * @throws InvalidInputException if one is too far from the network
   */
  public abstract JoinedDemand join(Demand points, String noun);

  /** Returns the number of junctions at which a site may be. */
  public abstract int junctions();

  /** Returns where one of those junctions is. */
  public abstract Point junction(int index);

  /** Returns the unit of distances, such as "km" or "min". */
  public abstract String unit();

  /** Returns the notice that a picture of the network must carry. */
  public abstract String credit();

  /** Returns the most important links that meet a box, as lines for a map: at most so many. */
  public abstract List<List<Point>> links(Point southWest, Point northEast, int most);

  @Override
  public final Optional<NetworkTerritory> network() {
    return Optional.of(this);
  }

  @Override
  public final List<Norm> norms() {
    return List.of();
  }
}
