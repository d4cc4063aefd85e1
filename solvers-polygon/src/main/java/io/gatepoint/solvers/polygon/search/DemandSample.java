package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Samples demand by splitting it at medians, as a k-d tree does. Each group gives its weight to the
 * member nearest its centre. A centre of gravity would not do, since it may lie inside an obstacle.
 */
final class DemandSample {
  private final Demand demand;

  private DemandSample(Demand demand) {
    this.demand = demand;
  }

  /** Returns at most so many of the points, all of positive weight. */
  static Demand of(Demand demand, int most) {
    DemandSample sample = new DemandSample(demand);
    List<PointGroup> groups = new ArrayList<>();
    groups.add(
        sample.group(
            IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).boxed().toList()));
    while (groups.size() < most) {
      PointGroup widest = Collections.max(groups, Comparator.comparingDouble(PointGroup::spread));
      if (widest.spread() == 0) {
        break;
      }
      groups.remove(widest);
      groups.addAll(sample.halves(widest));
    }
    int[] representatives = groups.stream().mapToInt(sample::representative).toArray();
    return Demand.of(
        IntStream.of(representatives).mapToDouble(demand::x).toArray(),
        IntStream.of(representatives).mapToDouble(demand::y).toArray(),
        groups.stream().mapToDouble(PointGroup::weight).toArray());
  }

  private record PointGroup(List<Integer> members, double weight, Coordinate centre, Envelope box) {
    double spread() {
      return weight * box.maxExtent();
    }
  }

  private PointGroup group(List<Integer> members) {
    double weight = members.stream().mapToDouble(demand::weight).sum();
    Coordinate centre = new Coordinate(0, 0);
    Envelope box = new Envelope();
    for (int i : members) {
      centre.x += demand.weight(i) / weight * demand.x(i);
      centre.y += demand.weight(i) / weight * demand.y(i);
      box.expandToInclude(demand.x(i), demand.y(i));
    }
    return new PointGroup(members, weight, centre, box);
  }

  private List<PointGroup> halves(PointGroup group) {
    boolean wide = group.box().getWidth() > group.box().getHeight();
    List<Integer> members = new ArrayList<>(group.members());
    members.sort(Comparator.comparingDouble(i -> wide ? demand.x(i) : demand.y(i)));
    int half = members.size() / 2;
    return List.of(group(members.subList(0, half)), group(members.subList(half, members.size())));
  }

  private int representative(PointGroup group) {
    return Collections.min(
        group.members(),
        Comparator.comparingDouble(
            i -> group.centre().distance(new Coordinate(demand.x(i), demand.y(i)))));
  }
}
