package io.gatepoint.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects {@link Demand} one point at a time. Not thread-safe. */
public final class DemandBuilder {
  private final List<String> ids = new ArrayList<>();
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private double[] weights = new double[16];

  DemandBuilder() {}

  /** Adds a point whose id is its row number, counted from 1. */
  public DemandBuilder add(double x, double y, double weight) {
    return add(Integer.toString(ids.size() + 1), x, y, weight);
  }

  /** Adds a point with the caller's id, which its route carries. */
  public DemandBuilder add(String id, double x, double y, double weight) {
    int index = ids.size();
    if (index == xs.length) {
      xs = Arrays.copyOf(xs, 2 * index);
      ys = Arrays.copyOf(ys, 2 * index);
      weights = Arrays.copyOf(weights, 2 * index);
    }
    ids.add(id);
    xs[index] = x;
    ys[index] = y;
    weights[index] = weight;
    return this;
  }

  /**
   * Returns the points so far.
   *
   * @throws InvalidInputException as {@link Demand#of(double[], double[], double[])} does, with the
   *     row and the id
   */
  public Demand build() {
    int size = ids.size();
    return new Demand(
        Arrays.copyOf(xs, size),
        Arrays.copyOf(ys, size),
        Arrays.copyOf(weights, size),
        Lists.copyOf(ids, "The id of demand row")::get);
  }
}
