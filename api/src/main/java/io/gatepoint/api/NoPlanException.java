package io.gatepoint.api;

import java.util.List;
import java.util.OptionalInt;

/** There is no plan that meets a problem's limits. The message says why, and what would do. */
public final class NoPlanException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final boolean proven;
  private final int sitesThatDo;
  private final String[] unserved;

  /** Creates the refusal, with the values that its methods return. */
  public NoPlanException(
      String message, boolean proven, OptionalInt sitesThatDo, List<String> unserved) {
    super(message);
    this.proven = proven;
    this.sitesThatDo = sitesThatDo.orElse(-1);
    this.unserved = unserved.toArray(String[]::new);
  }

  /** Returns true if no plan exists, and false if none was found with the time and effort given. */
  public boolean isProven() {
    return proven;
  }

  /** Returns the fewest new sites with which a plan was found, if more sites would do. */
  public OptionalInt sitesThatDo() {
    return sitesThatDo < 0 ? OptionalInt.empty() : OptionalInt.of(sitesThatDo);
  }

  /** Returns the ids of the points that no site at all can serve. */
  public List<String> unserved() {
    return List.of(unserved);
  }
}
