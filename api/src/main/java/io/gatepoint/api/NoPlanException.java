package io.gatepoint.api;

import java.util.List;
import java.util.OptionalInt;

/** There is no plan that meets a problem's limits. The message says why, and what would do. */
public final class NoPlanException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final boolean proven;
  private final int sufficientCount;
  private final String[] unserved;

  /** Creates the refusal, with the values that its methods return. */
  public NoPlanException(
      String message, boolean proven, OptionalInt sufficientCount, List<String> unserved) {
    super(message);
    this.proven = proven;
    this.sufficientCount = sufficientCount.orElse(-1);
    this.unserved = unserved.toArray(String[]::new);
  }

  /** Returns true if no plan exists, and false if none was found with the time and effort given. */
  public boolean isProven() {
    return proven;
  }

  /** Returns the fewest new sites with which a plan was found, if more sites would do. */
  public OptionalInt sufficientCount() {
    return sufficientCount < 0 ? OptionalInt.empty() : OptionalInt.of(sufficientCount);
  }

  /** Returns the ids of the points that no site at all can serve. */
  public List<String> unserved() {
    return List.of(unserved);
  }
}
