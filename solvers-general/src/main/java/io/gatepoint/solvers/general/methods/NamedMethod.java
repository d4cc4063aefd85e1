package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Strategy;
import java.util.Optional;

/** A strategy for a line between two ℓp norms. */
public abstract class NamedMethod implements Strategy {
  private final String name;
  private final Exponents exponents;

  /** Names a method, and the norms that it is made for. */
  protected NamedMethod(String name, Exponents exponents) {
    this.name = name;
    this.exponents = exponents;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<String> refusal(Territory territory) {
    return exponents.refusal(territory);
  }
}
