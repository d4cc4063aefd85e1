package io.gatepoint.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** The range of numbers that the model accepts, and how messages print them. */
final class Numbers {
  /** Squares and weighted sums of numbers up to this size cannot overflow. */
  static final double LIMIT = 1e100;

  private Numbers() {}

  static boolean inRange(double value) {
    return Math.abs(value) <= LIMIT;
  }

  static void requireInRange(Point point, String what) {
    if (!inRange(point.x()) || !inRange(point.y())) {
      throw new InvalidInputException(
          what + " is " + point + "; use finite coordinates no larger than 1e100.");
    }
  }

  /** Prints every digit, but no ".0". */
  static String text(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** The decimal of up to 15 digits that was typed to get this value, or else its exact value. */
  static BigDecimal asTyped(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal typed = exact.round(new MathContext(15));
    return typed.doubleValue() == value ? typed.stripTrailingZeros() : exact;
  }
}
