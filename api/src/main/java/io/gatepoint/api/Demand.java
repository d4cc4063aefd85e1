package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The weighted points to be served, held as columns. */
public final class Demand {
  private final double[] xs;
  private final double[] ys;
  private final double[] weights;
  private final double totalWeight;
  private final int heaviest;

  /** Gives the id at an index. Null if the points are numbered. */
  private final @Nullable IntFunction<String> ids;

  private final @Nullable CoordinateSystem coordinates;
  private final boolean hasPlaces;

  /** Keeps the arrays, which nobody else may change. */
  Demand(double[] xs, double[] ys, double[] weights, @Nullable IntFunction<String> ids) {
    if (xs.length == 0) {
      throw new InvalidInputException("The demand has no points; give at least one.");
    }
    this.xs = xs;
    this.ys = ys;
    this.weights = weights;
    this.ids = ids;
    this.coordinates = null;
    this.hasPlaces = true;
    double total = 0;
    double most = 0;
    int holder = 0;
    for (int i = 0; i < xs.length; i++) {
      double weight = weights[i];
      if (!(Math.abs(xs[i]) + Math.abs(ys[i]) + weight <= Numbers.LIMIT && weight >= 0)) {
        checkRow(i);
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

  private Demand(
      Demand points,
      @Nullable IntFunction<String> ids,
      @Nullable CoordinateSystem coordinates,
      boolean hasPlaces) {
    this.hasPlaces = hasPlaces;
    this.coordinates = coordinates;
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
    return backedBy(xs.clone(), ys.clone(), weights.clone());
  }

  /** Returns the same as {@code of}, without a copy. The arrays must never change afterwards. */
  public static Demand backedBy(double[] xs, double[] ys, double[] weights) {
    if (xs.length != ys.length || xs.length != weights.length) {
      throw new InvalidInputException(
          "The demand has %s x values, %s y values and %s weights; give one of each for every point."
              .formatted(xs.length, ys.length, weights.length));
    }
    return new Demand(xs, ys, weights, null);
  }

  /** Returns demand in which every point has weight 1. */
  public static Demand of(double[] xs, double[] ys) {
    double[] ones = new double[xs.length];
    Arrays.fill(ones, 1);
    return of(xs, ys, ones);
  }

  /**
   * Returns demand that has ids and weights but no coordinates, for a {@link DistanceTable}. Every
   * x and y is 0, and nothing that needs coordinates accepts it.
   */
  public static Demand withoutPlaces(List<String> ids, double[] weights) {
    double[] zeros = new double[weights.length];
    Demand points = new Demand(zeros, zeros, weights.clone(), null).withIds(ids);
    return new Demand(points, points.ids, null, false);
  }

  /** Returns false if the points were made {@link #withoutPlaces}. */
  public boolean hasPlaces() {
    return hasPlaces;
  }

  /** Returns a builder, which takes one point at a time. */
  public static DemandBuilder builder() {
    return new DemandBuilder();
  }

  /** Returns demand at these places, each with weight 1. */
  public static Demand at(List<Point> places) {
    return of(
        places.stream().mapToDouble(Point::x).toArray(),
        places.stream().mapToDouble(Point::y).toArray());
  }

  /**
   * Returns the demand of the caller's own objects, in their order.
   *
   * <pre>{@code
   * Demand.from(shops, Shop::code, Shop::lon, Shop::lat, Shop::pallets)
   * }</pre>
   */
  public static <T> Demand from(
      Iterable<T> items,
      Function<? super T, String> id,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y,
      ToDoubleFunction<? super T> weight) {
    DemandBuilder builder = builder();
    for (T item : items) {
      builder.add(
          id.apply(item), x.applyAsDouble(item), y.applyAsDouble(item), weight.applyAsDouble(item));
    }
    return builder.build();
  }

  private void checkRow(int index) {
    String named = ids == null ? "" : ", id " + Text.quote(id(index));
    String row = "Demand row " + (index + 1) + " (index " + index + named + ")";
    double weight = weights[index];
    if (!Numbers.inRange(point(index))) {
      throw Numbers.outOfRange(point(index), row).about(this, index);
    }
    if (!(weight >= 0 && Numbers.inRange(weight))) {
      String fault =
          weight < 0
              ? " has the negative weight " + Text.number(weight) + "; use zero or more."
              : " has the weight " + weight + "; use a finite number no larger than 1e100.";
      throw new InvalidInputException(row + fault).about(this, index);
    }
  }

  /** Returns the same points with the caller's ids, one for each, which the routes carry. */
  public Demand withIds(List<String> ids) {
    if (ids.size() != size()) {
      throw new InvalidInputException(
          "There are " + ids.size() + " ids for " + size() + " points; give one for every point.");
    }
    return new Demand(this, Lists.copyOf(ids, "The id of demand row")::get, coordinates, hasPlaces);
  }

  /**
   * Returns the same points with ids that are made only when they are asked for. Any thread may
   * call the function, which must always give an index the same id.
   */
  public Demand withIdsFrom(IntFunction<String> idAt) {
    return new Demand(this, Objects.requireNonNull(idAt, "idAt"), coordinates, hasPlaces);
  }

  /**
   * Returns the same points, marked with the coordinates that their source says they are in. A
   * {@link Problem} has its own coordinates, and only {@linkplain Problem#warnings warns} from
   * these.
   */
  public Demand markedAs(CoordinateSystem system) {
    return new Demand(this, ids, system, hasPlaces);
  }

  /** Returns the coordinates that the points were {@linkplain #markedAs marked} with. */
  public Optional<CoordinateSystem> coordinates() {
    return Optional.ofNullable(coordinates);
  }

  /**
   * Returns the points at these indices, in that order, with their ids.
   *
   * @throws InvalidInputException if there is none, or all their weights are zero
   */
  public Demand subset(int... indices) {
    return subset(indices.clone(), pick(weights, indices));
  }

  /** Returns a {@link #subset} with weight 1 for every point, which can be had of any points. */
  public Demand unweightedSubset(int... indices) {
    double[] ones = new double[indices.length];
    Arrays.fill(ones, 1);
    return subset(indices.clone(), ones);
  }

  private Demand subset(int[] kept, double[] keptWeights) {
    IntFunction<String> keptIds = i -> id(kept[i]);
    Demand part = new Demand(pick(xs, kept), pick(ys, kept), keptWeights, keptIds);
    return new Demand(part, keptIds, coordinates, hasPlaces);
  }

  private static double[] pick(double[] column, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = column[indices[i]];
    }
    return picked;
  }

  /** Returns the same weights and ids at other places, such as those in a projection. */
  public Demand mapped(UnaryOperator<Point> map) {
    double[] mappedXs = new double[size()];
    double[] mappedYs = new double[size()];
    for (int i = 0; i < size(); i++) {
      Point place = map.apply(point(i));
      mappedXs[i] = place.x();
      mappedYs[i] = place.y();
    }
    return placedAt(mappedXs, mappedYs);
  }

  /**
   * Returns the same weights and ids at the places in these columns. They are kept, and not copied,
   * so leave them as they are.
   */
  public Demand placedAt(double[] newXs, double[] newYs) {
    if (newXs.length != size() || newYs.length != size()) {
      throw new InvalidInputException(
          "There are %d x values and %d y values for %d points; give one of each for every point."
              .formatted(newXs.length, newYs.length, size()));
    }
    return new Demand(newXs, newYs, weights, ids);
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
    return ids == null ? Integer.toString(index + 1) : ids.apply(index);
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
    return size() + " points of total weight " + Text.number(totalWeight);
  }
}
