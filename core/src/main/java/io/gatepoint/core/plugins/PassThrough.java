package io.gatepoint.core.plugins;

import org.jspecify.annotations.Nullable;

/** Core's own reason to leave a provider's call, which is not that provider's failure. */
public abstract class PassThrough extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception, which needs no stack trace. */
  protected PassThrough(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }
}
