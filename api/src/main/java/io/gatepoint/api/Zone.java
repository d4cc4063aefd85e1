package io.gatepoint.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An area with a norm of its own, or one that no route may enter. */
public final class Zone {
  private final Area area;
  private final @Nullable Norm norm;

  private Zone(Area area, @Nullable Norm norm) {
    this.area = Objects.requireNonNull(area, "area");
    this.norm = norm;
  }

  /** Returns a zone in which a norm holds. */
  public static Zone of(Area area, Norm norm) {
    return new Zone(area, Objects.requireNonNull(norm, "norm"));
  }

  /** Returns an obstacle. Routes may run along its edge. */
  public static Zone blocked(Area area) {
    return new Zone(area, null);
  }

  /** Returns the ground that the zone covers. */
  public Area area() {
    return area;
  }

  /** Returns the zone's norm, or nothing if it is blocked. */
  public Optional<Norm> norm() {
    return Optional.ofNullable(norm);
  }

  @Override
  public String toString() {
    return area + ": " + (norm == null ? "blocked" : norm);
  }
}
