package io.gatepoint.api.spi;

/** A numeric policy key that a provider declares, so that it is checked at start-up. */
public final class Setting {
  private final String key;
  private final double defaultValue;
  private final double least;
  private final double most;
  private final boolean whole;

  private Setting(String name, double defaultValue, double least, double most, boolean whole) {
    this.key = "gatepoint." + name;
    this.defaultValue = defaultValue;
    this.least = least;
    this.most = most;
    this.whole = whole;
    if (!accepts(defaultValue)) {
      throw new IllegalArgumentException("The default of " + key + " is outside its own range.");
    }
  }

  /** Declares {@code gatepoint.NAME}, a number from {@code least} to {@code most} inclusive. */
  public static Setting number(String name, double defaultValue, double least, double most) {
    return new Setting(name, defaultValue, least, most, false);
  }

  /** Declares {@code gatepoint.NAME}, a whole number of at least 1. */
  public static Setting count(String name, int defaultValue) {
    return new Setting(name, defaultValue, 1, Integer.MAX_VALUE, true);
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
    return value >= least && value <= most && (!whole || value == Math.rint(value));
  }

  /** Returns the allowed values in words. */
  public String range() {
    return whole ? "a whole number of at least 1" : "a number from " + least + " to " + most;
  }
}
