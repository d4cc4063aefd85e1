package io.gatepoint.api;

/** How many new sites a {@link MultiSiteProblem} asks for. */
public final class SiteCount {
  /** The most new sites in a plan. It is the most that has been measured. */
  public static final int MOST_SITES = 10_000;

  /** The most counts in a range. Each is a whole solve, and keeps its plan. */
  private static final int LONGEST_RANGE = 200;

  private enum Kind {
    EXACT,
    RANGE,
    ANY,
    FEWEST
  }

  private final Kind kind;
  private final int least;
  private final int most;

  private SiteCount(Kind kind, int least, int most) {
    if (least < 0 || most > MOST_SITES) {
      throw new InvalidInputException(
          "The number of sites is %d; ask for 0 to %d."
              .formatted(least < 0 ? least : most, MOST_SITES));
    }
    this.kind = kind;
    this.least = least;
    this.most = most;
  }

  /** Asks for so many new sites. With 0, the existing sites are only costed. */
  public static SiteCount exactly(int count) {
    return new SiteCount(Kind.EXACT, count, count);
  }

  /**
   * Asks for a plan for each count, ends included. The answer is the cheapest.
   *
   * @throws InvalidInputException if the range runs backwards, or has over 200 counts
   */
  public static SiteCount between(int least, int most) {
    if (least > most) {
      throw new InvalidInputException(
          "The range of sites %d-%d runs backwards; put the smaller count first."
              .formatted(least, most));
    }
    SiteCount range = new SiteCount(Kind.RANGE, least, most);
    if (most - least >= LONGEST_RANGE) {
      throw new InvalidInputException(
          "The range %s has over %d counts; narrow it, or give a site cost and ask for any count."
              .formatted(range, LONGEST_RANGE));
    }
    return range;
  }

  /** Asks for the count that costs least. The problem needs a site cost. */
  public static SiteCount any() {
    return new SiteCount(Kind.ANY, 0, MOST_SITES);
  }

  /** Asks for the fewest new sites that meet the limits, and the cheapest plan with that many. */
  public static SiteCount fewest() {
    return new SiteCount(Kind.FEWEST, 0, MOST_SITES);
  }

  /** Returns the fewest new sites that an answer may have. */
  public int least() {
    return least;
  }

  /** Returns the most new sites that an answer may have. */
  public int most() {
    return most;
  }

  /** Returns whether a plan is wanted for each count. */
  public boolean isRange() {
    return kind == Kind.RANGE;
  }

  /** Returns whether the count that costs least is wanted. */
  public boolean isAny() {
    return kind == Kind.ANY;
  }

  /** Returns whether the least count that meets the limits is wanted. */
  public boolean isFewest() {
    return kind == Kind.FEWEST;
  }

  /** Returns the count as the command line takes it, such as {@code 1-8} or {@code any}. */
  @Override
  public String toString() {
    return switch (kind) {
      case EXACT -> Integer.toString(least);
      case RANGE -> least + "-" + most;
      case ANY -> "any";
      case FEWEST -> "fewest";
    };
  }
}
