package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A site that the caller names: a depot that is already open, or a candidate for a new one. */
public final class Facility {
  private final String id;
  private final @Nullable Point place;
  private final double cost;
  private final OptionalDouble capacity;

  private Facility(String id, @Nullable Point place, double cost, OptionalDouble capacity) {
    this.id = Objects.requireNonNull(id, "id");
    this.place = place;
    this.cost = cost;
    this.capacity = capacity;
  }

  /** Returns the facility at a place in the problem's coordinates. The answer keeps its id. */
  public static Facility of(String id, Point place) {
    return new Facility(id, Objects.requireNonNull(place, "place"), 0, OptionalDouble.empty());
  }

  /** Returns a facility that has only an id, by which a {@link DistanceTable} knows it. */
  public static Facility named(String id) {
    return new Facility(id, null, 0, OptionalDouble.empty());
  }

  /**
   * Returns this facility with a cost of opening it, in units of weight × distance. An existing
   * site costs nothing, whatever is given here.
   *
   * @throws InvalidInputException if the cost is negative or not finite
   */
  public Facility withCost(double amount) {
    return new Facility(id, place, checked(amount, "cost"), capacity);
  }

  /**
   * Returns this facility with the most load that it can serve.
   *
   * @throws InvalidInputException if the capacity is negative or not finite
   */
  public Facility withCapacity(double load) {
    return new Facility(id, place, cost, OptionalDouble.of(checked(load, "capacity")));
  }

  private double checked(double amount, String what) {
    try {
      return Numbers.amount(amount, "The " + what + " of the site " + Text.quote(id));
    } catch (InvalidInputException refusal) {
      throw refusal.withId(id);
    }
  }

  /** Returns the caller's id. */
  public String id() {
    return id;
  }

  /** Returns whether it has coordinates. */
  public boolean hasPlace() {
    return place != null;
  }

  /**
   * Returns where it is.
   *
   * @throws IllegalStateException unless it {@link #hasPlace}
   */
  public Point place() {
    if (place == null) {
      throw new IllegalStateException("The site " + this + " has no coordinates.");
    }
    return place;
  }

  /** Returns its own cost of opening, which is 0 unless one was given. */
  public double cost() {
    return cost;
  }

  /** Returns its own capacity, if it has one. */
  public OptionalDouble capacity() {
    return capacity;
  }

  @Override
  public String toString() {
    return Text.quote(id) + (place == null ? "" : " at " + place);
  }
}
