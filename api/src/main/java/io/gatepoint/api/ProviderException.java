package io.gatepoint.api;

import org.jspecify.annotations.Nullable;

/** A provider failed and none may replace it. */
public final class ProviderException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, with the provider's own failure as its cause if there was one. */
  public ProviderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
