package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Thins demand: each group of neighbours gives its weight to the member nearest its centre. */
final class Clusters {
  private final Demand demand;

  private Clusters(Demand demand) {
    this.demand = demand;
  }

  /** Returns at most so many of the points, all of positive weight. */
  static Demand thin(Demand demand, int most) {
    Clusters clusters = new Clusters(demand);
    List<Group> groups = new ArrayList<>();
    groups.add(
        clusters.group(
            IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).boxed().toList()));
    while (groups.size() < most) {
      Group loosest = Collections.max(groups, Comparator.comparingDouble(Group::looseness));
      if (loosest.looseness() == 0) {
        break;
      }
      groups.remove(loosest);
      groups.addAll(clusters.halves(loosest));
    }
    int[] leaders = groups.stream().mapToInt(clusters::leader).toArray();
    return Demand.of(
        IntStream.of(leaders).mapToDouble(demand::x).toArray(),
        IntStream.of(leaders).mapToDouble(demand::y).toArray(),
        groups.stream().mapToDouble(Group::weight).toArray());
  }

  private record Group(List<Integer> members, double weight, Coordinate centre, Envelope box) {
    double looseness() {
      return weight * box.maxExtent();
    }
  }

  private Group group(List<Integer> members) {
    double weight = members.stream().mapToDouble(demand::weight).sum();
    Coordinate centre = new Coordinate(0, 0);
    Envelope box = new Envelope();
    for (int i : members) {
      centre.x += demand.weight(i) / weight * demand.x(i);
      centre.y += demand.weight(i) / weight * demand.y(i);
      box.expandToInclude(demand.x(i), demand.y(i));
    }
    return new Group(members, weight, centre, box);
  }

  private List<Group> halves(Group group) {
    boolean wide = group.box().getWidth() > group.box().getHeight();
    List<Integer> members = new ArrayList<>(group.members());
    members.sort(Comparator.comparingDouble(i -> wide ? demand.x(i) : demand.y(i)));
    int half = members.size() / 2;
    return List.of(group(members.subList(0, half)), group(members.subList(half, members.size())));
  }

  private int leader(Group group) {
    return Collections.min(
        group.members(),
        Comparator.comparingDouble(
            i -> group.centre().distance(new Coordinate(demand.x(i), demand.y(i)))));
  }
}
