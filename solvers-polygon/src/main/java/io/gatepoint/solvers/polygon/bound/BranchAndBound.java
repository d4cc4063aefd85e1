package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.SmoothNorm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Splits the cell with the lowest bound until it is ruled out, or settled: so small that its bound
 * is as good as the relaxation allows. {@link #bound} is valid at any moment.
 */
final class BranchAndBound {
  /** A cell is settled when splitting it could close no more than this share of the gap. */
  private static final double SETTLED = 0.15;

  /** A cell with what is known of it. */
  record Branch(Cell cell, double bound, double atCentre, BitSet hidden, int depth) {}

  private final Relaxation relaxation;
  private final ZoneMap sites;
  private final Incumbent incumbent;
  private final double tolerance;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private final List<Point> kinks;

  /** The lowest bound of the cells that are ruled out. */
  private double ruledOut = Double.POSITIVE_INFINITY;

  private long work;

  /** Takes the map of the sites, whose media are the relaxation's, and a polygon to search. */
  BranchAndBound(
      Relaxation relaxation,
      ZoneMap sites,
      ConvexPolygon domain,
      Incumbent incumbent,
      double tolerance) {
    this.relaxation = relaxation;
    this.sites = sites;
    this.incumbent = incumbent;
    this.tolerance = tolerance;
    ZoneMap map = relaxation.map();
    kinks = relaxation.isExact() ? SmoothNorm.of(map.media().get(0).norm()).kinks() : List.of();
    for (Medium medium : sites.media()) {
      Cell cell = Cell.of(domain, medium, sites.edges(), sites.tolerance());
      open.add(new Branch(cell, 0, Double.POSITIVE_INFINITY, new BitSet(), 0));
    }
  }

  /** Returns a cost that no site in the domain can beat. */
  double bound() {
    return Math.min(
        incumbent.cost(), open.isEmpty() ? ruledOut : Math.min(ruledOut, open.element().bound()));
  }

  /** Returns the cells that may hold a better site than the incumbent. */
  List<Branch> remaining() {
    return open.stream().filter(branch -> branch.bound() < target()).toList();
  }

  /** Runs until the bound can rise no more or the work is used up. The checkpoint may throw. */
  void run(long mostWork, Runnable checkpoint) {
    while (!open.isEmpty() && work < mostWork && open.element().bound() < target()) {
      checkpoint.run();
      Branch branch = open.element();
      if (isSettled(branch)) {
        return;
      }
      List<Branch> parts = new ArrayList<>();
      split(branch).forEach(part -> addPart(branch, part, parts));
      open.remove();
      open.addAll(parts);
    }
  }

  private double target() {
    return incumbent.cost() * (1 - tolerance / 2);
  }

  private boolean isSettled(Branch branch) {
    Cell cell = branch.cell();
    Waypoint centre = cell.patch().centre();
    if (cell.size() <= ZoneMap.rounding(Math.abs(centre.x()) + Math.abs(centre.y())) / 4) {
      return true;
    }
    double enough = branch.bound() + SETTLED * (incumbent.cost() - bound());
    if (branch.atCentre() > enough || !sites.mediaAt(centre).contains(cell.medium())) {
      return false;
    }
    // The centre alone also loses the routes that reach only other parts of the cell.
    if (measure(Patch.of(centre), cell.medium(), branch.hidden()).bound() > enough) {
      return false;
    }
    if (relaxation.isExact()) {
      double before = incumbent.cost();
      incumbent.explore(cell.polygon(), centre.point());
      return !(incumbent.cost() < before);
    }
    return true;
  }

  private void addPart(Branch parent, ConvexPolygon part, List<Branch> parts) {
    if (part.size() < 3) {
      return;
    }
    List<Edge> borders = parent.cell().borders();
    Cell cell = Cell.of(part, parent.cell().medium(), borders, sites.tolerance());
    work += borders.size();
    if ((parent.depth() == 0 || !borders.isEmpty()) && !cell.isInhabited(sites)) {
      return;
    }
    PatchBound measured = measure(cell.patch(), cell.medium(), parent.hidden());
    double bound = Math.max(parent.bound(), measured.bound());
    if (bound >= target()) {
      ruledOut = Math.min(ruledOut, bound);
    } else {
      parts.add(
          new Branch(cell, bound, measured.atCentre(), measured.hidden(), parent.depth() + 1));
    }
  }

  private PatchBound measure(Patch patch, Medium medium, BitSet hidden) {
    PatchBound measured = new PatchBound(relaxation, patch, medium, hidden);
    work += measured.work();
    return measured;
  }

  /**
   * Every other cut follows a kink of the cost, since a cell across one is never priced exactly.
   */
  private List<ConvexPolygon> split(Branch branch) {
    Cell cell = branch.cell();
    List<ConvexPolygon> parts = cell.split();
    if (kinks.isEmpty() || branch.depth() % 2 == 0) {
      return parts;
    }
    PatchBound measured = measure(cell.patch(), cell.medium(), branch.hidden());
    Waypoint centre = cell.patch().centre();
    double deepest = ZoneMap.rounding(Math.abs(centre.x()) + Math.abs(centre.y()));
    for (int point = 0; point < relaxation.demand().size(); point++) {
      int node = measured.lastNode(point);
      Waypoint source =
          node < 0 ? Waypoint.at(relaxation.demand().point(point)) : relaxation.nodes().get(node);
      for (Point kink : kinks) {
        if (cell.depth(source, kink) > deepest) {
          deepest = cell.depth(source, kink);
          parts = cell.split(source, kink);
        }
      }
    }
    return parts;
  }
}
