package io.gatepoint.core.solve;

import io.gatepoint.core.plugins.Signal;

/** Time ran out in the middle of a pass. */
final class Stopped extends Signal {
  private static final long serialVersionUID = 1L;

  Stopped() {
    super("The time limit or an interrupt ended the search.", null);
  }
}
