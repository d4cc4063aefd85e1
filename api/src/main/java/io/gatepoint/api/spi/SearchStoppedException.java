package io.gatepoint.api.spi;

/**
 * A limit or an interrupt ends a {@link Search}. A solver lets it pass, or catches it to return its
 * best site and bound so far, {@linkplain RegionResult#stopped marked as stopped}.
 */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, which needs no stack trace. */
  public SearchStoppedException() {
    super("A limit or an interrupt ended the search.", null, false, false);
  }
}
