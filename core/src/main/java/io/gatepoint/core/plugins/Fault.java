package io.gatepoint.core.plugins;

import io.gatepoint.api.ProviderException;
import org.jspecify.annotations.Nullable;

/** A provider broke its contract. The work starts again without it. */
public final class Fault extends PassThrough {
  private static final long serialVersionUID = 1L;

  private final String provider;

  Fault(ProviderHandle<?> provider, String what, @Nullable Throwable cause) {
    super("The " + provider + " " + what, cause);
    this.provider = provider.toString();
  }

  String provider() {
    return provider;
  }

  /** Returns the error that the caller gets when no other provider takes over. */
  public ProviderException asError() {
    return new ProviderException(getMessage() + ".", getCause());
  }
}
