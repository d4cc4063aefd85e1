package io.gatepoint.core.solve;

/** Ends a solver that goes on after {@link Stopped}. It is an error, so that few can catch it. */
final class LimitIgnored extends Error {
  private static final long serialVersionUID = 1L;

  LimitIgnored() {
    super("The solver went on evaluating after the time limit or an interrupt.");
  }
}
