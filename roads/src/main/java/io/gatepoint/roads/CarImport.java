package io.gatepoint.roads;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.reader.osm.WaySegmentParser;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads an extract with GraphHopper's rules for a car, in memory. It uses GraphHopper's reader
 * alone, since a whole instance would also compile a profile and build indexes that go unused.
 */
final class CarImport {
  private static final String ACCESS = VehicleAccess.key("car");
  private static final String SPEED = VehicleSpeed.key("car");

  /** What is worked out for each road. Each comes after those that it depends on. */
  private static final List<String> VALUES =
      List.of(RoadClass.KEY, RoadEnvironment.KEY, Roundabout.KEY, FerrySpeed.KEY, ACCESS, SPEED);

  /** No car may use these, and each would cut the streets that it meets into more links. */
  private static final List<String> IGNORED =
      List.of("footway", "cycleway", "path", "steps", "bridleway");

  private static final int WAYS_BETWEEN_REPORTS = 10_000;
  private static final double MILLIS_PER_METRE_AT_1_KMH = 3600;

  private final Consumer<String> progress;
  private final EncodingManager values;
  private final OSMParsers parsers = new OSMParsers();
  private final WayGaps gaps = new WayGaps();
  private final BooleanEncodedValue access;
  private final DecimalEncodedValue speed;

  CarImport(Consumer<String> progress) {
    this.progress = progress;
    List<ImportUnit> units =
        VALUES.stream().map(new DefaultImportRegistry()::createImportUnit).toList();
    EncodingManager.Builder builder = new EncodingManager.Builder();
    units.forEach(unit -> builder.add(unit.getCreateEncodedValue().apply(new PMap())));
    values = builder.build();
    units.forEach(
        unit -> parsers.addWayTagParser(unit.getCreateTagParser().apply(values, new PMap())));
    IGNORED.forEach(parsers::addIgnoredHighway);
    access = values.getBooleanEncodedValue(ACCESS);
    speed = values.getDecimalEncodedValue(SPEED);
  }

  /** Returns nothing if the extract has no usable road. */
  Optional<RoadGraph> read(Path file) throws IOException {
    try (BaseGraph graph = new BaseGraph.Builder(values).create()) {
      try {
        new ReportingReader(graph).setFile(file.toFile()).readGraph();
      } catch (RuntimeException e) {
        // GraphHopper refuses an empty graph, for which the caller has a better message.
        if (!String.valueOf(e.getMessage()).contains("must not be empty")) {
          throw e;
        }
      }
      // GraphHopper takes an interrupt for the end of the file.
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the thread was interrupted");
      }
      gaps.cut(graph, access);
      progress.accept("Connecting " + Text.count(graph.getNodes(), "junction"));
      return new GraphCopier(graph, values, this::millis).copy();
    }
  }

  private long millis(EdgeIteratorState edge, boolean reverse) {
    double kmh = reverse ? edge.getReverse(speed) : edge.get(speed);
    return (reverse ? edge.getReverse(access) : edge.get(access)) && kmh > 0
        ? Math.round(edge.getDistance() / kmh * MILLIS_PER_METRE_AT_1_KMH)
        : RoadGraph.CLOSED;
  }

  /** GraphHopper reads the file twice: first to find the roads, and then to build them. */
  private final class ReportingReader extends OSMReader {
    private final BaseGraph graph;
    private long found;
    private long built;

    ReportingReader(BaseGraph graph) {
      super(graph, parsers, new OSMReaderConfig().setParseWayNames(false));
      this.graph = graph;
    }

    @Override
    protected boolean acceptWay(ReaderWay way) {
      boolean isRoad = super.acceptWay(way);
      if (isRoad && built == 0 && ++found % WAYS_BETWEEN_REPORTS == 0) {
        progress.accept("Reading the map: " + Text.count(found, "road") + " found");
      }
      return isRoad;
    }

    @Override
    protected void preprocessWay(
        ReaderWay way,
        WaySegmentParser.CoordinateSupplier coordinates,
        WaySegmentParser.NodeTagSupplier tags) {
      super.preprocessWay(way, coordinates, tags);
      gaps.startWay(way, coordinates);
      if (built++ % WAYS_BETWEEN_REPORTS == 0) {
        progress.accept("Building the roads: " + 100 * built / found + "%");
      }
    }

    @Override
    protected void addEdge(
        int from, int to, PointList points, ReaderWay way, List<Map<String, Object>> nodeTags) {
      gaps.addEdge(graph.getEdges(), points);
      super.addEdge(from, to, points, way, nodeTags);
    }
  }
}
