package io.gatepoint.roads;

import com.carrotsearch.hppc.cursors.LongCursor;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.WaySegmentParser.CoordinateSupplier;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a way where the extract lacks its nodes, as where it leaves a clipped map and comes back.
 * GraphHopper 11 does so itself, but not after a junction or a lone node. There it begins an edge
 * with a straight line across the gap, which is no road.
 */
final class WayGaps {
  private record Gap(GHPoint before, GHPoint after) {}

  private final List<Gap> gapsOfWay = new ArrayList<>();

  /** The edges that begin across a gap, each with its points after that. */
  private final Map<Integer, PointList> remainders = new LinkedHashMap<>();

  /** Takes the way whose edges come next. */
  void startWay(ReaderWay way, CoordinateSupplier coordinates) {
    gapsOfWay.clear();
    if (way.getNodes().size() <= 2) {
      return;
    }
    GHPoint last = null;
    boolean isInGap = false;
    for (LongCursor node : way.getNodes()) {
      GHPoint place = coordinates.getCoordinate(node.value);
      if (place != null) {
        if (isInGap && last != null) {
          gapsOfWay.add(new Gap(last, place));
        }
        last = place;
      }
      isInGap = place == null;
    }
  }

  /** Takes an edge of that way, before GraphHopper simplifies its points. */
  void addEdge(int edge, PointList points) {
    for (Gap gap : gapsOfWay) {
      if (isAt(gap.before(), points, 0) && isAt(gap.after(), points, 1)) {
        remainders.put(edge, points.copy(1, points.size()));
      }
    }
  }

  private static boolean isAt(GHPoint place, PointList points, int index) {
    return new GHPoint(points.getLat(index), points.getLon(index)).equals(place);
  }

  /** Closes each edge that begins across a gap, and adds the rest of it as a dead end. */
  void cut(BaseGraph graph, BooleanEncodedValue access) {
    remainders.forEach(
        (id, rest) -> {
          EdgeIteratorState across = graph.getEdgeIteratorStateForKey(2 * id);
          if (rest.size() > 1) {
            int start = graph.getNodes();
            graph.getNodeAccess().setNode(start, rest.getLat(0), rest.getLon(0));
            graph
                .edge(start, across.getAdjNode())
                .setFlags(across.getFlags())
                .setDistance(DistanceCalcEarth.DIST_EARTH.calcDistance(rest))
                .setWayGeometry(rest.copy(1, rest.size() - 1));
          }
          across.set(access, false, false);
        });
  }
}
