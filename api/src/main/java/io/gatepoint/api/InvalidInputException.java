package io.gatepoint.api;

/** Input that Gatepoint refuses. The message names the value, its place and what to do. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal with a message fit to show to the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates a refusal that keeps the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
