package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.Objects;

/** A site that the caller names, such as a depot that is already open. */
public final class Facility {
  private final String id;
  private final Point place;

  private Facility(String id, Point place) {
    this.id = Objects.requireNonNull(id, "id");
    this.place = Objects.requireNonNull(place, "place");
  }

  /** Returns the facility at a place in the problem's coordinates. The answer keeps its id. */
  public static Facility of(String id, Point place) {
    return new Facility(id, place);
  }

  /** Returns the caller's id. */
  public String id() {
    return id;
  }

  /** Returns where it is. */
  public Point place() {
    return place;
  }

  @Override
  public String toString() {
    return Text.quote(id) + " at " + place;
  }
}
