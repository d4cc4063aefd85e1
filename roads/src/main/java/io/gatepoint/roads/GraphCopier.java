package io.gatepoint.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import io.gatepoint.api.internal.Degrees;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Copies the links that a vehicle may use from GraphHopper's graph, and marks the islands. */
final class GraphCopier {
  /** The Hilbert curve has 2^15 cells a side, the most whose codes are positive ints. */
  private static final int CURVE_LEVEL = 15;

  /** The classes of road by importance. Any other is less important than these. */
  private static final List<RoadClass> RANKS =
      List.of(
          RoadClass.MOTORWAY,
          RoadClass.TRUNK,
          RoadClass.PRIMARY,
          RoadClass.SECONDARY,
          RoadClass.TERTIARY,
          RoadClass.UNCLASSIFIED,
          RoadClass.RESIDENTIAL);

  /** A vehicle's access and speed. */
  @FunctionalInterface
  interface Vehicle {
    /** Returns the time along an edge or against it, or {@link RoadGraph#CLOSED}. */
    long millis(EdgeIteratorState edge, boolean reverse);
  }

  private final BaseGraph source;
  private final EdgeExplorer explorer;
  private final Vehicle vehicle;
  private final EnumEncodedValue<RoadClass> classes;
  private final EnumEncodedValue<RoadEnvironment> environments;
  private final BitSet mainNetwork = new BitSet();

  GraphCopier(BaseGraph source, EncodedValueLookup values, Vehicle vehicle) {
    this.source = source;
    this.vehicle = vehicle;
    explorer = source.createEdgeExplorer();
    classes = values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    environments = values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
  }

  /** Returns nothing if there is no road that a point could join. */
  Optional<RoadGraph> copy() {
    // Within a strongly connected component, each junction has a way to every other.
    TarjanSCC.findComponents(source, edge -> isOpen(edge, false), true).getComponents().stream()
        .map(IntArrayList::toArray)
        .map(nodes -> Map.entry(metresWithin(nodes), nodes))
        .max(Map.Entry.comparingByKey())
        .ifPresent(longest -> Arrays.stream(longest.getValue()).forEach(mainNetwork::set));
    int[] numbers = numberAlongCurve();
    int[] edges =
        inOrderOf(
            IntStream.range(0, source.getEdges())
                .filter(id -> isOpen(edge(id), false) || isOpen(edge(id), true)),
            id -> numbers[edge(id).getBaseNode()]);
    RoadGraph graph = copy(edges, numbers);
    return Optional.of(graph)
        .filter(
            it ->
                IntStream.range(0, it.links())
                    .anyMatch(link -> !it.is(link, RoadGraph.NO_STOPPING | RoadGraph.ISLAND)));
  }

  /** By length and not by junctions, of which a car park may have more than a long road. */
  private double metresWithin(int[] nodes) {
    IntHashSet members = IntHashSet.from(nodes);
    double metres = 0;
    for (int node : nodes) {
      for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
        metres +=
            members.contains(edge.getAdjNode()) && isOpen(edge, false) ? edge.getDistance() : 0;
      }
    }
    return metres;
  }

  private RoadGraph copy(int[] edges, int[] numbers) {
    int[] firstVertex = new int[edges.length + 1];
    IntArrayList longitudes = new IntArrayList();
    IntArrayList latitudes = new IntArrayList();
    for (int link = 0; link < edges.length; link++) {
      PointList line = edge(edges[link]).fetchWayGeometry(FetchMode.ALL);
      for (int k = 0; k < line.size(); k++) {
        if (!Degrees.fit(line.getLon(k), line.getLat(k))) {
          throw new IllegalArgumentException(
              "a node is at longitude %s, latitude %s".formatted(line.getLon(k), line.getLat(k)));
        }
        longitudes.add((int) Math.round(line.getLon(k) * RoadGraph.UNITS_PER_DEGREE));
        latitudes.add((int) Math.round(line.getLat(k) * RoadGraph.UNITS_PER_DEGREE));
      }
      firstVertex[link + 1] = longitudes.size();
    }
    return new RoadGraph(
        column(edges, edge -> numbers[edge.getBaseNode()]),
        column(edges, edge -> numbers[edge.getAdjNode()]),
        column(edges, edge -> positive(Math.round(edge.getDistance() * 1000))),
        column(edges, edge -> millis(edge, false)),
        column(edges, edge -> millis(edge, true)),
        column(edges, this::kind),
        firstVertex,
        longitudes.toArray(),
        latitudes.toArray());
  }

  private int[] column(int[] edges, ToIntFunction<EdgeIteratorState> value) {
    return Arrays.stream(edges).map(id -> value.applyAsInt(edge(id))).toArray();
  }

  private EdgeIteratorState edge(int id) {
    return source.getEdgeIteratorStateForKey(2 * id);
  }

  private boolean isOpen(EdgeIteratorState edge, boolean reverse) {
    return vehicle.millis(edge, reverse) != RoadGraph.CLOSED;
  }

  /** Ways that are drawn over the same nodes are one street, open wherever either is. */
  private int millis(EdgeIteratorState edge, boolean reverse) {
    long least = Long.MAX_VALUE;
    for (EdgeIterator other = explorer.setBaseNode(edge.getBaseNode()); other.next(); ) {
      boolean isSame =
          other.getEdge() == edge.getEdge()
              || (other.getAdjNode() == edge.getAdjNode()
                  && other
                      .fetchWayGeometry(FetchMode.ALL)
                      .equals(edge.fetchWayGeometry(FetchMode.ALL)));
      if (isSame && isOpen(other, reverse)) {
        least = Math.min(least, vehicle.millis(other, reverse));
      }
    }
    return least == Long.MAX_VALUE ? RoadGraph.CLOSED : positive(least);
  }

  /** With no link free of cost, a path that is traced back through a tree cannot go in circles. */
  private static int positive(long cost) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, cost));
  }

  private int kind(EdgeIteratorState edge) {
    int rank = RANKS.indexOf(edge.get(classes));
    boolean forbidsStopping =
        edge.get(classes) == RoadClass.MOTORWAY
            || edge.get(environments) == RoadEnvironment.TUNNEL
            || edge.get(environments) == RoadEnvironment.FERRY;
    boolean isMain = mainNetwork.get(edge.getBaseNode()) && mainNetwork.get(edge.getAdjNode());
    return (rank < 0 ? RANKS.size() : rank)
        | (forbidsStopping ? RoadGraph.NO_STOPPING : 0)
        | (isMain ? 0 : RoadGraph.ISLAND);
  }

  private int[] numberAlongCurve() {
    BBox box = source.getBounds();
    double side = Math.max(1e-6, Math.max(box.maxLon - box.minLon, box.maxLat - box.minLat));
    double cellsPerDegree = HilbertCode.maxOrdinate(CURVE_LEVEL) / side;
    int[] order =
        inOrderOf(
            IntStream.range(0, source.getNodes()),
            node ->
                HilbertCode.encode(
                    CURVE_LEVEL,
                    (int) ((source.getNodeAccess().getLon(node) - box.minLon) * cellsPerDegree),
                    (int) ((source.getNodeAccess().getLat(node) - box.minLat) * cellsPerDegree)));
    int[] numbers = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      numbers[order[k]] = k;
    }
    return numbers;
  }

  /** Sorts without boxing, by packing each key above its item. */
  private static int[] inOrderOf(IntStream items, IntUnaryOperator key) {
    return items
        .mapToLong(item -> ((long) key.applyAsInt(item) << Integer.SIZE) | item)
        .sorted()
        .mapToInt(packed -> (int) packed)
        .toArray();
  }
}
