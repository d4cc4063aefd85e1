package io.gatepoint.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A territory with one norm everywhere. */
public final class UniformTerritory extends Territory {
  private final Norm norm;

  UniformTerritory(Norm norm) {
    this.norm = Objects.requireNonNull(norm, "norm");
  }

  /** Returns the norm. */
  public Norm norm() {
    return norm;
  }

  @Override
  public List<Norm> norms() {
    return List.of(norm);
  }

  @Override
  public Optional<Norm> normIn(Region region) {
    return Optional.of(norm);
  }

  @Override
  public boolean isConvexIn(Region region) {
    return true;
  }

  @Override
  public String toString() {
    return norm + " everywhere";
  }
}
