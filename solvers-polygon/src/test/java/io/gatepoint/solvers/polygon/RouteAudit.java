package io.gatepoint.solvers.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Costs paths from the zones' raw rings, by brute force and with none of the module's code. */
final class RouteAudit {
  /** A leg is priced this far to each side of itself, and takes the cheaper. */
  private static final double ASIDE = 1e-7;

  private record AuditedSide(Point from, Point to) {}

  private final ZonedTerritory territory;
  private final List<List<AuditedSide>> outlines = new ArrayList<>();

  RouteAudit(ZonedTerritory territory) {
    this.territory = territory;
    for (Zone zone : territory.zones()) {
      List<AuditedSide> outline = new ArrayList<>();
      for (List<Point> ring : zone.area().polygons().stream().flatMap(List::stream).toList()) {
        for (int i = 0; i < ring.size(); i++) {
          outline.add(new AuditedSide(ring.get(i), ring.get((i + 1) % ring.size())));
        }
      }
      outlines.add(outline);
    }
  }

  /** Asserts that the routes join the demand to the site, and cost what the solution says. */
  static void check(Problem problem, Solution solution) {
    RouteAudit audit = new RouteAudit((ZonedTerritory) problem.territory());
    double total = 0;
    for (int i = 0; i < problem.demand().size(); i++) {
      Route route = solution.routes().get(i);
      assertThat(route.path()).startsWith(problem.demand().point(i)).endsWith(solution.site());
      total += problem.demand().weight(i) * audit.cost(route.path());
    }
    assertThat(total).isCloseTo(solution.cost(), withinPercentage(1e-6));
  }

  double cost(List<Point> path) {
    double cost = 0;
    for (int i = 1; i < path.size(); i++) {
      cost += cost(path.get(i - 1), path.get(i));
    }
    return cost;
  }

  private double cost(Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double length = Math.hypot(dx, dy);
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    for (List<AuditedSide> outline : outlines) {
      for (AuditedSide edge : outline) {
        double ex = edge.to().x() - edge.from().x();
        double ey = edge.to().y() - edge.from().y();
        double cut =
            ((edge.from().x() - a.x()) * ey - (edge.from().y() - a.y()) * ex) / (dx * ey - dy * ex);
        if (cut > 0 && cut < 1) {
          cuts.add(cut);
        }
      }
    }
    double cost = 0;
    double start = 0;
    for (double end : cuts) {
      if ((end - start) * length > 10 * ASIDE || (end == 1 && start == 0 && length > 0)) {
        double x = a.x() + dx * (start + end) / 2;
        double y = a.y() + dy * (start + end) / 2;
        double rate = Double.POSITIVE_INFINITY;
        for (double aside : new double[] {ASIDE / length, -ASIDE / length}) {
          rate =
              Math.min(
                  rate,
                  normAt(x - aside * dy, y + aside * dx).map(n -> n.length(dx, dy)).orElse(rate));
        }
        cost += rate * (end - start);
        start = end;
      }
    }
    return cost;
  }

  Optional<Norm> normAt(double x, double y) {
    for (int zone = outlines.size() - 1; zone >= 0; zone--) {
      boolean inside = false;
      for (AuditedSide edge : outlines.get(zone)) {
        Point p = edge.from();
        Point q = edge.to();
        inside ^=
            (p.y() > y) != (q.y() > y)
                && x - p.x() < (y - p.y()) / (q.y() - p.y()) * (q.x() - p.x());
      }
      if (inside) {
        return territory.zones().get(zone).norm();
      }
    }
    return Optional.of(territory.background());
  }

  /** Returns the cheapest path that turns only at so many evenly spaced places on each edge. */
  double bruteForce(Point from, Point to, int placesPerEdge) {
    List<Point> nodes = new ArrayList<>(List.of(from, to));
    for (AuditedSide edge : outlines.stream().flatMap(List::stream).toList()) {
      for (int i = 0; i < placesPerEdge; i++) {
        double share = (double) i / placesPerEdge;
        nodes.add(
            new Point(
                edge.from().x() + share * (edge.to().x() - edge.from().x()),
                edge.from().y() + share * (edge.to().y() - edge.from().y())));
      }
    }
    double[] costs = new double[nodes.size()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[0] = 0;
    boolean[] done = new boolean[nodes.size()];
    for (int at = 0; at != 1; ) {
      done[at] = true;
      int next = 1;
      for (int node = 1; node < nodes.size(); node++) {
        if (!done[node]) {
          costs[node] = Math.min(costs[node], costs[at] + cost(nodes.get(at), nodes.get(node)));
          next = costs[node] < costs[next] ? node : next;
        }
      }
      at = next;
    }
    return costs[1];
  }
}
