package io.gatepoint.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.PMap;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The roads of an area, with their one-way streets, access rules and speeds. Turn restrictions and
 * traffic are not part of it.
 *
 * <pre>{@code
 * RoadMap map = RoadMap.read(Path.of("andorra.osm.pbf"));
 * Problem problem = Problem.of(demand, map.territory(Travel.TIME), CoordinateSystem.LON_LAT);
 * }</pre>
 *
 * <p>Make one and keep it: it is immutable and thread-safe, and holds nothing but memory.
 */
public final class RoadMap {
  private final String name;
  private final RoadGraph graph;
  private final Junctions junctions;
  private final Snapper snapper;

  RoadMap(String name, RoadGraph graph) {
    this.name = name;
    this.graph = graph;
    junctions = new Junctions(graph);
    snapper = new Snapper(graph, junctions);
  }

  /**
   * Imports the roads for a car from an {@code .osm.pbf}, {@code .osm} or {@code .osm.gz} file. A
   * {@link RoadReader} can also keep the import.
   *
   * @throws InvalidInputException if it is damaged, has no roads or is too large for the heap
   */
  public static RoadMap read(Path extract) {
    return RoadReader.create().read(extract);
  }

  /**
   * Copies the roads of a loaded GraphHopper instance, which may be closed afterwards. The profile
   * says which roads are open and how fast they are. Its preferences and turn costs play no part.
   *
   * @throws InvalidInputException if it is not loaded, or has no such profile or no roads
   */
  public static RoadMap of(GraphHopper hopper, String profile) {
    Profile chosen = hopper.getProfile(profile);
    if (chosen == null) {
      throw new InvalidInputException(
          "GraphHopper has no profile %s; it has %s."
              .formatted(
                  Text.quote(profile),
                  Text.list(hopper.getProfiles().stream().map(Profile::getName).toList())));
    }
    if (!hopper.getFullyLoaded() || hopper.getBaseGraph().isClosed()) {
      throw new InvalidInputException(
          "GraphHopper has no graph; pass it after importOrLoad(), and before close().");
    }
    Weighting weighting = hopper.createWeighting(chosen, new PMap(), true);
    GraphCopier.Vehicle vehicle =
        (edge, reverse) ->
            Double.isFinite(weighting.calcEdgeWeight(edge, reverse))
                ? weighting.calcEdgeMillis(edge, reverse)
                : RoadGraph.CLOSED;
    String name = "GraphHopper's profile " + Text.quote(profile);
    return new RoadMap(
        name,
        new GraphCopier(hopper.getBaseGraph(), hopper.getEncodingManager(), vehicle)
            .copy()
            .orElseThrow(
                () ->
                    new InvalidInputException(name + " has no road to drive there and back on.")));
  }

  /** Returns the territory in which trips take the shortest or the fastest way on these roads. */
  public RoadTerritory territory(Travel travel) {
    return new RoadTerritory(
        name,
        new RoadRouter(graph, junctions, snapper, Objects.requireNonNull(travel, "travel")),
        RoadTerritory.USUAL_MAX_OFF_ROAD);
  }

  @Override
  public String toString() {
    return "the roads of " + name;
  }
}
