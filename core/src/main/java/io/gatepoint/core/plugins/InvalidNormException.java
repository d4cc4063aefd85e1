package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;

/**
 * A norm gave numbers that no norm has. The provider that was measuring with it is not at fault.
 */
public final class InvalidNormException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from what the norm did, as in "gives no finite cost". */
  public InvalidNormException(Norm norm, String what) {
    super("The norm " + norm + " " + what + ".");
  }
}
