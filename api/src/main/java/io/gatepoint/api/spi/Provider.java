package io.gatepoint.api.spi;

import java.util.List;

/** Anything that a plugin supplies by name. One instance serves all threads. */
public interface Provider {
  /**
   * Returns the name by which policies and messages call this provider: a lower-case letter, then
   * letters, digits and hyphens. It is unique among the providers of one kind.
   */
  String name();

  /** Returns the policy settings that this provider reads. Providers may share a setting. */
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * Returns a provider of the same kind and name that works with these values of its {@link
   * #settings}. Gatepoint calls this for each policy, and uses the result in place of this
   * instance, which other policies may share and must not change.
   */
  default Provider configured(Settings values) {
    return this;
  }
}
