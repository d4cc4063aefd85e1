package io.gatepoint.api;

/** What a plan for several sites minimises. Points of no weight count in none of them. */
public enum Objective {
  /** The sum of weight × distance, plus the site costs: the median model. */
  SUM,
  /** The greatest distance: the centre model. */
  MAX,
  /** The weight that is left beyond the maximum distance, which is then no limit. */
  COVER
}
