package io.gatepoint.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The weighted points to be served, held as columns. */
public final class Demand {
  private final double[] xs;
  private final double[] ys;
  private final double[] weights;
  private final double totalWeight;
  private final int heaviest;
  private final @Nullable List<String> ids;

  private Demand(double[] xs, double[] ys, double[] weights) {
    this.xs = xs;
    this.ys = ys;
    this.weights = weights;
    this.ids = null;
    double total = 0;
    double most = 0;
    int holder = 0;
    for (int i = 0; i < xs.length; i++) {
      double weight = weights[i];
      if (!(Math.abs(xs[i]) + Math.abs(ys[i]) + weight <= Numbers.LIMIT && weight >= 0)) {
        checkRow(i, xs[i], ys[i], weight);
      }
      total += weight;
      if (weight > most) {
        most = weight;
        holder = i;
      }
    }
    if (total < 1 / Numbers.LIMIT) {
      throw new InvalidInputException(
          total == 0
              ? "Every weight is zero; give at least one point a positive weight."
              : "The weights add up to only " + total + "; scale them to at least 1e-100.");
    }
    this.totalWeight = total;
    this.heaviest = holder;
  }

  private Demand(Demand points, List<String> ids) {
    this.xs = points.xs;
    this.ys = points.ys;
    this.weights = points.weights;
    this.totalWeight = points.totalWeight;
    this.heaviest = points.heaviest;
    this.ids = ids;
  }

  /**
   * Returns demand with a copy of these columns. A point of weight zero does not affect the site,
   * and still gets a route.
   *
   * @throws InvalidInputException if there is no point, the columns differ in length, a number is
   *     not finite, a weight is negative, or all weights are zero
   */
  public static Demand of(double[] xs, double[] ys, double[] weights) {
    if (xs.length != ys.length || xs.length != weights.length) {
      throw new InvalidInputException(
          "The demand has %s x values, %s y values and %s weights; give one of each for every point."
              .formatted(xs.length, ys.length, weights.length));
    }
    if (xs.length == 0) {
      throw new InvalidInputException("The demand has no points; give at least one.");
    }
    return new Demand(xs.clone(), ys.clone(), weights.clone());
  }

  /** Returns demand in which every point has weight 1. */
  public static Demand of(double[] xs, double[] ys) {
    double[] ones = new double[xs.length];
    Arrays.fill(ones, 1);
    return of(xs, ys, ones);
  }

  private static void checkRow(int index, double x, double y, double weight) {
    String row = "Demand row " + (index + 1) + " (index " + index + ")";
    Numbers.requireInRange(new Point(x, y), row);
    if (weight < 0) {
      throw new InvalidInputException(
          row + " has the negative weight " + Numbers.text(weight) + "; use zero or more.");
    }
    if (!Numbers.inRange(weight)) {
      throw new InvalidInputException(
          row + " has the weight " + weight + "; use a finite number no larger than 1e100.");
    }
  }

  /** Returns the same points with the caller's ids, one for each, which the routes carry. */
  public Demand withIds(List<String> ids) {
    if (ids.size() != size()) {
      throw new InvalidInputException(
          "There are " + ids.size() + " ids for " + size() + " points; give one for every point.");
    }
    return new Demand(this, Lists.copyOf(ids, "The id of demand row"));
  }

  /** Returns the number of points. */
  public int size() {
    return xs.length;
  }

  /** Returns a point's x coordinate. */
  public double x(int index) {
    return xs[index];
  }

  /** Returns a point's y coordinate. */
  public double y(int index) {
    return ys[index];
  }

  /** Returns a point's place. */
  public Point point(int index) {
    return new Point(xs[index], ys[index]);
  }

  /** Returns a point's weight. */
  public double weight(int index) {
    return weights[index];
  }

  /** Returns a point's id: the caller's, or else its row number, counted from 1. */
  public String id(int index) {
    Objects.checkIndex(index, size());
    return ids == null ? Integer.toString(index + 1) : ids.get(index);
  }

  /** Returns the sum of the weights, which is positive. */
  public double totalWeight() {
    return totalWeight;
  }

  /** Returns the index of the first point with the largest weight. */
  public int heaviest() {
    return heaviest;
  }

  @Override
  public String toString() {
    return size() + " points of total weight " + Numbers.text(totalWeight);
  }
}
