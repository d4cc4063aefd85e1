package io.gatepoint.api.spi;

/** The policy's values for the {@linkplain Provider#settings settings} that providers declare. */
public interface Settings {
  /** Returns the policy's value for a setting, or its default if the policy gives none. */
  double setting(Setting setting);

  /** Returns whether a {@linkplain Setting#flag flag} is {@code true}. */
  default boolean isOn(Setting flag) {
    return setting(flag) != 0;
  }
}
