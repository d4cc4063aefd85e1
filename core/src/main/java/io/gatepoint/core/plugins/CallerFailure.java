package io.gatepoint.core.plugins;

/**
 * Carries an exception to the caller through a provider that is not to blame for it, such as one
 * from the caller's own progress listener.
 */
public final class CallerFailure extends PassThrough {
  private static final long serialVersionUID = 1L;

  private final RuntimeException failure;

  /** Wraps the exception that the caller is to get. */
  public CallerFailure(RuntimeException failure) {
    super("The caller's own code or input failed.", failure);
    this.failure = failure;
  }

  /** Returns the exception that the caller is to get. */
  public RuntimeException failure() {
    return failure;
  }
}
