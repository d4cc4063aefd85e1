package io.gatepoint.core.plugins;

import org.jspecify.annotations.Nullable;

/** Core's own reason to leave a provider's call, which is not that provider's failure. */
public abstract class Signal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a signal, which needs no stack trace. */
  protected Signal(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }
}
