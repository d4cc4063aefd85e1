package io.gatepoint.api;

import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import java.math.BigDecimal;
import java.math.MathContext;

/** The range of numbers that the model accepts. */
final class Numbers {
  /** Squares and weighted sums of numbers up to this size cannot overflow. */
  static final double LIMIT = 1e100;

  private Numbers() {}

  static boolean inRange(double value) {
    return Math.abs(value) <= LIMIT;
  }

  static boolean inRange(Point point) {
    return inRange(point.x()) && inRange(point.y());
  }

  static void requireInRange(Point point, String what) {
    if (!inRange(point)) {
      throw outOfRange(point, what);
    }
  }

  static InvalidInputException outOfRange(Point point, String what) {
    return new InvalidInputException(
        what + " is " + point + "; use finite coordinates no larger than 1e100.");
  }

  static InvalidInputException notDegrees(Point point, String what) {
    return new InvalidInputException(
        "%s: %s. With geographic demand, give degrees, longitude first."
            .formatted(what, Degrees.fault(point.x(), point.y()).orElseThrow()));
  }

  /** The decimal of up to 15 digits that was typed to get this value, or else its exact value. */
  static BigDecimal asTyped(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal typed = exact.round(new MathContext(15));
    return typed.doubleValue() == value ? typed.stripTrailingZeros() : exact;
  }

  /** Returns a cost, a load or the like, if it is from 0 to the limit. */
  static double amount(double value, String what) {
    if (!(value >= 0 && inRange(value))) {
      throw new InvalidInputException(
          what + " is " + Text.number(value) + "; use a number from 0 to 1e100.");
    }
    return value;
  }
}
