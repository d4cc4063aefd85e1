package io.gatepoint.core.plugins;

import io.gatepoint.api.ProviderException;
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

  /** Returns the error that the caller gets when no other provider takes over. */
  public ProviderException asError() {
    return new ProviderException(getMessage() + ".", getCause());
  }
}
