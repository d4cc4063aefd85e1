package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.cuts.AffineFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The demand beyond a barrier: each point takes its best crossing.
 *
 * <p>A trip's length is convex in where it crosses. So it is the length through any one crossing,
 * less what each further move to a neighbouring crossing saves. Whether a move saves anything
 * depends on the site through one number, the difference of the two last legs; a table for each
 * pair of neighbours thus costs a site without a pass over the demand.
 */
final class BarrierCost implements NonConvexCost {
  /** Tables take up to a quarter of the heap. Any more are made again whenever they are read. */
  private static final long MOST_ENTRIES =
      Runtime.getRuntime().maxMemory() / 4 / (2 * Double.BYTES);

  /** Legs are measured so many at a time, which fit the processor's cache. */
  private static final int BLOCK = 512;

  private final Demand demand;
  private final double totalWeight;
  private final Search search;
  private final Norm near;
  private final Norm far;
  private final List<Point> crossings;

  /** For each crossing, the cost of bringing all the demand to it. */
  private final double[] toCrossing;

  private final List<Supplier<CrossingTable>> tables = new ArrayList<>();

  BarrierCost(Search search, Side bank, Demand demand) {
    this.demand = demand;
    this.search = search;
    Territory territory = search.task().territory();
    totalWeight = PairwiseSum.of(0, demand.size(), demand::weight);
    near = territory.normIn(bank.region()).orElseThrow();
    far = territory.normIn(bank.opposite().region()).orElseThrow();
    crossings = inOrder(territory.crossings(), territory.dividingLine().orElseThrow());
    toCrossing = new double[crossings.size()];
    double[] previous = {};
    for (int k = 0; k < crossings.size(); k++) {
      double[] lengths = firstLegs(k);
      toCrossing[k] = PairwiseSum.of(0, lengths.length, i -> demand.weight(i) * lengths[i]);
      if ((long) k * demand.size() > MOST_ENTRIES) {
        int next = k;
        tables.add(() -> table(next, firstLegs(next - 1), firstLegs(next)));
      } else if (k > 0) {
        CrossingTable kept = table(k, previous, lengths);
        tables.add(() -> kept);
      }
      previous = lengths;
    }
  }

  private CrossingTable table(int k, double[] toPrevious, double[] toThis) {
    Point previous = crossings.get(k - 1);
    double between =
        far.length(crossings.get(k).x() - previous.x(), crossings.get(k).y() - previous.y());
    return new CrossingTable(toPrevious, toThis, between, demand);
  }

  private static List<Point> inOrder(List<Point> crossings, Line line) {
    Point first = crossings.get(0);
    return crossings.stream()
        .sorted(
            Comparator.comparingDouble(
                p ->
                    line.directionX() * (p.x() - first.x())
                        + line.directionY() * (p.y() - first.y())))
        .toList();
  }

  private double[] firstLegs(int k) {
    search.checkpoint();
    Point crossing = crossings.get(k);
    double[] lengths = new double[demand.size()];
    Legs legs = new Legs(Math.min(BLOCK, lengths.length));
    for (int start = 0; start < lengths.length; start += BLOCK) {
      legs.resize(Math.min(BLOCK, lengths.length - start));
      for (int i = 0; i < legs.size(); i++) {
        legs.dx()[i] = crossing.x() - demand.x(start + i);
        legs.dy()[i] = crossing.y() - demand.y(start + i);
      }
      far.measure(legs);
      System.arraycopy(legs.length(), 0, lengths, start, legs.size());
    }
    return lengths;
  }

  @Override
  public Minorant minorantAt(Point site, double radius) {
    AffineFunction[] lastLegs = new AffineFunction[crossings.size()];
    double[] gradient = new double[2];
    // Counting from the best single crossing keeps every term about as small as the sum.
    int best = 0;
    for (int k = 0; k < lastLegs.length; k++) {
      Point crossing = crossings.get(k);
      double length =
          near.lengthAndGradient(site.x() - crossing.x(), site.y() - crossing.y(), gradient);
      lastLegs[k] = new AffineFunction(length, gradient[0], gradient[1]);
      best = allThrough(k, lastLegs).value() < allThrough(best, lastLegs).value() ? k : best;
    }
    int from = best;
    Minorant savings = (dx, dy) -> savings(from, lastLegs, dx, dy);
    return savings.plus(allThrough(from, lastLegs));
  }

  private AffineFunction allThrough(int k, AffineFunction[] lastLegs) {
    AffineFunction leg = lastLegs[k];
    return new AffineFunction(
        toCrossing[k] + totalWeight * leg.value(),
        totalWeight * leg.slopeX(),
        totalWeight * leg.slopeY());
  }

  /**
   * Returns the change in cost when each point moves from one crossing to its best, with every last
   * leg replaced by its tangent.
   */
  private AffineFunction savings(int from, AffineFunction[] lastLegs, double dx, double dy) {
    AffineFunction sum = AffineFunction.ZERO;
    for (int k = 0; k < tables.size(); k++) {
      AffineFunction here = lastLegs[k];
      AffineFunction next = lastLegs[k + 1];
      double advantage = here.at(dx, dy) - next.at(dx, dy);
      CrossingTable table = tables.get(k).get();
      CrossingTable.SwitchingDemand switching =
          k < from ? table.preferringFirst(advantage) : table.preferringSecond(advantage);
      double weight = k < from ? switching.weight() : -switching.weight();
      sum =
          sum.plus(
              new AffineFunction(
                  -switching.saving(),
                  weight * (here.slopeX() - next.slopeX()),
                  weight * (here.slopeY() - next.slopeY())));
    }
    return sum;
  }
}
