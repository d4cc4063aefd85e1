package io.gatepoint.solvers.general.branch;

/** Abandons a bound that is under way when the search must stop. */
final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutOfTime() {
    super("The search must stop.", null, false, false);
  }
}
