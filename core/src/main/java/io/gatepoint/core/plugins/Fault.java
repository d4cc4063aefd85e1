package io.gatepoint.core.plugins;

import org.jspecify.annotations.Nullable;

/** A provider broke its contract. The work starts again without it. */
public final class Fault extends Signal {
  private static final long serialVersionUID = 1L;

  private final String culprit;

  Fault(Hired<?> culprit, String what, @Nullable Throwable cause) {
    super("The " + culprit + " " + what, cause);
    this.culprit = culprit.toString();
  }

  String culprit() {
    return culprit;
  }
}
