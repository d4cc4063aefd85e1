package io.gatepoint.integration.random;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SplitTerritory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Looks for sites that might beat an answer, with no help from the library's solvers. */
final class LineRivals {
  /** Larger demand is searched on so many places, each with the weight of the points near it. */
  static final int MOST_PLACES = 30;

  private static final int SIMPLEX_STEPS = 12;

  private final Problem problem;
  private final Demand places;
  private final LineCosts costs;
  private final SplittableRandom random = new SplittableRandom(0);

  private record Costed(Point site, double cost) {}

  LineRivals(Problem problem) {
    this.problem = problem;
    places = thinned(problem.demand());
    costs = new LineCosts(Problem.of(places, problem.territory()));
  }

  private static Demand thinned(Demand demand) {
    if (demand.size() <= MOST_PLACES) {
      return demand;
    }
    List<Point> kept =
        IntStream.concat(IntStream.of(demand.heaviest()), IntStream.range(0, demand.size()))
            .mapToObj(demand::point)
            .distinct()
            .limit(MOST_PLACES)
            .toList();
    double[] xs = kept.stream().mapToDouble(Point::x).toArray();
    double[] ys = kept.stream().mapToDouble(Point::y).toArray();
    double[] weights = new double[kept.size()];
    for (int i = 0; i < demand.size(); i++) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < xs.length; k++) {
        double distance = Math.abs(xs[k] - demand.x(i)) + Math.abs(ys[k] - demand.y(i));
        if (distance < least) {
          least = distance;
          nearest = k;
        }
      }
      weights[nearest] += demand.weight(i);
    }
    return Demand.of(xs, ys, weights);
  }

  /** Returns good sites both far from a site and close to it. */
  List<Point> of(Point site) {
    double reach =
        IntStream.range(0, places.size())
                .mapToDouble(i -> places.weight(i) * places.point(i).distanceTo(site))
                .sum()
            / places.totalWeight();
    List<Point> landmarks = new ArrayList<>();
    IntStream.range(0, places.size()).mapToObj(places::point).forEach(landmarks::add);
    List<Point> rivals = new ArrayList<>();
    Point anyPlace = places.point(random.nextInt(places.size()));
    if (problem.territory() instanceof SplitTerritory split) {
      landmarks.addAll(split.crossings());
      landmarks.add(split.line().project(anyPlace));
      Point foot = split.line().project(site);
      rivals.add(foot);
      rivals.add(descend(towards(site, foot, 2), reach / 4));
    }
    Point landmark =
        landmarks.stream()
            .filter(it -> !it.equals(site))
            .map(this::costed)
            .min(Comparator.comparingDouble(Costed::cost))
            .map(Costed::site)
            .orElse(site);
    rivals.add(landmark);
    rivals.add(descend(landmark, reach / 4));
    rivals.add(descend(site, reach * 1e-4));
    for (double share = 1e-2; share > 1e-7; share /= 10) {
      Point near = step(site, share * reach);
      rivals.add(near);
      rivals.add(towards(near, site, 2));
    }
    return rivals;
  }

  /** Takes a few steps of Nelder and Mead's simplex search. */
  private Point descend(Point start, double size) {
    Costed[] simplex = {costed(start), costed(step(start, size)), costed(step(start, size))};
    Comparator<Costed> cheapestFirst = Comparator.comparingDouble(Costed::cost);
    Arrays.sort(simplex, cheapestFirst);
    for (int i = 0; i < SIMPLEX_STEPS; i++) {
      Point worst = simplex[2].site;
      Point middle = towards(simplex[0].site, simplex[1].site, 0.5);
      Costed next = costed(towards(worst, middle, 2));
      if (next.cost < simplex[0].cost) {
        Costed farther = costed(towards(worst, middle, 3));
        next = farther.cost < next.cost ? farther : next;
      } else if (next.cost >= simplex[1].cost) {
        next = costed(towards(worst, middle, 0.5));
      }
      simplex[2] = next;
      Arrays.sort(simplex, cheapestFirst);
    }
    return simplex[0].site;
  }

  private Costed costed(Point site) {
    return new Costed(site, costs.cost(site));
  }

  private Point step(Point from, double length) {
    double angle = random.nextDouble(2 * Math.PI);
    return new Point(from.x() + length * Math.cos(angle), from.y() + length * Math.sin(angle));
  }

  private static Point towards(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }
}
