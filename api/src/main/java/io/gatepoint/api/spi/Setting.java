package io.gatepoint.api.spi;

/** A policy key that a provider declares, so that it is checked at start-up. */
public final class Setting {
  private enum Type {
    NUMBER,
    COUNT,
    FLAG
  }

  private final String key;
  private final double defaultValue;
  private final double least;
  private final double most;
  private final Type type;

  private Setting(String name, double defaultValue, double least, double most, Type type) {
    this.key = "gatepoint." + name;
    this.defaultValue = defaultValue;
    this.least = least;
    this.most = most;
    this.type = type;
    if (!accepts(defaultValue)) {
      throw new IllegalArgumentException("The default of " + key + " is outside its own range.");
    }
  }

  /** Declares {@code gatepoint.NAME}, a number from {@code least} to {@code most} inclusive. */
  public static Setting number(String name, double defaultValue, double least, double most) {
    return new Setting(name, defaultValue, least, most, Type.NUMBER);
  }

  /** Declares {@code gatepoint.NAME}, a whole number of at least 1. */
  public static Setting count(String name, int defaultValue) {
    return new Setting(name, defaultValue, 1, Integer.MAX_VALUE, Type.COUNT);
  }

  /**
   * Declares {@code gatepoint.NAME}, which is {@code true} or {@code false}: as a number, 1 or 0.
   */
  public static Setting flag(String name, boolean defaultValue) {
    return new Setting(name, defaultValue ? 1 : 0, 0, 1, Type.FLAG);
  }

  /** Returns whether the policy writes this setting as {@code true} or {@code false}. */
  public boolean isFlag() {
    return type == Type.FLAG;
  }

  /** Returns the whole key, which starts with {@code gatepoint.}. */
  public String key() {
    return key;
  }

  /** Returns the value that holds when the policy gives none. */
  public double defaultValue() {
    return defaultValue;
  }

  /** Returns whether a value is allowed. */
  public boolean accepts(double value) {
    return value >= least && value <= most && (type == Type.NUMBER || value == Math.rint(value));
  }

  /** Returns the allowed values in words. */
  public String range() {
    return switch (type) {
      case NUMBER -> "a number from " + least + " to " + most;
      case COUNT -> "a whole number of at least 1";
      case FLAG -> "true or false";
    };
  }
}
