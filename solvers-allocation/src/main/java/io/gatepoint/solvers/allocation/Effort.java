package io.gatepoint.solvers.allocation;

import io.gatepoint.api.spi.Setting;

/** The policy key that scales the work of this module's solvers. */
public final class Effort {
  /** {@code gatepoint.sites.effort}. */
  public static final Setting SETTING = Setting.number("sites.effort", 1, 0.001, 1000);

  private Effort() {}
}
