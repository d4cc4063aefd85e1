package io.gatepoint.core.solve;

import io.gatepoint.api.spi.SearchStoppedException;

/**
 * Ends a solver that goes on after a {@link SearchStoppedException}. It is an error, so that few
 * can catch it.
 */
final class LimitIgnored extends Error {
  private static final long serialVersionUID = 1L;

  LimitIgnored() {
    super("The solver went on evaluating after the time limit or an interrupt.");
  }
}
