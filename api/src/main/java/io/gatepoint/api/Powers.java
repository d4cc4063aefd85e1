package io.gatepoint.api;

/** Raises a column of numbers in [0, 2] to one exponent: the dear part of measuring ℓp. */
interface Powers {
  /**
   * Writes the powers of the first {@code count} bases. The power of 0 may be anything in [0, 1].
   */
  void raise(double[] bases, double[] powers, int count);
}
