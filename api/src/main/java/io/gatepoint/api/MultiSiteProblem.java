package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The question: where should several sites go? Unless limits say otherwise, new sites may be
 * anywhere, each point is served from its nearest, and a plan costs the sum of weight × distance
 * plus the costs of its new sites. It is immutable, and each {@code with} replaces what was given
 * before. A solve refuses a combination that it does not support.
 *
 * <pre>{@code
 * MultiSiteProblem.of(problem, SiteCount.between(1, 4))
 *     .withExisting(List.of(Facility.of("Leeds", new Point(-1.55, 53.80))))
 *     .withCandidates(plots)
 *     .withCapacity(40_000)
 *     .withMaxDistance(150)
 * }</pre>
 */
public final class MultiSiteProblem {
  /** The values. They change only in a copy, before a problem is made of it. */
  private static final class Terms {
    List<Facility> existing = List.of();
    List<Facility> candidates = List.of();
    boolean amongDemand;
    double siteCost;
    OptionalDouble capacity = OptionalDouble.empty();
    double @Nullable [] loads;
    boolean splits;
    OptionalDouble maxDistance = OptionalDouble.empty();
    Objective objective = Objective.SUM;
    @Nullable DistanceTable table;

    Terms copy() {
      Terms copy = new Terms();
      copy.existing = existing;
      copy.candidates = candidates;
      copy.amongDemand = amongDemand;
      copy.siteCost = siteCost;
      copy.capacity = capacity;
      copy.loads = loads;
      copy.splits = splits;
      copy.maxDistance = maxDistance;
      copy.objective = objective;
      copy.table = table;
      return copy;
    }
  }

  private final Problem base;
  private final SiteCount count;
  private final Terms terms;

  private MultiSiteProblem(Problem base, SiteCount count, Terms terms) {
    this.base = Objects.requireNonNull(base, "problem");
    this.count = Objects.requireNonNull(count, "count");
    this.terms = terms;
  }

  /** Asks for so many sites for a problem's demand, in its territory and within its areas. */
  public static MultiSiteProblem of(Problem problem, int count) {
    return of(problem, SiteCount.exactly(count));
  }

  /** Asks for a count of sites, for each count in a range, or for the best count. */
  public static MultiSiteProblem of(Problem problem, SiteCount count) {
    return new MultiSiteProblem(problem, count, new Terms());
  }

  /** Asks for sites by the caller's own distances. The demand needs no coordinates. */
  public static MultiSiteProblem of(Demand demand, DistanceTable distances, SiteCount count) {
    CoordinateSystem system = demand.coordinates().orElse(CoordinateSystem.PLANE);
    return of(Problem.of(demand, Territory.uniform(Norm.lp(2)), system), count)
        .withDistances(distances);
  }

  private MultiSiteProblem with(Consumer<Terms> change) {
    Terms changed = terms.copy();
    change.accept(changed);
    return new MultiSiteProblem(base, count, changed);
  }

  /** Returns this problem with another count of new sites. */
  public MultiSiteProblem withCount(SiteCount other) {
    return new MultiSiteProblem(base, other, terms);
  }

  /**
   * Returns this problem with sites that stay open at no cost. Its areas do not bind them.
   *
   * @throws InvalidInputException if one is not in the problem's coordinates, or two share an id
   */
  public MultiSiteProblem withExisting(List<Facility> sites) {
    List<Facility> copy = checked(Lists.copyOf(sites, "Existing site"), "existing site");
    requireApart(copy, terms.candidates);
    return with(it -> it.existing = copy);
  }

  /**
   * Returns this problem with its new sites chosen among these, as far as its areas allow them.
   *
   * @throws InvalidInputException if there is none, one is not in the problem's coordinates, or two
   *     sites share an id
   */
  public MultiSiteProblem withCandidates(List<Facility> sites) {
    if (sites.isEmpty()) {
      throw new InvalidInputException("There are no candidates; give at least one.");
    }
    List<Facility> copy = checked(Lists.copyOf(sites, "Candidate"), "candidate");
    requireApart(terms.existing, copy);
    return with(
        it -> {
          it.candidates = copy;
          it.amongDemand = false;
        });
  }

  /** Returns this problem with its new sites chosen among the demand's own places. */
  public MultiSiteProblem withDemandAsCandidates() {
    return with(
        it -> {
          it.candidates = List.of();
          it.amongDemand = true;
        });
  }

  private List<Facility> checked(List<Facility> sites, String kind) {
    Set<String> ids = new HashSet<>();
    for (Facility site : sites) {
      if (site.hasPlace()) {
        base.coordinates().require(site.place(), "The " + kind + " " + Text.quote(site.id()));
      }
      if (!ids.add(site.id())) {
        throw new InvalidInputException(
                "Two %ss have the id %s; rename one.".formatted(kind, Text.quote(site.id())))
            .withId(site.id());
      }
    }
    return sites;
  }

  private static void requireApart(List<Facility> existing, List<Facility> candidates) {
    Set<String> open = new HashSet<>(existing.stream().map(Facility::id).toList());
    for (Facility site : candidates) {
      if (open.contains(site.id())) {
        throw new InvalidInputException(
                "An existing site and a candidate both have the id %s; rename one, or leave it out of the candidates."
                    .formatted(Text.quote(site.id())))
            .withId(site.id());
      }
    }
  }

  /**
   * Returns this problem with a cost for each new site, in units of weight × distance. It is added
   * to a candidate's own cost.
   */
  public MultiSiteProblem withSiteCost(double cost) {
    return with(it -> it.siteCost = Numbers.amount(cost, "The site cost"));
  }

  /** Returns this problem with the most load for any site that has no capacity of its own. */
  public MultiSiteProblem withCapacity(double load) {
    return with(it -> it.capacity = OptionalDouble.of(Numbers.amount(load, "The capacity")));
  }

  /** Returns this problem with what each point takes of a capacity, in place of its weight. */
  public MultiSiteProblem withLoads(double[] loads) {
    Demand demand = base.demand();
    double[] copy = loads.clone();
    if (copy.length != demand.size()) {
      throw new InvalidInputException(
          "There are %d loads for %d points; give one for every point."
              .formatted(copy.length, demand.size()));
    }
    for (int i = 0; i < copy.length; i++) {
      if (!(copy[i] >= 0 && Numbers.inRange(copy[i]))) {
        throw new InvalidInputException(
                "The load of the point %s is %s; use a number from 0 to 1e100."
                    .formatted(Text.quote(demand.id(i)), Text.number(copy[i])))
            .about(demand, i);
      }
    }
    return with(it -> it.loads = copy);
  }

  /** Returns this problem with a point's load free to be shared among several sites. */
  public MultiSiteProblem withSplitting() {
    return with(it -> it.splits = true);
  }

  /** Returns this problem with no point that has weight further than this from its site. */
  public MultiSiteProblem withMaxDistance(double distance) {
    return with(
        it -> it.maxDistance = OptionalDouble.of(Numbers.amount(distance, "The maximum distance")));
  }

  /** Returns this problem with another objective than the sum. */
  public MultiSiteProblem withObjective(Objective objective) {
    return with(it -> it.objective = Objects.requireNonNull(objective, "objective"));
  }

  /** Returns this problem with the caller's own distances, in place of a plain ℓ2 territory's. */
  public MultiSiteProblem withDistances(DistanceTable distances) {
    return with(it -> it.table = Objects.requireNonNull(distances, "distances"));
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
    return terms.existing;
  }

  /** Returns the candidates that were given, which may be none. */
  public List<Facility> candidates() {
    return terms.candidates;
  }

  /**
   * Returns whether new sites are chosen among the demand's own places. Without candidates they are
   * too for a distance table and, except on a network, for a maximum distance, the fewest sites and
   * any objective but the sum.
   */
  public boolean choosesAmongDemand() {
    boolean needsCandidates =
        terms.maxDistance.isPresent() || terms.objective != Objective.SUM || count.isFewest();
    return terms.candidates.isEmpty()
        && (terms.amongDemand
            || terms.table != null
            || (needsCandidates && base.territory().network().isEmpty()));
  }

  /** Returns whether the demand and all given sites have coordinates. */
  public boolean hasPlaces() {
    return base.demand().hasPlaces()
        && Stream.concat(terms.existing.stream(), terms.candidates.stream())
            .allMatch(Facility::hasPlace);
  }

  /** Returns whether new sites may be anywhere, or anywhere on a network, that the areas allow. */
  public boolean hasFreeSites() {
    return terms.candidates.isEmpty() && !choosesAmongDemand();
  }

  /** Returns the cost of each new site, besides a candidate's own. */
  public double siteCost() {
    return terms.siteCost;
  }

  /** Returns the capacity of any site that has none of its own. */
  public OptionalDouble capacity() {
    return terms.capacity;
  }

  /** Returns whether any site has a capacity. */
  public boolean hasCapacities() {
    return terms.capacity.isPresent()
        || Stream.concat(terms.existing.stream(), terms.candidates.stream())
            .anyMatch(site -> site.capacity().isPresent());
  }

  /** Returns what a point takes of a capacity. */
  public double load(int point) {
    return terms.loads == null ? base.demand().weight(point) : terms.loads[point];
  }

  /** Returns whether a point may be served by several sites. */
  public boolean splits() {
    return terms.splits;
  }

  /** Returns the maximum distance, if there is one. */
  public OptionalDouble maxDistance() {
    return terms.maxDistance;
  }

  /** Returns what is minimised. */
  public Objective objective() {
    return terms.objective;
  }

  /** Returns the caller's own distances, if they were given. */
  public Optional<DistanceTable> distances() {
    return Optional.ofNullable(terms.table);
  }

  @Override
  public String toString() {
    return count + " new and " + terms.existing.size() + " existing sites for " + base;
  }
}
