package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The question: where should several sites go, if each point is served from its nearest? A plan
 * costs the sum of weight × distance, plus the site cost for each new site.
 *
 * <pre>{@code
 * MultiSiteProblem.of(problem, SiteCount.between(1, 4))
 *     .withExisting(List.of(Facility.of("Leeds", new Point(-1.55, 53.80))))
 *     .withSiteCost(250_000)
 * }</pre>
 */
public final class MultiSiteProblem {
  private final Problem base;
  private final SiteCount count;
  private final List<Facility> existing;
  private final double siteCost;

  private MultiSiteProblem(
      Problem base, SiteCount count, List<Facility> existing, double siteCost) {
    this.base = Objects.requireNonNull(base, "problem");
    this.count = Objects.requireNonNull(count, "count");
    this.existing = existing;
    this.siteCost = siteCost;
  }

  /** Asks for so many sites for a problem's demand, in its territory and within its areas. */
  public static MultiSiteProblem of(Problem problem, int count) {
    return of(problem, SiteCount.exactly(count));
  }

  /** Asks for a count of sites, for each count in a range, or for the count that costs least. */
  public static MultiSiteProblem of(Problem problem, SiteCount count) {
    return new MultiSiteProblem(problem, count, List.of(), 0);
  }

  /**
   * Returns this problem with sites that stay open at no cost, in place of any given before. The
   * problem's areas do not bind them.
   *
   * @throws InvalidInputException if one is not in the problem's coordinates, or two share an id
   */
  public MultiSiteProblem withExisting(List<Facility> sites) {
    List<Facility> copy = Lists.copyOf(sites, "Existing site");
    Set<String> ids = new HashSet<>();
    for (Facility site : copy) {
      base.coordinates().require(site.place(), "The existing site " + Text.quote(site.id()));
      if (!ids.add(site.id())) {
        throw new InvalidInputException(
                "Two existing sites have the id %s; rename one.".formatted(Text.quote(site.id())))
            .withId(site.id());
      }
    }
    return new MultiSiteProblem(base, count, copy, siteCost);
  }

  /**
   * Returns this problem with a cost for each new site, in units of weight × distance.
   *
   * @throws InvalidInputException if the cost is negative or not finite
   */
  public MultiSiteProblem withSiteCost(double cost) {
    if (!(cost >= 0 && Numbers.inRange(cost))) {
      throw new InvalidInputException(
          "The site cost is " + Text.number(cost) + "; use a number from 0 to 1e100.");
    }
    return new MultiSiteProblem(base, count, existing, cost);
  }

  /** Returns the demand, the territory, the coordinates and the areas for new sites. */
  public Problem base() {
    return base;
  }

  /** Returns how many new sites are asked for. */
  public SiteCount count() {
    return count;
  }

  /** Returns the sites that stay open. */
  public List<Facility> existing() {
    return existing;
  }

  /** Returns the cost of each new site. */
  public double siteCost() {
    return siteCost;
  }

  @Override
  public String toString() {
    return count + " new and " + existing.size() + " existing sites for " + base;
  }
}
